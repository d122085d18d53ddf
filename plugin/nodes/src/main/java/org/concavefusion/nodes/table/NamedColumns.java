package org.concavefusion.nodes.table;

import java.util.List;
import org.concavefusion.nodes.webui.StoredParameters;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/**
 * Finds the columns that a dialog's list names. KNIME tells them only of a list that takes no
 * unknown column, so a copy of the list is made into one.
 */
final class NamedColumns implements NodeParameters {
  ColumnFilter list = new ColumnFilter();

  /** Empty for a list that selects by a pattern or a type. */
  static List<String> in(ColumnFilter list) {
    NamedColumns original = new NamedColumns();
    original.list = list;
    NodeSettings saved = new NodeSettings("copy");
    StoredParameters.save(original, saved);
    try {
      ColumnFilter copy = StoredParameters.load(saved, NamedColumns.class).list;
      return List.of(copy.withExcludeUnknownColumns().getMissingSelected(List.of()));
    } catch (InvalidSettingsException e) {
      throw new IllegalStateException("KNIME cannot load a list of columns that it has saved.", e);
    }
  }
}
