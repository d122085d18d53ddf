package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;

public interface ColumnChoicesProvider {
  List<DataColumnSpec> columnChoices(NodeParametersInput input);

  default void init(StateProviderInitializer dialog) {}
}
