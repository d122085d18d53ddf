package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.settings.ResponseSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * Looks at every response before a fit, unless it is a plain measurement. It refuses the first that
 * its kind rules out, by column and row, and finds the two values of a yes/no response.
 */
final class ResponseSurvey {
  private final ResponseKind kind;
  private final List<Column> columns;
  private final int response;
  private final int companion;
  private final boolean twoValued;
  private final List<String> values = new ArrayList<>();
  private long row;
  private long events;

  private ResponseSurvey(ResponseKind kind, List<Column> columns, int response, int companion) {
    this.kind = kind;
    this.columns = columns;
    this.response = response;
    this.companion = companion;
    twoValued = kind == ResponseKind.YES_NO && companion < 0;
  }

  /** How to read the response that the settings describe, which have passed {@link ColumnCheck}. */
  static Outcome of(RowSource table, FitSettings settings, Job job) {
    List<Column> columns = table.columns();
    ResponseSettings given = settings.outcome();
    int response = ColumnNames.find(columns, settings.response());
    int companion = given.companion().map(name -> ColumnNames.find(columns, name)).orElse(-1);
    ResponseKind kind =
        columns.get(response).type().isNumeric() ? given.stated() : ResponseKind.YES_NO;
    ResponseSurvey survey = new ResponseSurvey(kind, columns, response, companion);
    if (kind != ResponseKind.AUTO && kind != ResponseKind.MEASUREMENT) {
      table.forEach(
          row -> {
            job.checkCancelled();
            survey.add(row);
          });
    }
    if (kind == ResponseKind.TIME && companion >= 0 && survey.events == 0 && survey.row > 0) {
      throw new InputException(
          "Column "
              + survey.name(companion)
              + " has no event in any row, so the times only show that the event comes later. Check that 1, true or yes marks an event.");
    }
    return new Outcome(
        kind,
        survey.levels(),
        given.companion().map(name -> columns.get(companion).name()),
        given.floor(),
        given.ceiling());
  }

  private String name(int column) {
    return Quoted.name(columns.get(column).name());
  }

  private void add(Row cells) {
    row++;
    if (twoValued) {
      addValue(YesNo.text(cells, response, columns.get(response).type()));
      return;
    }
    double value = Cells.number(cells, response, false);
    if (value < 0 || (value == 0 && kind == ResponseKind.TIME)) {
      throw refusal(
          cells,
          response,
          kind == ResponseKind.TIME
              ? "a time must be above zero"
              : (kind == ResponseKind.YES_NO ? "successes" : kind.words()) + " cannot be negative");
    }
    if (Double.isFinite(value)
        && value != Math.rint(value)
        && (kind == ResponseKind.COUNT || kind == ResponseKind.YES_NO)) {
      throw refusal(
          cells,
          response,
          kind == ResponseKind.COUNT
              ? "a count must be a whole number, and not a rate"
              : "successes must be a whole number, and not a share");
    }
    if (companion >= 0 && kind == ResponseKind.TIME) {
      addEvent(cells);
    } else if (companion >= 0) {
      checkSize(cells, value);
    }
  }

  private void addEvent(Row cells) {
    String text = YesNo.text(cells, companion, columns.get(companion).type());
    if (!text.isEmpty() && Double.isInfinite(YesNo.meaning(text))) {
      throw refusal(
          cells,
          companion,
          "an event is 1, true or yes, and a time that was cut off is 0, false or no");
    }
    events += YesNo.meaning(text) == 1 ? 1 : 0;
  }

  private void checkSize(Row cells, double value) {
    double size = Cells.number(cells, companion, false);
    if (Double.isFinite(size) && !ResponseCells.possible(kind, size)) {
      throw refusal(
          cells,
          companion,
          kind == ResponseKind.COUNT
              ? "an exposure must be above zero"
              : "trials must be a whole number from 1 to two billion");
    }
    if (kind == ResponseKind.YES_NO && value > size) {
      throw refusal(
          cells,
          response,
          "that is more than its " + Cells.plain(size) + " trials in " + name(companion));
    }
  }

  private InputException refusal(Row cells, int column, String rule) {
    ColumnType type = columns.get(column).type();
    String text = YesNo.text(cells, column, type);
    return new InputException(
        "Column "
            + name(column)
            + " holds "
            + (type.isNumeric() ? text : Quoted.name(text))
            + " in row "
            + Words.whole(row)
            + ", but "
            + rule
            + ". Correct the cell, or leave it empty.");
  }

  /** Yes and yes are one value. So are Yes and Y, but only while every value is such a word. */
  private void addValue(String text) {
    if (text.isEmpty() || values.contains(text)) {
      return;
    }
    for (int at = 0; at < values.size(); at++) {
      if (YesNo.sameWord(text, values.get(at))) {
        values.set(at, Collections.max(List.of(text, values.get(at))));
        return;
      }
    }
    if (values.size() >= 2 && !(onlyWords() && Double.isFinite(YesNo.meaning(text)))) {
      boolean numbers = columns.get(response).type().isNumeric();
      throw new InputException(
          "The response "
              + name(response)
              + (numbers ? " is to be yes/no" : " holds text, so it must be yes/no")
              + ", but beside "
              + Quoted.names(values, 2)
              + " it has a third value, "
              + Quoted.name(text)
              + ", in row "
              + Words.whole(row)
              + ". "
              + (numbers
                  ? "If it counts successes, choose the column of the trials."
                  : "Merge its values into two, or choose a numeric column."));
    }
    values.add(text);
  }

  private boolean onlyWords() {
    return values.stream().allMatch(text -> Double.isFinite(YesNo.meaning(text)));
  }

  /** Yes is the customary word, else the higher number, else the one that is no baseline. */
  private List<String> levels() {
    if (!twoValued || values.isEmpty()) {
      return twoValued ? YesNo.NUMBERS : List.of();
    }
    boolean words = onlyWords();
    if (words) {
      Map<Double, String> byMeaning = new TreeMap<>();
      values.forEach(
          text ->
              byMeaning.merge(
                  YesNo.meaning(text), text, BinaryOperator.maxBy(Comparator.naturalOrder())));
      values.retainAll(byMeaning.values());
    }
    if (values.size() == 1) {
      throw new InputException(
          "The response "
              + name(response)
              + " has the same value ("
              + Quoted.name(values.get(0))
              + ") in every row, so there is nothing to explain. Choose a response that varies.");
    }
    values.sort(
        columns.get(response).type().isNumeric()
            ? Comparator.comparingDouble(Double::parseDouble)
            : words
                ? Comparator.comparingDouble(YesNo::meaning)
                : Comparator.<String, Boolean>comparing(text -> !Categories.isReference(text))
                    .thenComparing(text -> text.equalsIgnoreCase("yes"))
                    .thenComparing(String.CASE_INSENSITIVE_ORDER)
                    .thenComparing(Comparator.naturalOrder()));
    return values;
  }
}
