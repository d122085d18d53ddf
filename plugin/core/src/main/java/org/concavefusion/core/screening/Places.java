package org.concavefusion.core.screening;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.table.Column;

/** Finds columns as {@link ColumnNames} does, but an exact name in constant time. */
final class Places {
  private final List<Column> columns;
  private final Map<String, Integer> exact = new HashMap<>();

  Places(List<Column> columns) {
    this.columns = columns;
    for (int index = 0; index < columns.size(); index++) {
      exact.merge(columns.get(index).name(), index, (first, second) -> -1);
    }
  }

  /** Throws an InputException where the name fits no column, or several. */
  int of(String name) {
    int index = exact.getOrDefault(name, -1);
    return index >= 0 ? index : ColumnNames.find(columns, name);
  }

  /** The distinct places of some names, in their order. */
  List<Integer> of(Collection<String> names) {
    return names.stream().map(this::of).distinct().toList();
  }
}
