package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.concavefusion.core.design.ColumnCheck.Chosen;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.ColumnType;

/** Turns the columns that were read into terms, leaving out those that cannot be estimated. */
final class TermBuilder {
  private static final int MOST_NAMED = 5;

  /** A possible term; {@code code} is its category in a text column. */
  private record Candidate(RawColumn column, OptionalInt code) {
    Optional<String> level() {
      return code.isPresent() ? Optional.of(column.category(code.getAsInt())) : Optional.empty();
    }

    String name() {
      String name = column.chosen().name();
      if (code.isPresent()) {
        return name + "=" + column.category(code.getAsInt());
      }
      return name.equals(Encoding.INTERCEPT) ? name + " (column)" : name;
    }
  }

  private final RawTable table;
  private final FitSettings settings;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<RawColumn, List<String>> levels = new HashMap<>();
  private final Map<RawColumn, Moments> numeric = new HashMap<>();
  private final Map<RawColumn, String> leftOut = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private Collinearity collinearity;

  /** Lists the terms and leaves out the constant columns. */
  TermBuilder(RawTable table, FitSettings settings, Job job) {
    this.table = table;
    this.settings = settings;
    for (RawColumn column : table.covariates()) {
      job.checkCancelled();
      if (column.isText()) {
        addText(column);
      } else {
        addNumeric(column);
      }
    }
    TableLimits.checkTerms(
        candidates.size(), "With a term for each category, the chosen columns give");
  }

  private void addText(RawColumn column) {
    List<Integer> codes = Categories.ordered(column);
    if (codes.size() < 2) {
      leaveOutConstant(
          column, column.cost() > column.missing() ? "every row, or in all but a few" : everyRow());
      return;
    }
    levels.put(column, codes.stream().map(column::category).toList());
    Categories.differingInCaseOnly(column, levels.get(column)).ifPresent(warnings::add);
    for (int code : codes.subList(1, codes.size())) {
      candidates.add(new Candidate(column, OptionalInt.of(code)));
    }
  }

  private void addNumeric(RawColumn column) {
    Moments moments = Moments.of(column.values());
    int rows = table.used();
    if (moments.isConstant()) {
      leaveOutConstant(column, everyRow());
    } else if (column.chosen().type() == ColumnType.FLAG
        && Math.round(Math.min(moments.mean(), 1 - moments.mean()) * rows) == 1) {
      leaveOutConstant(column, "every row but one");
    } else {
      checkRange(column, moments);
      numeric.put(column, moments);
      candidates.add(new Candidate(column, OptionalInt.empty()));
      if (column.isNumber()
          && moments.range() >= rows - 1
          && ColumnNames.suggestsIdentifier(column.chosen().name())
          && Arrays.stream(column.values()).allMatch(value -> value == Math.rint(value))) {
        warnings.add(
            "Column "
                + column.quoted()
                + " looks like an ID, but was used as a measurement. If it only names the rows, remove it from the chosen columns.");
      }
    }
  }

  /** Refuses a column whose values are too close together to be squared. */
  static void checkRange(RawColumn column, Moments moments) {
    if (moments.range() < TableLimits.SMALLEST) {
      throw new InputException(
          "The values of column "
              + column.quoted()
              + " differ by less than 1e-60, too little to compute with. Multiply the column by a large number.");
    }
  }

  private String everyRow() {
    return table.used() < table.rows() ? "every usable row" : "every row";
  }

  private void leaveOutConstant(RawColumn column, String where) {
    leftOut.put(
        column,
        "Column "
            + column.quoted()
            + " has the same value in "
            + where
            + ", so it was left out."
            + (column.missing() > 0
                ? " If its empty cells stand for another value, fill them in."
                : ""));
  }

  /** The columns that gave no term, each with its warning. */
  Map<RawColumn, String> leftOut() {
    return leftOut;
  }

  /** Warnings on the columns that are used. */
  List<String> warnings() {
    return warnings;
  }

