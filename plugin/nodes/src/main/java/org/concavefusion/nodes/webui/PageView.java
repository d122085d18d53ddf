package org.concavefusion.nodes.webui;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.node.view.NodeView;

/** A node's view: a page without settings of its own. */
class PageView extends StaticPage implements NodeView {
  PageView(PageSource source) {
    super(source);
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return Optional.empty();
  }

  @Override
  public void validateSettings(NodeSettingsRO settings) {}

  @Override
  public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

  /** The pages tell KNIME when they are drawn, which a report waits for. */
  @Override
  public boolean canBeUsedInReport() {
    return true;
  }
}
