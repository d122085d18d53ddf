package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.design.ColumnCheck.Chosen;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.ColumnType;

/** Decides what the columns of a table hold beyond their types: dates, and codes for "unknown". */
final class Recognition {
  private final FitSettings settings;
  private final boolean detects;

  /** The text columns that an earlier pass has found to hold dates. */
  private final Map<Chosen, TextDates> textDates = new HashMap<>();

  private record TextDates(DateUnit unit, DateOrder order, Optional<String> withoutCentury) {}

  Recognition(FitSettings settings) {
    this.settings = settings;
    this.detects = settings.form() == ModelForm.AUTO;
  }

  /** The column, to be read as far as it is understood by now. */
  RawColumn open(Chosen chosen) {
    if (chosen.categories()) {
      return RawColumn.ofCategories(chosen, List.of(), false);
    }
    TextDates dates = textDates.get(chosen);
    if (dates != null) {
      return RawColumn.ofDates(chosen, dates.unit(), dates.order());
    }
    return switch (chosen.type()) {
      case TEXT -> RawColumn.ofCategories(chosen, List.of(), true);
      case DATE -> RawColumn.ofDates(chosen, DateUnit.DAY, settings.dateOrder());
      case TIME -> RawColumn.ofDates(chosen, DateUnit.HOUR, settings.dateOrder());
      default -> RawColumn.ofValues(chosen, new Covariate(chosen.name(), chosen.type(), List.of()));
    };
  }

  /**
   * Turns text that spells dates into dates.
   *
   * @return whether the table must be read again, since a column had too many dates to remember
   */
  boolean findDatesInText(RawTable table) {
    boolean again = false;
    for (RawColumn column : table.covariates()) {
      if (!column.mayHoldDates()) {
        continue;
      }
      DateSurvey survey = column.survey();
      if (holdsDates(survey, !column.overflowed() && !Categories.isIdentifier(column))) {
        TextDates dates =
            new TextDates(
                survey.unit(), survey.order(settings.dateOrder()), survey.withoutCentury());
        textDates.put(column.chosen(), dates);
        again |= column.overflowed();
        if (!column.overflowed()) {
          column.textToDays(dates.unit(), dates.order());
        }
      } else if (column.overflowed()) {
        throw column.tooManyCategories();
      }
    }
    return again;
  }

  /** The straight form takes text for dates only where it would be refused as categories. */
  boolean holdsDates(DateSurvey survey, boolean fitForCategories) {
    return (detects || !fitForCategories) && survey.holdsDates(fitForCategories);
  }

  /** Turns numbers that spell dates into dates, and leaves out the rows that hold a code. */
  void findDatesAndCodesInNumbers(RawTable table, Outcome outcome) {
    if (detects) {
      emptyCodes(table.response(), responseCodes(table.response().values(), outcome));
      for (RawColumn column : table.covariates()) {
        if (column.isNumber()) {
          findDates(column);
        }
        if (!column.isText() && column.chosen().type() != ColumnType.FLAG) {
          emptyCodes(column, codes(column.values(), column.dates().map(DateScale::unit)));
        }
      }
    }
    table.removeEmptied();
  }

  private void findDates(RawColumn column) {
    Optional<DateNumbers.Finding> found = DateNumbers.find(column.values());
    if (found.isEmpty()) {
      return;
    }
    DateNumbers.Finding dates = found.get();
    if (dates.stray().isPresent()) {
      column.warn(
          "Column "
              + column.quoted()
              + " looks like dates, but "
              + Cells.plain(dates.stray().get())
              + " is not one, so it was used as plain numbers. If it holds dates, correct such cells or leave them empty.");
      return;
    }
    column.numbersToDays(dates.unit(), settings.dateOrder());
    column.warn(
        "Column "
            + column.quoted()
            + " holds numbers such as "
            + Cells.plain(dates.example())
            + ", which were read as "
            + (dates.unit() == DateUnit.MONTH ? "year and month" : "dates")
            + ", so its effect is per "
            + dates.unit().word()
            + ". If they are plain numbers, set the form to straight.");
  }

  /** The codes among numbers, or among dates that are counted in the unit. */
  List<Double> codes(double[] values, Optional<DateUnit> unit) {
    return !detects || settings.keepCodes() || unit.equals(Optional.of(DateUnit.HOUR))
        ? List.of()
        : UnknownCodes.find(values, unit.isPresent());
  }

  /** Where the analyst has said what a heap at an end means, it is no code. */
  List<Double> responseCodes(double[] values, Outcome outcome) {
    if (!outcome.levels().isEmpty()
        || (outcome.companion().isPresent() && outcome.kind() != ResponseKind.COUNT)) {
      return List.of();
    }
    List<Double> codes = new ArrayList<>(codes(values, Optional.empty()));
    codes.removeIf(code -> outcome.seen(code) != Outcome.SEEN);
    return codes;
  }

  private static void emptyCodes(RawColumn column, List<Double> codes) {
    if (codes.isEmpty()) {
      return;
    }
    boolean dates = column.dates().isPresent();
    int rows = column.emptyCodes(codes);
    List<String> names = new ArrayList<>();
    for (double code : codes) {
      names.add(dates ? DateScale.date(code).toString() : Cells.plain(code));
    }
    boolean one = codes.size() == 1;
    column.warn(
        "In column "
            + column.quoted()
            + ", "
            + Quoted.few(names, 5)
            + " ("
            + Words.count(rows, "row")
            + (one ? ") lies" : ") lie")
            + " far outside the other values, so "
            + (one ? "it was taken as a code" : "they were taken as codes")
            + " for \"unknown\" and treated as missing. If "
            + (one ? "it is a real value" : "they are real values")
            + ", turn on the setting to keep codes.");
  }

  /** The outcome, with what the usable responses show of it. */
  Outcome findOutcome(Outcome given, double[] response, IntToDoubleFunction frequency) {
    boolean measured =
        given.kind() == ResponseKind.AUTO || given.kind() == ResponseKind.MEASUREMENT;
    return detects && measured && settings.method() == Method.REFINED
        ? new Heaps(response, frequency)
            .recognise(given, settings.leavesKindOpen(), settings.subject().isEmpty())
        : given;
  }

  /** Counts each column of dates from its first, once it is known which rows are used. */
  void countDatesFromTheFirst(RawTable table) {
    for (RawColumn column : table.covariates()) {
      if (column.dates().isEmpty()) {
        continue;
      }
      column.countFromFirstDate();
      TextDates text = textDates.get(column.chosen());
      if (text != null && text.withoutCentury().isPresent()) {
        column.warn(
            "Column "
                + column.quoted()
                + " has years of two digits, as in "
                + Quoted.name(text.withoutCentury().get())
                + ". They were taken to lie from "
                + WrittenDate.CENTURY_START
                + " to "
                + (WrittenDate.CENTURY_START + 99)
                + ", so its dates start with "
                + column.dates().get().originText()
                + ". If that is wrong, spell the dates as in 2024-12-31.");
      }
    }
  }
}
