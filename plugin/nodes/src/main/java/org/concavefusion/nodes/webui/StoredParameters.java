package org.concavefusion.nodes.webui;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/** Saves and loads a node's parameters, each field under its own name. */
public final class StoredParameters {
  private StoredParameters() {}

  /** Writes every field. */
  public static void save(NodeParameters parameters, NodeSettingsWO settings) {
    NodeParametersUtil.saveSettings(parameters.getClass(), parameters, settings);
  }

  /** Reads what {@link #save} wrote. */
  public static <P extends NodeParameters> P load(NodeSettingsRO settings, Class<P> type)
      throws InvalidSettingsException {
    return NodeParametersUtil.loadSettings(settings, type);
  }
}
