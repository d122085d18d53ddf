package org.concavefusion.nodes.webui;

import java.util.List;
import java.util.Optional;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.port.ModelSummary;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;

/** What KNIME shows below the workflow for a model port. */
final class ModelPortView extends StaticPage implements PortView {
  private ModelPortView(ModelPortObject port) {
    super(() -> Optional.of(ModelSummary.html(port.model())));
  }

  static void register() {
    PortViewFactory<ModelPortObject> factory = ModelPortView::new;
    PortViewManager.registerPortViews(
        ModelPortObject.class,
        List.of(new PortViewDescriptor("Model", factory)),
        List.of(),
        List.of(0));
  }
}
