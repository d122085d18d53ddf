package org.knime.node.parameters.migration;

public interface DefaultProvider<T> {
  T getDefault();
}
