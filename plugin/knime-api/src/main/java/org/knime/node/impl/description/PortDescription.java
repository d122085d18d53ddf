package org.knime.node.impl.description;

public class PortDescription {
  public static native PortDescription fixedPort(String name, String description);
}
