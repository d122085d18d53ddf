package org.knime.core.data.container;

import org.knime.core.data.DataRow;

public abstract class CloseableRowIterator implements AutoCloseable {
  public abstract boolean hasNext();

  public abstract DataRow next();

  @Override
  public abstract void close();
}
