package org.concavefusion.nodes.webui;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.parameters.NodeParameters;

/**
 * A node whose dialog and help are built from one class of parameters. KNIME's simpler factory can
 * neither stream beside a model port nor select rows in a view.
 */
@SuppressWarnings("removal") // KNIME is retiring the Swing methods, but still requires them.
public abstract class DialogNodeFactory<M extends NodeModel> extends ConfigurableNodeFactory<M>
    implements NodeDialogFactory {

  /** For KNIME, which makes one factory for each node. */
  protected DialogNodeFactory() {}

  /** The node's name and help; its icon.png lies beside the factory. Called during construction. */
  protected abstract NodeText text();

  /** The class behind the dialog. Called during construction. */
  protected abstract Class<? extends NodeParameters> parameters();

  @Override
  protected final NodeDescription createNodeDescription() {
    NodeText text = text();
    return DefaultNodeDescriptionUtil.createNodeDescription(
        text.name(),
        "icon.png",
        text.inputs(),
        text.outputs(),
        text.summary(),
        text.introduction(),
        List.of(),
        parameters(),
        text.views(),
        text.type(),
        text.keywords(),
        null);
  }

  /** Empty for a node whose ports are always the same. */
  @Override
  protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    return Optional.empty();
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return new DefaultNodeDialog(SettingsType.MODEL, parameters());
  }

  @Override
  protected final boolean hasDialog() {
    return true;
  }

  /** The Swing dialog behind "Configure flow variables". */
  @Override
  protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
    return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
  }

  // The rest declines KNIME's Swing views.

  @Override
  protected final int getNrNodeViews() {
    // KNIME compares this with the views that the help describes, pages included.
    return text().views().size();
  }

  @Override
  public final NodeView<M> createNodeView(int index, M model) {
    return null;
  }
}
