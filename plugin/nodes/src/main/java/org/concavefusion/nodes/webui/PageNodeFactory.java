package org.concavefusion.nodes.webui;

import org.knime.core.node.NodeModel;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;

/** A node with a dialog and one page as its view. */
public abstract class PageNodeFactory<M extends NodeModel & PageSource> extends DialogNodeFactory<M>
    implements NodeViewFactory<M> {
  /** For KNIME, which makes one factory for each node. */
  protected PageNodeFactory() {}

  @Override
  public final NodeView createNodeView(M model) {
    return model instanceof RowSelection selection
        ? new SelectingPageView(model, selection)
        : new PageView(model);
  }
}
