package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/**
 * Turns the rows of any table into a model's terms, matching columns by name. It counts the rows
 * that it cannot encode, so it serves one thread and one pass.
 */
public final class RowEncoder {
  /** Whether a row has all its terms, or else why not. */
  public enum Status {
    /** It has. */
    USABLE,
    /** A covariate is missing or infinite. */
    MISSING,
    /** A text covariate holds a category that the model does not know. */
    UNSEEN
  }

  /** In place of a term's index: the baseline, or a category whose term was collinear. */
  private static final int NO_TERM = -1;

  private static final int MOST_NAMED = 5;

  private final int responseColumn;
  private final Reader[] readers;
  private long rows;
  private long unusable;

  private RowEncoder(int responseColumn, Reader[] readers) {
    this.responseColumn = responseColumn;
    this.readers = readers;
  }

  /**
   * Finds the model's columns in a table. The response may be absent.
   *
   * @throws InputException if a covariate has vanished, or a column has another type
   */
  public static RowEncoder bind(Encoding encoding, List<Column> columns) {
    int[] found = locate(encoding.response(), encoding.covariates(), columns);
    Reader[] readers = new Reader[encoding.covariates().size()];
    for (int at = 0; at < readers.length; at++) {
      readers[at] = new Reader(encoding, at, found[at + 1]);
    }
    return new RowEncoder(found[0], readers);
  }

  /** Fails as {@link #bind} would, from names and types alone; the levels may be empty. */
  public static void check(String response, List<Covariate> covariates, List<Column> columns) {
    locate(response, covariates, columns);
  }

  /** The response's column or -1, then each covariate's. */
  private static int[] locate(String response, List<Covariate> covariates, List<Column> columns) {
    Set<String> names = new HashSet<>(List.of(response));
    for (Covariate covariate : covariates) {
      names.add(covariate.name());
    }
    int[] found = new int[1 + covariates.size()];
    found[0] = lookUp(columns, response, names);
    if (found[0] >= 0 && !columns.get(found[0]).type().isNumeric()) {
      throw new InputException(
          retyped(columns.get(found[0]), ColumnType.NUMBER)
              + " Convert it, or remove it to predict without the response.");
    }
    List<String> vanished = new ArrayList<>();
    for (int at = 0; at < covariates.size(); at++) {
      Covariate covariate = covariates.get(at);
      found[at + 1] = lookUp(columns, covariate.name(), names);
      if (found[at + 1] < 0) {
        vanished.add(covariate.name());
        continue;
      }
      Column column = columns.get(found[at + 1]);
      if (column.type() != covariate.type()
          && !(column.type().isNumeric() && covariate.type().isNumeric())) {
        throw new InputException(
            retyped(column, covariate.type()) + " Convert it, or learn the model again.");
      }
    }
    if (!vanished.isEmpty()) {
      throw vanished(
          vanished, columns.stream().filter(column -> !names.contains(column.name())).toList());
    }
    return found;
  }

  /** A column that bears another of the model's names exactly is no loose match for this one. */
  private static int lookUp(List<Column> columns, String name, Set<String> names) {
    int index = ColumnNames.lookUp(columns, name);
    if (index < 0) {
      return index;
    }
    String actual = columns.get(index).name();
    return actual.equals(name) || !names.contains(actual) ? index : -1;
  }

  private static String retyped(Column column, ColumnType learned) {
    return "Column "
        + Quoted.name(column.name())
        + " holds "
        + Quoted.content(column.type())
        + ", but it held "
        + Quoted.content(learned)
        + " when the model was learned.";
  }

  private static InputException vanished(List<String> names, List<Column> spare) {
    boolean one = names.size() == 1;
    Optional<String> nearest = one ? ColumnNames.nearest(spare, names.get(0)) : Optional.empty();
    return new InputException(
        "The model needs the "
            + (one ? "column " : "columns ")
            + Quoted.names(names, 2 * MOST_NAMED)
            + ", which the table does not have. "
            + nearest
                .map(name -> "If " + Quoted.name(name) + " is that column, rename it.")
                .orElse(
                    one
                        ? "Add it, or learn the model without it."
                        : "Add them, or learn the model without them."));
  }

