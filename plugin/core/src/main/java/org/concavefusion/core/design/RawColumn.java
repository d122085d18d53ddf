package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.design.ColumnCheck.Chosen;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** A chosen column while it is read: one number a row, which for text is the category's code. */
final class RawColumn {
  private final Chosen chosen;
  private final int index;
  private final ColumnType type;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> categories = new ArrayList<>();
  private long missing;
  private long infinite;
  private int rareRows;
  private double[] values = new double[0];

  RawColumn(Chosen chosen) {
    this.chosen = chosen;
    this.index = chosen.index();
    this.type = chosen.type();
  }

  /** The row's value, which is not finite where the cell cannot be used. Counts such cells. */
  double read(Row row) {
    double value =
        type == ColumnType.TEXT
            ? code(Cells.category(row, index))
            : Cells.number(row, index, type == ColumnType.FLAG);
    if (Double.isNaN(value)) {
      missing++;
    } else if (Double.isInfinite(value)) {
      infinite++;
    }
    return value;
  }

  private double code(String category) {
    if (category.isEmpty()) {
      return Double.NaN;
    }
    Integer known = codes.get(category);
    if (known != null) {
      return known;
    }
    if (categories.size() == TableLimits.CATEGORIES) {
      throw notCategories(
          "more than " + TableLimits.CATEGORIES + " different values, the limit for categories");
    }
    if (category.length() > TableLimits.CATEGORY_LENGTH) {
      throw notCategories(
          "a value of more than "
              + Words.count(TableLimits.CATEGORY_LENGTH, "character")
              + ", the limit for a category");
    }
    codes.put(category, categories.size());
    categories.add(category);
    return categories.size() - 1;
  }

  /** The refusal of a text column, for what it has. */
  InputException notCategories(String has) {
    return new InputException(
        "Column "
            + quoted()
            + " has "
            + has
            + ". It looks like an ID or free text: remove it from the chosen columns, or merge its values into a few categories. If it holds numbers, convert it to numbers.");
  }

  Chosen chosen() {
    return chosen;
  }

  String quoted() {
    return Quoted.name(chosen.name());
  }

  boolean isText() {
    return type == ColumnType.TEXT;
  }

  long missing() {
    return missing;
  }

  long infinite() {
    return infinite;
  }

  /** Notes that a row was left out for being the only one of its category. */
  void countRareRow() {
    rareRows++;
  }

  /** Whether some row was left out on this column's account. */
  boolean costsRows() {
    return missing + infinite + rareRows > 0;
  }

  /** The values of the rows that are used. */
  double[] values() {
    return values;
  }

  void setValues(double[] used) {
    values = used;
  }

  String category(int code) {
    return categories.get(code);
  }

  /** The rows in each category, by code. */
  int[] counts() {
    int[] counts = new int[categories.size()];
    for (double code : values) {
      counts[(int) code]++;
    }
    return counts;
  }
}
