package org.knime.core.node;

public abstract class NodeFactory<T extends NodeModel> {
  public enum NodeType {
    Learner,
    Other,
    Predictor,
    Visualizer
  }

  public abstract T createNodeModel();

  protected abstract NodeDescription createNodeDescription();

  protected abstract boolean hasDialog();

  protected abstract NodeDialogPane createNodeDialogPane();

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);
}
