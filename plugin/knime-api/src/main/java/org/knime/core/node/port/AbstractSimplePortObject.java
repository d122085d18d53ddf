package org.knime.core.node.port;

import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

public abstract class AbstractSimplePortObject implements PortObject {
  public abstract static class AbstractSimplePortObjectSerializer<T> {}

  protected abstract void save(ModelContentWO content, ExecutionMonitor monitor);

  protected abstract void load(
      ModelContentRO content, PortObjectSpec spec, ExecutionMonitor monitor)
      throws InvalidSettingsException;
}
