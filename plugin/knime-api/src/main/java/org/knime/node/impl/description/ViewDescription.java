package org.knime.node.impl.description;

public class ViewDescription {
  public ViewDescription(String name, String description) {}
}
