package org.concavefusion.nodes.webui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.RowKey;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.table.selection.SelectionTranslationService;

/** A view that shares its selection with every other view of the node's input table. */
final class SelectingPageView extends PageView
    implements NodeTableView, SelectionTranslationService {
  private final RowSelection selection;

  SelectingPageView(PageSource source, RowSelection selection) {
    super(source);
    this.selection = selection;
  }

  @Override
  public int getPortIndex() {
    return 0;
  }

  @Override
  public Optional<SelectionTranslationService> createSelectionTranslationService() {
    return Optional.of(this);
  }

  @Override
  public Set<RowKey> toRowKeys(List<String> tokens) {
    return selection.rowsOf(tokens);
  }

  @Override
  public List<String> fromRowKeys(Set<RowKey> rows) {
    return selection.tokensOf(rows);
  }
}
