package org.concavefusion.core.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;

/** Assigns every row as a prediction will, and counts and measures the groups that result. */
public final class Tally {
  // What is summed for each group: over the rows assigned to it, then by probability.
  private static final int ROWS = 0;
  private static final int TAME_ROWS = 1;
  private static final int DISTANCES = 2;
  private static final int SQUARES = 3;
  private static final int DOUBT = 4;
  private static final int WEIGHT = 5;
  private static final int RESPONSES = 6;
  private static final int EXPECTED = 7;

  // And over the subjects, by their first row.
  private static final int SUBJECTS = 8;
  private static final int SUBJECT_WEIGHT = 9;
  private static final int SUBJECT_DOUBT = 10;
  private static final int TAME_WEIGHT = 11;
  private static final int WIDTH = 12;

  private final Design design;
  private final Equation equation;
  private final Optional<FusedGroups> fused;
  private final boolean[] wild;
  private final int groups;
  private final double[] sums;

  Tally(Design design, Equation equation, Job job) {
    this(design, equation, Optional.empty(), job);
  }

  /** The same where the fusion itself may have assigned the subjects. */
  Tally(Design design, Equation equation, Optional<FusedGroups> fused, Job job) {
    this.fused = fused;
    this.design = design;
    this.equation = equation;
    groups = equation.corrections().size();
    wild = new boolean[design.rows()];
    sums = Chunks.sum(design.rows(), job, this::sum);
  }

  private double[] sum(int from, int to) {
    Scorer scorer = Scorer.of(design.encoding(), equation, fused);
    double[] partial = new double[WIDTH * groups];
    double[] terms = new double[design.terms()];
    Optional<Panel> panel = design.panel();
    for (int row = from; row < to; row++) {
      Prediction prediction = scorer.score(design, row, terms);
      if (panel.isPresent() && panel.get().from(panel.get().of(row)) == row) {
        addSubject(prediction, partial);
      }
      double count = design.counted() ? design.weight(row) : 1;
      partial[WIDTH * prediction.group() + ROWS] += count;
      wild[row] = prediction.wild();
      if (!wild[row]) {
        partial[WIDTH * prediction.group() + TAME_ROWS] += count;
        add(prediction, design.weight(row), partial);
      }
    }
    return partial;
  }

  private void addSubject(Prediction prediction, double[] partial) {
    partial[WIDTH * prediction.group() + SUBJECTS]++;
    for (int group = 0; group < groups; group++) {
      double share = prediction.probability(group);
      partial[WIDTH * group + SUBJECT_WEIGHT] += share;
      partial[WIDTH * group + SUBJECT_DOUBT] -= share > 0 ? share * Math.log(share) : 0;
    }
  }

  private void add(Prediction prediction, double weight, double[] partial) {
    double residual = prediction.residual();
    partial[WIDTH * prediction.group() + TAME_WEIGHT] += weight;
    partial[WIDTH * prediction.group() + DISTANCES] += weight * Math.abs(residual);
    partial[WIDTH * prediction.group() + SQUARES] += weight * residual * residual;
    for (int group = 0; group < groups; group++) {
      double share = prediction.probability(group);
      if (share > 1e-9) {
        partial[WIDTH * group + DOUBT] -= share < 1 ? weight * share * Math.log(share) : 0;
        partial[WIDTH * group + WEIGHT] += weight * share;
        partial[WIDTH * group + RESPONSES] += weight * share * prediction.response();
        partial[WIDTH * group + EXPECTED] += weight * share * prediction.predictionUnder(group);
      }
    }
  }

  private double of(int sum, int group) {
    return sums[WIDTH * group + sum];
  }

  private double of(int sum) {
    return IntStream.range(0, groups).mapToDouble(group -> of(sum, group)).sum();
  }

  private List<Double> ratios(int above, IntToDoubleFunction below) {
    return IntStream.range(0, groups)
        .mapToObj(
            group ->
                below.applyAsDouble(group) > 0 ? of(above, group) / below.applyAsDouble(group) : 1)
        .toList();
  }

  /** How many rows are far from every group. */
  public int wildRows() {
    return design.represented() - (int) Math.round(of(TAME_ROWS));
  }

  double wildWeight() {
    return IntStream.range(0, wild.length).filter(this::isWild).mapToDouble(design::weight).sum();
  }

  /** Whether a row is. */
  public boolean isWild(int row) {
    return wild[row];
  }

  /** Whether some group has no row, wild ones aside. */
  public boolean hasEmptyGroup() {
    return IntStream.range(0, groups).anyMatch(group -> of(TAME_ROWS, group) == 0);
  }

  int size(int group) {
    return (int) Math.round(of(ROWS, group));
  }

  /** A group's subjects, or else its rows. */
  int units(int group) {
    return design.panel().isPresent() ? (int) of(SUBJECTS, group) : size(group);
  }

  List<Double> shares() {
    int ofSubjects = fused.isPresent() ? SUBJECTS : SUBJECT_WEIGHT;
    int weight = design.panel().isPresent() ? ofSubjects : WEIGHT;
    double total = of(weight);
    return ratios(weight, group -> total);
  }

  /** Each group's mean response. */
  List<Double> means() {
    return ratios(RESPONSES, group -> of(WEIGHT, group));
  }

  /** The factors that make each group's expected responses add up to its rows'. */
  List<Double> corrections() {
    return ratios(RESPONSES, group -> of(EXPECTED, group));
  }

  /** Each group's mean squared residual. */
  List<Double> variances() {
    return ratios(SQUARES, group -> of(TAME_WEIGHT, group));
  }

  double entropy() {
    if (design.panel().isPresent() && groups > 1) {
      return 1 - of(SUBJECT_DOUBT) / (of(SUBJECTS) * Math.log(groups));
    }
    return groups > 1 ? 1 - of(DOUBT) / (of(TAME_WEIGHT) * Math.log(groups)) : Double.NaN;
  }

  /** With each row's own group, and without the wild rows. */
  double rSquared() {
    double mean = of(RESPONSES) / of(WEIGHT);
    double[] response = design.response();
    double squares = 0;
    for (int row = 0; row < response.length; row++) {
      squares +=
          wild[row] ? 0 : design.weight(row) * (response[row] - mean) * (response[row] - mean);
    }
    return squares > 0 ? 1 - of(SQUARES) / squares : 1;
  }

  /** Takes each group's intercept and effects, of which only those that differ count. */
  double daviesBouldin(Refinement.Effects effects) {
    List<Term> terms = effects.differing().stream().map(design.encoding().terms()::get).toList();
    Encoding own = new Encoding("", List.of(), terms, terms.size(), true);
    double[][] lines = new double[groups][terms.size() + 1];
    for (int group = 0; group < groups; group++) {
      List<Estimate> line = effects.lines().get(group);
      Arrays.setAll(
          lines[group], at -> line.get(at == 0 ? 0 : effects.differing().get(at - 1) + 1).value());
    }
    List<Double> scatters = ratios(DISTANCES, group -> of(TAME_WEIGHT, group));
    double sum = 0;
    for (int group = 0; group < groups; group++) {
      double worst = 0;
      for (int other = 0; other < groups; other++) {
        double scatter = scatters.get(group) + scatters.get(other);
        worst =
            other == group
                ? worst
                : Math.max(worst, scatter / own.distance(lines[group], lines[other]));
      }
      sum += worst;
    }
    return groups > 1 && Double.isFinite(sum) ? sum / groups : Double.NaN;
  }
}