  /** Whether the table has the response column. */
  public boolean hasResponse() {
    return responseColumn >= 0;
  }

  /** The row's response; NaN where the column is absent or the cell missing or infinite. */
  public double response(Row row) {
    double value = hasResponse() ? Cells.number(row, responseColumn, false) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Overwrites {@code terms} with the row's, which mean something only if it is usable. */
  public Status encode(Row row, double[] terms) {
    Status status = Status.USABLE;
    for (Reader reader : readers) {
      Status cell = reader.read(row, terms);
      if (cell != Status.USABLE) {
        status = cell;
      }
    }
    rows++;
    unusable += status == Status.USABLE ? 0 : 1;
    return status;
  }

  /**
   * One sentence on the rows so far that could not be encoded, if there were any.
   *
   * @param consequence what became of them, such as "got no prediction"
   */
  public Optional<String> warning(String consequence) {
    if (unusable == 0) {
      return Optional.empty();
    }
    List<String> missing = new ArrayList<>();
    List<String> unseen = new ArrayList<>();
    for (Reader reader : readers) {
      String name = Quoted.name(reader.name);
      if (reader.missing > 0) {
        missing.add(name + " (" + Words.count(reader.missing, "row") + ")");
      }
      if (reader.unseen > 0) {
        unseen.add(
            name
                + " ("
                + Words.count(reader.unseen, "row")
                + ", such as "
                + Quoted.name(reader.firstUnseen)
                + ")");
      }
    }
    List<String> causes = new ArrayList<>();
    if (!missing.isEmpty()) {
      causes.add("a missing or infinite value in " + Quoted.few(missing, MOST_NAMED));
    }
    if (!unseen.isEmpty()) {
      causes.add("a category that the model has not learned in " + Quoted.few(unseen, MOST_NAMED));
    }
    return Optional.of(
        Words.whole(unusable)
            + " of "
            + Words.count(rows, "row")
            + " "
            + consequence
            + " because of "
            + String.join(", or ", causes)
            + ".");
  }

  /** Reads one covariate into its terms. */
  private static final class Reader {
    private final String name;
    private final ColumnType type;
    private final int column;
    private final int[] ownTerms;
    private final Map<String, Integer> termOfLevel = new HashMap<>();
    private long missing;
    private long unseen;
    private String firstUnseen = "";

    Reader(Encoding encoding, int index, int column) {
      Covariate covariate = encoding.covariates().get(index);
      this.name = covariate.name();
      this.type = covariate.type();
      this.column = column;
      for (String level : covariate.levels()) {
        termOfLevel.put(level, NO_TERM);
      }
      int[] found = new int[encoding.terms().size()];
      int count = 0;
      for (int at = 0; at < found.length; at++) {
        Term term = encoding.terms().get(at);
        if (term.covariate() == index) {
          found[count++] = at;
          termOfLevel.put(term.level().orElse(""), at);
        }
      }
      this.ownTerms = Arrays.copyOf(found, count);
    }

    Status read(Row row, double[] terms) {
      if (type == ColumnType.TEXT) {
        return readCategory(Cells.category(row, column), terms);
      }
      double value = Cells.number(row, column, type == ColumnType.FLAG);
      if (!Double.isFinite(value)) {
        missing++;
        return Status.MISSING;
      }
      for (int term : ownTerms) {
        terms[term] = value;
      }
      return Status.USABLE;
    }

    private Status readCategory(String category, double[] terms) {
      if (category.isEmpty()) {
        missing++;
        return Status.MISSING;
      }
      Integer found = termOfLevel.get(category);
      if (found == null) {
        if (unseen++ == 0) {
          firstUnseen = category;
        }
        return Status.UNSEEN;
      }
      int indicated = found;
      for (int term : ownTerms) {
        terms[term] = term == indicated ? 1 : 0;
      }
      return Status.USABLE;
    }
  }
}