  /** Builds the design, leaving out the terms that others determine. */
  Design build(long heap, Job job) {
    int differing = 0;
    for (Candidate candidate : candidates) {
      differing += candidate.column().chosen().differs() ? 1 : 0;
    }
    new RowDemand(settings, candidates.size(), differing).check(table);
    if (table.used() > TableLimits.mostRows(candidates.size(), heap)) {
      throw TableLimits.tooLarge(table.used(), candidates.size(), heap);
    }
    List<double[]> columns = new ArrayList<>();
    List<Moments> moments = new ArrayList<>();
    try {
      for (Candidate candidate : candidates) {
        job.checkCancelled();
        RawColumn column = candidate.column();
        double[] values =
            column.isText()
                ? Categories.indicator(column, candidate.code().orElseThrow())
                : column.values();
        columns.add(values);
        moments.add(column.isText() ? Moments.of(values) : numeric.get(column));
      }
    } catch (OutOfMemoryError e) {
      columns.clear();
      throw TableLimits.tooLarge(table.used(), candidates.size(), heap);
    }
    collinearity = new Collinearity(columns, moments, job);
    List<List<Integer>> causes = collinearity.causes();
    for (RawColumn column : table.covariates()) {
      reportDetermined(column, causes);
    }
    return assemble(columns, moments, causes);
  }

  /** What one line through all rows leaves of the response, once the design is built. */
  double[] residuals() {
    return collinearity.residuals(table.response().values());
  }

  private void reportDetermined(RawColumn column, List<List<Integer>> causes) {
    List<String> lost = new ArrayList<>();
    Set<String> others = new LinkedHashSet<>();
    boolean anyKept = false;
    for (int at = 0; at < candidates.size(); at++) {
      if (candidates.get(at).column() != column) {
        continue;
      }
      anyKept |= causes.get(at).isEmpty();
      if (!causes.get(at).isEmpty()) {
        lost.add(candidates.get(at).name());
      }
      for (int cause : causes.get(at)) {
        others.add(candidates.get(cause).column().chosen().name());
      }
    }
    if (lost.isEmpty()) {
      return;
    }
    others.remove(column.chosen().name());
    String source = Quoted.names(List.copyOf(others), MOST_NAMED);
    if (anyKept) {
      warnings.add(
          "Part of column "
              + column.quoted()
              + " can be computed from "
              + source
              + " (they are collinear), so "
              + Quoted.names(lost, MOST_NAMED)
              + (lost.size() == 1 ? " was" : " were")
              + " left out. Remove one of these columns to get effects that can be read on their own.");
    } else {
      leftOut.put(
          column,
          "Column "
              + column.quoted()
              + (others.size() == 1 ? " repeats what is in " : " can be computed from ")
              + source
              + " (they are collinear), so it was left out.");
    }
  }

  private Design assemble(
      List<double[]> columns, List<Moments> moments, List<List<Integer>> causes) {
    List<Covariate> covariates = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    List<double[]> kept = new ArrayList<>();
    int differing = 0;
    RawColumn last = null;
    for (int at = 0; at < candidates.size(); at++) {
      if (!causes.get(at).isEmpty()) {
        continue;
      }
      Candidate candidate = candidates.get(at);
      Chosen chosen = candidate.column().chosen();
      if (candidate.column() != last) {
        last = candidate.column();
        covariates.add(last.covariate(levels.getOrDefault(last, List.of())).as(chosen.role()));
      }
      terms.add(
          new Term(
              candidate.name(),
              covariates.size() - 1,
              candidate.level(),
              moments.get(at).mean(),
              moments.get(at).spread()));
      kept.add(columns.get(at));
      differing += chosen.differs() ? 1 : 0;
    }
    Encoding encoding =
        new Encoding(
            table.response().chosen().name(),
            covariates,
            terms,
            differing,
            settings.interceptDiffers(),
            table.response().unknownCodes());
    return new Design(encoding, table.response().values(), kept.toArray(new double[0][]));
  }
}
