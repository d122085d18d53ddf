package org.concavefusion.nodes.webui;

import java.util.Optional;

/** What a view shows. */
@FunctionalInterface
public interface PageSource {
  /** One self-contained HTML file; empty until the node has run. */
  Optional<String> page();
}
