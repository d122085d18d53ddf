package org.concavefusion.nodes.webui;

import java.util.List;
import java.util.Set;
import org.knime.core.data.RowKey;

/** A node whose page selects rows of its first input, naming them by tokens of its own. */
public interface RowSelection {
  /** The rows that the page means. */
  Set<RowKey> rowsOf(List<String> tokens);

  /** What the page can show of the rows that another view selected. */
  List<String> tokensOf(Set<RowKey> rows);
}
