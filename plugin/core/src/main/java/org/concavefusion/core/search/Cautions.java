package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;

/** Checks an answer against the rows of the search, and words what the analyst should know. */
final class Cautions {
  /** A response with no more values than this is a rating or a count rather than a measurement. */
  private static final int FEW_VALUES = 10;

  /** An effect needs at least so many rows to compare the others with. */
  private static final double LEAST_CONTRAST = 1.5;

  private final Ground ground;
  private final Encoding encoding;
  private final Finished answer;
  private final Solution solution;
  private final Design tame;
  private final double[] recorded;
  private final double[] residuals;
  private final int[] labels;
  private final double[][] probabilities;

  Cautions(Ground ground, Finished answer) {
    this.ground = ground;
    this.answer = answer;
    solution = answer.solution();
    Design sample = ground.sample();
    encoding = sample.encoding();
    Scorer scorer = Scorer.of(encoding, solution, answer.wildDistance() + ground.rounding().step());
    double[] terms = new double[sample.terms()];
    double[] found = new double[sample.rows()];
    int[] groups = new int[sample.rows()];
    int[] rows = new int[sample.rows()];
    probabilities = new double[solution.groups().size()][sample.rows()];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      sample.loadRow(row, terms);
      Prediction prediction = scorer.score(sample.response()[row], terms);
      if (!prediction.wild()) {
        found[count] = prediction.residual();
        groups[count] = prediction.group();
        for (int group = 0; group < probabilities.length; group++) {
          probabilities[group][count] = prediction.probability(group);
        }
        rows[count++] = row;
      }
    }
    tame = sample.select(Arrays.copyOf(rows, count));
    recorded =
        Arrays.stream(rows, 0, count)
            .mapToDouble(row -> ground.recorded().response()[row])
            .toArray();
    residuals = Arrays.copyOf(found, count);
    labels = Arrays.copyOf(groups, count);
  }

  /** What holds for the table, whichever solution is picked. */
  List<String> onTable() {
    List<String> warnings = new ArrayList<>();
    String response = "'" + encoding.response() + "'";
    Rounding rounding = ground.rounding();
    if (rounding.step() > 0 && rounding.distinct() <= FEW_VALUES) {
      warnings.add(
          "The response "
              + response
              + " has only "
              + rounding.distinct()
              + " different values. Such a rounded"
              + " response can hide subgroups or imitate them; use a finer measurement if you have one.");
    } else if (rounding.piled()) {
      warnings.add(
          Math.round(100 * rounding.pileShare())
              + "% of the rows have the same value of "
              + response
              + ", "
              + Words.number(rounding.pile())
              + ". If that is a floor, a cap or a code for 'unknown', it can"
              + " imitate a subgroup; try again without those rows.");
    } else if (rounding.step() > solution.sigma()) {
      warnings.add(
          "The response "
              + response
              + " is rounded to steps of "
              + Words.number(rounding.step())
              + ", which is coarse beside its noise. Subgroups less than two steps apart cannot be found.");
    }
    if (solution.sigma()
        <= Math.max(
            ground.exactness(), 2 * ground.frame().leastScale() * ground.frame().responseUnit())) {
      warnings.add(
          "The model fits "
              + response
              + " exactly, so standard errors and p-values mean nothing. Check whether"
              + " the response was computed from the covariates.");
    } else if (tame.rows() > 2 * tame.terms() + 10) {
      addPatterns(warnings, response);
    }
    return warnings;
  }

  private void addPatterns(List<String> warnings, String response) {
    List<Integer> bent = Curves.bent(tame, residuals);
    if (!bent.isEmpty()) {
      warnings.add(
          "The relation between "
              + response
              + " and "
              + names(bent)
              + " is curved, not a straight line. A curve"
              + " can hide subgroups or imitate them; add a squared column or take logarithms, and run again.");
      return;
    }
    double[] scaled = residuals.clone();
    for (int row = 0; row < scaled.length; row++) {
      scaled[row] *= solution.sigma() / solution.groups().get(labels[row]).scale();
    }
    List<Integer> fanned = Curves.fanned(tame, scaled);
    if (!fanned.isEmpty()) {
      warnings.add(
          "The spread (variance) of "
              + response
              + " changes with "
              + names(fanned)
              + ". That can hide subgroups"
              + " or imitate them, and makes the intervals less exact. Try the logarithm of the response"
              + (encoding.differing() == 0
                  ? ", or let the effect differ between subgroups."
                  : "."));
    }
  }

  private String names(List<Integer> terms) {
    Set<String> names = new LinkedHashSet<>();
    for (int term : terms) {
      names.add(term == Curves.FITTED ? "the covariates together" : "'" + column(term) + "'");
    }
    return Words.list(List.copyOf(names));
  }

  private String column(int term) {
    return encoding.covariates().get(encoding.terms().get(term).covariate()).name();
  }

  /** What holds for this solution only, given the method's own choice of a number of groups. */
  List<String> onAnswer(int preferred) {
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
              + " more than "
              + Words.number(answer.wildDistance())
              + " from "
              + (solution.groups().size() == 1 ? "the regression line" : "every subgroup")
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
            .mapToDouble(row -> recorded[row])
            .sorted()
            .toArray();
    if (responses.length >= 5
        && ground.rounding().distinct() > FEW_VALUES
        && !ground.rounding().piled()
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
    if (encoding.differing() != 1 || !encoding.interceptDiffers()) {
      return;
    }
    double[] arms = Quantiles.sorted(ground.sample().column(0));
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
