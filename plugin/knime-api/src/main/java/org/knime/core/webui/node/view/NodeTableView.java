package org.knime.core.webui.node.view;

import java.util.Optional;
import org.knime.core.webui.node.view.table.selection.SelectionTranslationService;

public interface NodeTableView {
  int getPortIndex();

  Optional<SelectionTranslationService> createSelectionTranslationService();
}
