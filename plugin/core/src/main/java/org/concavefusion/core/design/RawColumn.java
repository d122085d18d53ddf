package org.concavefusion.core.design;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.concavefusion.core.design.ColumnCheck.Chosen;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/**
 * A chosen column while it is read: one number a row. For text that is the category's code, and for
 * a date the days since 1970 until the origin is known.
 */
final class RawColumn {
  private final Chosen chosen;
  private final Gaps gaps;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> categories = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Null for categories. */
  private ToDoubleFunction<Row> reader;

  /** Null unless the categories were learned before. */
  private Levels learned;

  /** Null unless there are too many values for categories, and they look like dates. */
  private DateSurvey overflow;

  private boolean text;
  private boolean mayHoldDates;
  private boolean emptied;
  private Optional<DateScale> dates = Optional.empty();
  private List<Double> unknownCodes = List.of();
  private int rareRows;
  private double[] values = new double[0];

  private RawColumn(Chosen chosen) {
    this.chosen = chosen;
    this.gaps = new Gaps(chosen.name());
  }

  /** A column of categories, which may be known already, or may yet turn out to be dates. */
  static RawColumn ofCategories(Chosen chosen, List<String> known, boolean mayHoldDates) {
    RawColumn column = new RawColumn(chosen);
    column.text = true;
    column.mayHoldDates = mayHoldDates;
    column.learned = known.isEmpty() ? null : new Levels(known);
    return column;
  }

  /** A column that is read as the covariate says. */
  static RawColumn ofValues(Chosen chosen, Covariate covariate) {
    RawColumn column = new RawColumn(chosen);
    column.reader = ValueReader.of(covariate, chosen.index(), chosen.type(), column.gaps)::read;
    column.dates = covariate.dates();
    column.unknownCodes = covariate.codes();
    return column;
  }

  /** The response, with the codes that have been learned of it. */
  static RawColumn ofResponse(Chosen chosen, Covariate learned, Outcome outcome) {
    RawColumn column = new RawColumn(chosen);
    column.reader =
        ResponseCells.response(learned, outcome, chosen.index(), chosen.type(), column.gaps);
    column.unknownCodes = learned.codes();
    return column;
  }

  /** The trials, the exposure or the event. */
  static RawColumn ofCompanion(int index, Column held, Outcome outcome) {
    RawColumn column = new RawColumn(new Chosen(index, held.name(), held.type(), false, false));
    column.reader = ResponseCells.companion(outcome, index, held, column.gaps);
    return column;
  }

  /** A finite number that goes with each row, such as its weight. */
  static RawColumn ofTags(ToDoubleFunction<Row> tag) {
    RawColumn column = new RawColumn(new Chosen(-1, "", ColumnType.NUMBER, false, false));
    column.reader = tag;
    return column;
  }

  /** A column of dates whose origin is still open. */
  static RawColumn ofDates(Chosen chosen, DateUnit unit, DateOrder order) {
    RawColumn column = new RawColumn(chosen);
    column.reader =
        ValueReader.ofDays(new DateCells(chosen.index(), chosen.type(), unit, order), column.gaps)
            ::read;
    column.dates = Optional.of(new DateScale(unit, LocalDate.EPOCH, order));
    return column;
  }

  /** The row's value, which is not finite where the cell cannot be used. Counts such cells. */
  double read(Row row) {
    if (reader != null) {
      return reader.applyAsDouble(row);
    }
    String category = Cells.category(row, chosen.index(), chosen.type());
    if (category.isEmpty()) {
      gaps.add(Gaps.Cause.MISSING);
      return Double.NaN;
    }
    return code(learned == null ? category : learned.match(category));
  }

