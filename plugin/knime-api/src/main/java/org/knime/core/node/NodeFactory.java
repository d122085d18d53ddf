package org.knime.core.node;

import org.knime.core.node.context.NodeCreationConfiguration;

public abstract class NodeFactory<T extends NodeModel> {
  public enum NodeType {
    Learner,
    Other,
    Predictor,
    Visualizer
  }

  protected native T createNodeModel(NodeCreationConfiguration configuration);

  protected abstract NodeDescription createNodeDescription();

  protected abstract boolean hasDialog();

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);
}
