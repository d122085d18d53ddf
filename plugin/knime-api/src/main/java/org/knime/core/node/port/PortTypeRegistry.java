package org.knime.core.node.port;

public class PortTypeRegistry {
  public static native PortTypeRegistry getInstance();

  public native PortType getPortType(Class<? extends PortObject> type);
}
