package org.knime.core.data.container.filter;

import org.knime.core.data.container.CloseableRowIterator;

public interface CloseableDataRowIterable {
  CloseableRowIterator iterator();
}
