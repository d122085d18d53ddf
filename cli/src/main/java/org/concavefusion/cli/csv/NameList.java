package org.concavefusion.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.table.Column;

/** Column names as they are typed: separated by commas, which a name may also hold. */
public final class NameList {
  private NameList() {}

  /** The names in the arguments. An argument that is itself a column's name stays whole. */
  public static List<String> resolve(List<String> arguments, List<Column> columns) {
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      boolean whole = argument.contains(",") && ColumnNames.lookUp(columns, argument) >= 0;
      names.addAll(whole ? List.of(argument) : split(argument));
    }
    return names;
  }

  /** Every name that the arguments can mean before the columns are known. */
  public static List<String> candidates(List<String> arguments) {
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      names.addAll(split(argument));
      if (argument.contains(",")) {
        names.add(argument);
      }
    }
    return names;
  }

  /** The names between the commas, without surrounding spaces. */
  public static List<String> split(String argument) {
    List<String> names = new ArrayList<>();
    for (String piece : argument.split(",", -1)) {
      if (!piece.isBlank()) {
        names.add(piece.strip());
      }
    }
    return names;
  }
}
