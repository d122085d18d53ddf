package org.concavefusion.core.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.estimation.Estimation;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.selection.Arms;

/** Checks an answer against the rows of the search, and words what the analyst should know. */
public final class Cautions {
  /** An effect needs at least so many rows to compare the others with. */
  private static final double LEAST_CONTRAST = 1.5;

  private final Ground ground;
  private final Encoding encoding;
  private final Estimation answer;
  private final Solution solution;
  private final Design tame;
  private final int[] labels;
  private final double[][] probabilities;

  /** Takes the answer, as it was estimated and as it is reported. */
  public Cautions(Estimation answer, Solution solution) {
    this.ground = answer.ground();
    this.answer = answer;
    this.solution = solution;
    Design sample = ground.recorded();
    encoding = sample.encoding();
    Scorer scorer = Scorer.of(encoding, answer.equation());
    double[] terms = new double[sample.terms()];
    int[] groups = new int[sample.rows()];
    int[] rows = new int[sample.rows()];
    probabilities = new double[solution.groups().size()][sample.rows()];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      Prediction prediction = scorer.score(sample, row, terms);
      if (!prediction.wild()) {
        groups[count] = prediction.group();
        for (int group = 0; group < probabilities.length; group++) {
          probabilities[group][count] = prediction.probability(group);
        }
        rows[count++] = row;
      }
    }
    tame = sample.select(Arrays.copyOf(rows, count));
    labels = Arrays.copyOf(groups, count);
  }

  /** What holds for this solution only, given the method's own choice of a number of groups. */
  public List<String> onAnswer(int preferred) {
    Optional<String> doubt = solution.rejection();
    if (doubt.isEmpty() && preferred < solution.groups().size()) {
      doubt =
          Optional.of(
              "the data favour " + (preferred == 1 ? "no subgroups" : preferred + " subgroups"));
    }
    List<String> warnings = new ArrayList<>();
    int wild = answer.tally().wildRows();
    if (wild > 0) {
      warnings.add(
          Words.count(wild, "row")
              + " of "
              + Words.whole(solution.rowsFitted())
              + (wild == 1 ? " lies" : " lie")
              + (answer.equation().evenSpread() && solution.subjects().isEmpty()
                  ? " more than " + Words.number(answer.equation().wildDistance())
                  : " far")
              + " from "
              + (solution.groups().size() == 1 ? "the regression line" : "every subgroup")
              + (solution.subjects().isPresent() ? " or from their subject's other rows" : "")
              + " in '"
              + encoding.response()
              + "', and did not shape the estimates. The output marks such rows as outliers; check for mistyped values.");
    }
    doubt.ifPresent(
        reason ->
            warnings.add(
                "This model has "
                    + solution.groups().size()
                    + " subgroups because that number was asked for, but "
                    + reason
                    + "."));
    for (int index = 0; solution.groups().size() > 1 && index < solution.groups().size(); index++) {
      int size = solution.groups().get(index).size();
      if (size < Math.max(5, 3 * encoding.ownCount())) {
        warnings.add(
            Group.name(index)
                + " has only "
                + Words.count(size, "row")
                + ", too few to estimate its "
                + (encoding.ownCount() == 1 ? "coefficient" : encoding.ownCount() + " coefficients")
                + " with any confidence.");
      } else {
        addConstantTreatments(warnings, index);
        addCode(warnings, index);
      }
    }
    addMeetingUnderTreatment(warnings);
    return warnings;
  }

  /** What the rows left open about the arms of a treatment. */
  public static List<String> onArms(Arms.Settled settled, Encoding encoding) {
    String names =
        Words.list(
            IntStream.range(0, encoding.differing())
                .mapToObj(term -> "'" + encoding.columnOf(term) + "'")
                .distinct()
                .toList());
    List<String> warnings = new ArrayList<>();
    if (settled.levelInDoubt()) {
      warnings.add(
          "The subgroups were taken to have the same level at one value of "
              + names
              + ", but there are signs that they differ a little there too. If they do, their own"
              + " effects are less certain than the intervals say. More rows would settle it.");
    }
    if (settled.matchInDoubt()) {
      warnings.add(
          "The data cannot say which subgroup at one value of "
              + names
              + " is which at another: matched the other way round, they fit about as well. Their own"
              + " effects may therefore be far off, whatever the intervals say. A covariate that"
              + " foretells the subgroup would settle it.");
    }
    return warnings;
  }

  /** Rows count by their probability: where two lines meet, a row is evidence for both. */
  private void addConstantTreatments(List<String> warnings, int group) {
    for (int term = 0; term < encoding.differing(); term++) {
      double[] values = tame.column(term);
      int surest = 0;
      for (int row = 0; row < values.length; row++) {
        surest = probabilities[group][row] > probabilities[group][surest] ? row : surest;
      }
      double same = 0;
      double other = 0;
      for (int row = 0; row < values.length; row++) {
        same += values[row] == values[surest] ? probabilities[group][row] : 0;
        other += values[row] == values[surest] ? 0 : probabilities[group][row];
      }
      if (other < LEAST_CONTRAST && same > other) {
        warnings.add(
            "'"
                + encoding.name(term)
                + "' does not vary within "
                + Group.name(group)
                + ", so its effect in that subgroup rests on no comparison. Do not rely on it.");
      }
    }
  }

  private void addCode(List<String> warnings, int group) {
    double[] responses =
        IntStream.range(0, labels.length)
            .filter(row -> labels[row] == group)
            .mapToDouble(row -> tame.response()[row])
            .sorted()
            .toArray();
    if (responses.length >= 5
        && ground.family().direct()
        && !Assumptions.coarse(ground.ties())
        && !Assumptions.piled(ground.ties())
        && Quantiles.at(responses, 0.1) == Quantiles.at(responses, 0.9)) {
      warnings.add(
          "The rows of "
              + Group.name(group)
              + " have the same value of '"
              + encoding.response()
              + "', "
              + Words.number(Quantiles.at(responses, 0.5))
              + ". If that is a code for 'unknown', make those cells empty and run again.");
    }
  }

  /** Groups that part without a treatment and meet under it look just like one untreated group. */
  private void addMeetingUnderTreatment(List<String> warnings) {
    if (!answer.equation().measured()
        || encoding.differing() != 1
        || !encoding.interceptDiffers()) {
      return;
    }
    double[] arms = Quantiles.sorted(ground.recorded().column(0));
    if (Quantiles.distinct(arms) != 2) {
      return;
    }
    for (int a = 0; a < solution.groups().size(); a++) {
      for (int b = a + 1; b < solution.groups().size(); b++) {
        if (gap(a, b, arms[arms.length - 1]) < solution.sigma()
            && gap(a, b, arms[0]) > solution.sigma()) {
          warnings.add(
              Group.name(a)
                  + " and "
                  + Group.name(b)
                  + " cannot be told apart under '"
                  + encoding.name(0)
                  + "'. Either it brings them to the same level, or '"
                  + encoding.name(0)
                  + "' does not vary within one of them, whose effect then means nothing. Check who was treated.");
          return;
        }
      }
    }
  }

  private double gap(int a, int b, double value) {
    double[] first = Estimate.values(solution.groups().get(a).own());
    double[] second = Estimate.values(solution.groups().get(b).own());
    return Math.abs(first[0] - second[0] + value * (first[1] - second[1]));
  }
}
