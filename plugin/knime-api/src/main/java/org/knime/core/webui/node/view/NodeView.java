package org.knime.core.webui.node.view;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;

public interface NodeView {
  <D> Optional<ApplyDataService<D>> createApplyDataService();

  void validateSettings(NodeSettingsRO settings);

  void loadValidatedSettingsFrom(NodeSettingsRO settings);

  boolean canBeUsedInReport();
}
