package org.knime.core.node;

public final class NodeSettings implements NodeSettingsRO, NodeSettingsWO {
  public NodeSettings(String key) {}
}
