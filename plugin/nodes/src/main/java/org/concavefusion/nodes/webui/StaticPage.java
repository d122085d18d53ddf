package org.concavefusion.nodes.webui;

import java.util.Optional;
import org.knime.core.webui.UIExtension;
import org.knime.core.webui.data.DataServiceProvider;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.page.Page;

/** A page that holds all its data, and so asks KNIME for none. */
abstract class StaticPage implements UIExtension, DataServiceProvider {
  private static final String NOT_RUN =
      "<!DOCTYPE html><html lang=\"en\"><title>No result yet</title>"
          + "<p>Execute the node to see its result.</p></html>";

  private final PageSource source;

  StaticPage(PageSource source) {
    this.source = source;
  }

  @Override
  public final Page getPage() {
    // KNIME keeps a view across runs of its node, so the page is built when it is asked for.
    Page.StringSupplier html = () -> source.page().orElse(NOT_RUN);
    return Page.create().fromString(html).relativePath("index.html");
  }

  @Override
  public final <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  @Override
  public final Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }
}
