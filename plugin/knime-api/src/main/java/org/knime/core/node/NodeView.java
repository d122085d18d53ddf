package org.knime.core.node;

public class NodeView<T extends NodeModel> {}
