package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.design.SubjectColumn;
import org.concavefusion.core.design.WeightColumn;
import org.concavefusion.core.inference.Tally.Omission;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Answers "who is in each subgroup?" from one pass over the rows. */
final class Profiler {
  private static final int MOST_NAMED = 8;

  private final List<Watched> watched = new ArrayList<>();
  private final Map<Omission, List<String>> omitted = new EnumMap<>(Omission.class);

  private final Optional<WeightColumn> weights;

  private record Watched(int column, String name, boolean inModel, Tally tally) {}

  /** The profiles by falling effect size, and a sentence on the columns that have none. */
  record Ranking(List<Profile> profiles, Optional<String> note) {}

  /** Watches the chosen columns, or all, but never the response or the weights. */
  Profiler(
      Encoding encoding,
      Solution solution,
      List<Column> columns,
      Optional<List<String>> chosen,
      Optional<WeightColumn> weights) {
    this.weights = weights;
    boolean sampling = weights.filter(column -> !column.frequencies()).isPresent();
    int response = ColumnNames.find(columns, encoding.response());
    int event =
        encoding
            .outcome()
            .companion()
            .filter(name -> !encoding.outcome().sized())
            .map(name -> ColumnNames.lookUp(columns, name))
            .orElse(-1);
    List<Integer> covariates =
        encoding.covariates().stream().map(one -> ColumnNames.lookUp(columns, one.name())).toList();
    // Rows where the lines meet all go to the likelier group, which only looks like a profile.
    List<Integer> misleading =
        solution.differingTerms(encoding).stream()
            .filter(term -> !solution.membershipFollowsCovariates())
            .map(term -> covariates.get(encoding.terms().get(term).covariate()))
            .toList();
    int groups = solution.groups().size();
    OwnOutput ownOutput = new OwnOutput(encoding, solution, columns);
    for (int index : indices(columns, chosen)) {
      if (index == response
          || index == event
          || weights.filter(column -> column.index() == index).isPresent()) {
        continue;
      }
      String name = columns.get(index).name();
      ColumnType type = columns.get(index).type();
      boolean inModel = covariates.contains(index);
      if (type == ColumnType.OTHER) {
        omit(Omission.OTHER_TYPE, name);
      } else if (type == ColumnType.DATE
          || type == ColumnType.TIME
          || (inModel
              && encoding.covariates().get(covariates.indexOf(index)).dates().isPresent())) {
        omit(Omission.DATES, name);
      } else if (misleading.contains(index)) {
        omit(Omission.DIFFERING_EFFECT, name);
      } else if (!inModel && ownOutput.added(index)) {
        omit(Omission.OWN_OUTPUT, name);
      } else {
        Tally tally =
            type.isNumeric()
                ? new NumberTally(
                    index, groups, !inModel && ColumnNames.suggestsIdentifier(name), sampling)
                : new CategoryTally(
                    index,
                    groups,
                    type == ColumnType.FLAG,
                    ownOutput.namedAsSubgroup(index),
                    sampling);
        watched.add(new Watched(index, name, inModel, tally));
      }
    }
  }

  /** The places of the chosen columns; refuses a name that the table does not have. */
  static List<Integer> indices(List<Column> columns, Optional<List<String>> chosen) {
    return chosen
        .map(names -> names.stream().mapToInt(name -> ColumnNames.find(columns, name)))
        .orElseGet(() -> IntStream.range(0, columns.size()))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  private void omit(Omission omission, String name) {
    omitted.computeIfAbsent(omission, unused -> new ArrayList<>()).add(name);
  }

  /** Leaves out the column that names the subjects, and gives those that are still watched. */
  List<Integer> without(SubjectColumn subject) {
    watched.stream()
        .filter(one -> one.column() == subject.index())
        .forEach(one -> omit(Omission.IDENTIFIER, one.name()));
    watched.removeIf(one -> one.column() == subject.index());
    return watched.stream().map(Watched::column).toList();
  }

  /** Takes a row with its subgroup, or with {@link Tally#NO_GROUP}. */
  void add(Row row, int group) {
    double weight = weights.isPresent() ? weights.get().read(row) : 1;
    for (int at = 0; at < watched.size(); at++) {
      Watched one = watched.get(at);
      if (!row.isMissing(one.column())) {
        one.tally().add(row, group, weight);
      }
    }
  }

  /** Ends the pass. */
  Ranking finish() {
    List<Watched> kept = new ArrayList<>();
    for (Watched one : watched) {
      one.tally().omission().ifPresentOrElse(why -> omit(why, one.name()), () -> kept.add(one));
    }
    List<Tally.Summary> summaries = kept.stream().map(one -> one.tally().summary()).toList();
    double[] adjusted =
        Holm.adjust(summaries.stream().mapToDouble(Tally.Summary::pValue).toArray());
    List<Profile> profiles = new ArrayList<>();
    for (int at = 0; at < adjusted.length; at++) {
      Tally.Summary summary = summaries.get(at);
      profiles.add(
          new Profile(
              kept.get(at).name(),
              kept.get(at).inModel(),
              summary.effectSize(),
              summary.pValue(),
              adjusted[at],
              summary.rows(),
              summary.lines()));
    }
    // Rounded, so that the order of the rows, which moves the last digits, cannot decide a tie.
    profiles.sort(
        Comparator.<Profile>comparingLong(profile -> -Math.round(1e9 * profile.effectSize()))
            .thenComparingLong(profile -> Math.round(1e9 * profile.pValue()))
            .thenComparing(Profile::column));
    return new Ranking(profiles, note());
  }

  private Optional<String> note() {
    List<String> parts = new ArrayList<>();
    omitted.forEach(
        (omission, names) ->
            parts.add(Quoted.names(names, MOST_NAMED) + " (" + omission.reason() + ")"));
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("Left out of the profiles: " + String.join("; ", parts) + ".");
  }
}