  private double code(String category) {
    Integer known = codes.get(category);
    if (known != null) {
      return known;
    }
    if (categories.size() == TableLimits.CATEGORIES) {
      if (overflow == null) {
        overflow = survey();
        if (!mayHoldDates || !overflow.holdsDates(false)) {
          throw tooManyCategories();
        }
      }
      overflow.add(category);
      return 0;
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

  InputException tooManyCategories() {
    return notCategories(
        "more than " + TableLimits.CATEGORIES + " different values, the limit for categories");
  }

  /** The refusal of a text column, for what it has. */
  InputException notCategories(String has) {
    return new InputException(
        "Column "
            + quoted()
            + " has "
            + has
            + ". It looks like an ID or free text: remove it from the chosen columns, or merge its values into a few categories. If it holds numbers, convert it to numbers; if dates, spell them as in 2024-12-31.");
  }

  boolean mayHoldDates() {
    return text && mayHoldDates;
  }

  /** Whether there were more values than categories can be; the codes then mean nothing. */
  boolean overflowed() {
    return overflow != null;
  }

  /** All of the text, seen as dates. */
  DateSurvey survey() {
    if (overflow != null) {
      return overflow;
    }
    DateSurvey survey = new DateSurvey(quoted());
    for (String category : categories) {
      survey.add(category);
    }
    return survey;
  }

  void textToDays(DateUnit unit, DateOrder order) {
    DateCells cells = new DateCells(chosen.index(), ColumnType.TEXT, unit, order);
    double[] days = categories.stream().mapToDouble(cells::days).toArray();
    toDays(code -> days[(int) code], unit, order);
  }

  void numbersToDays(DateUnit unit, DateOrder order) {
    toDays(DateNumbers::days, unit, order);
  }

  private void toDays(DoubleUnaryOperator days, DateUnit unit, DateOrder order) {
    for (int row = 0; row < values.length; row++) {
      values[row] = days.applyAsDouble(values[row]);
      if (Double.isNaN(values[row])) {
        gaps.add(Gaps.Cause.MISSING);
        emptied = true;
      }
    }
    text = false;
    dates = Optional.of(new DateScale(unit, LocalDate.EPOCH, order));
  }

  /** Makes the codes for "unknown" NaN, and returns how many cells held one. */
  int emptyCodes(List<Double> found) {
    unknownCodes = found;
    emptied = true;
    for (double code : found) {
      for (int row = 0; row < values.length; row++) {
        if (values[row] == code) {
          values[row] = Double.NaN;
          gaps.add(Gaps.Cause.CODE);
        }
      }
    }
    return (int) gaps.count(Gaps.Cause.CODE);
  }

  /** Adds codes of plain numbers, which no cell holds any more. */
  void addCodes(List<Double> stated) {
    if (isNumber() && !stated.isEmpty()) {
      unknownCodes =
          Stream.concat(unknownCodes.stream(), stated.stream()).distinct().sorted().toList();
    }
  }

  /** Whether values may have become NaN since they were read. */
  boolean wasEmptied() {
    return emptied;
  }

  void countFromFirstDate() {
    double first = Double.POSITIVE_INFINITY;
    for (double days : values) {
      first = Math.min(first, days);
    }
    DateScale open = dates.orElseThrow();
    DateScale scale = DateScale.startingAt(first, open.unit(), open.order());
    for (int row = 0; row < values.length; row++) {
      values[row] = scale.count(values[row]);
    }
    dates = Optional.of(scale);
  }

  /** The column as a model records it. */
  Covariate covariate(List<String> levels) {
    ColumnType type = text ? ColumnType.TEXT : chosen.type();
    if (dates.isPresent()) {
      type = dates.get().unit() == DateUnit.HOUR ? ColumnType.TIME : ColumnType.DATE;
    }
    return new Covariate(chosen.name(), type, levels, dates, unknownCodes);
  }

  Chosen chosen() {
    return chosen;
  }

  String quoted() {
    return Quoted.name(chosen.name());
  }

  /** Whether the values are the codes of categories. */
  boolean isText() {
    return text;
  }

  /** Whether the values are plain numbers. */
  boolean isNumber() {
    return !text && dates.isEmpty() && chosen.type().isNumeric();
  }

  Optional<DateScale> dates() {
    return dates;
  }

  List<Double> unknownCodes() {
    return unknownCodes;
  }

  Gaps gaps() {
    return gaps;
  }

  long missing() {
    return gaps.count(Gaps.Cause.MISSING);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** On how the column was understood. */
  List<String> warnings() {
    return warnings;
  }

  /** Notes that a row was left out for being the only one of its category. */
  void countRareRow() {
    rareRows++;
  }

  /** The rows that were left out on this column's account. */
  long cost() {
    return gaps.count(Gaps.Cause.values()) + rareRows;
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
