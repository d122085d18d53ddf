package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeParametersInput {
  Optional<DataTableSpec> getInTableSpec(int port);

  Optional<PortObject> getInPortObject(int port);

  Optional<PortObjectSpec> getInPortSpec(int port);
}
