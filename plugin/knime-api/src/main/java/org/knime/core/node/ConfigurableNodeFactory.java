package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
  protected static final class PortsConfigurationBuilder {
    public PortsConfigurationBuilder() {}

    public native void addFixedInputPortGroup(String group, PortType... types);

    public native void addFixedOutputPortGroup(String group, PortType... types);

    public native void addOptionalOutputPortGroup(String group, PortType... types);
  }

  protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

  @Override
  protected abstract T createNodeModel(NodeCreationConfiguration configuration);

  protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);
}
