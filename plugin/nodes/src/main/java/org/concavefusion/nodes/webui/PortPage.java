package org.concavefusion.nodes.webui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;

/** What KNIME shows below the workflow for a port of an executed node. */
public final class PortPage extends StaticPage implements PortView {
  private PortPage(String html) {
    super(() -> Optional.of(html));
  }

  /** Gives every port of a type one page, under a label. */
  public static <T extends PortObject> void register(
      Class<T> type, String label, Function<T, String> html) {
    PortViewFactory<T> factory = port -> new PortPage(html.apply(port));
    PortViewManager.registerPortViews(
        type, List.of(new PortViewDescriptor(label, factory)), List.of(), List.of(0));
  }
}
