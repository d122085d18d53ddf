package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;

/**
 * How the default method did on one sample.
 *
 * @param rightSign whether the slope of the first covariate has its true sign
 * @param rightEffects whether each group's own effect is within an error deviation of a true one
 * @param rightFlags whether the rows flagged as wild are exactly the wild ones
 */
record Trial(
    long seed,
    int groups,
    boolean rightGroups,
    double rand,
    double bestRand,
    boolean rightSign,
    boolean rightEffects,
    boolean rightFlags,
    List<String> warnings) {

  static Trial of(Case row, long seed) {
    Sample sample = row.draw(seed);
    Fit fit = Fit.of(sample.design(), row.settings(), row.id() + ", seed " + seed);
    Findings findings = fit.findings();
    int[] labels = new int[row.rows()];
    boolean rightFlags = true;
    for (int i = 0; i < labels.length; i++) {
      Prediction prediction = fit.score(i);
      labels[i] = prediction.group();
      rightFlags &= prediction.wild() == sample.isWild(i);
    }
    int[] truth = sample.truth();
    return new Trial(
        seed,
        fit.groups(),
        fit.groups() == row.scenario().groups(),
        Agreement.rand(labels, truth),
        Agreement.rand(sample.bestPossible(), truth),
        fit.solution().common().get(0).value() * sample.common()[0] > 0,
        fit.solution().groups().stream().allMatch(group -> hasTrueEffect(group, sample)),
        rightFlags,
        Stream.concat(findings.warnings().stream(), findings.choice().warnings().stream())
            .toList());
  }

  private static boolean hasTrueEffect(Group group, Sample sample) {
    int last = group.own().size() - 1;
    return IntStream.range(0, sample.scenario().groups())
        .anyMatch(
            k -> Math.abs(group.own().get(last).value() - sample.own(k)[last]) < Scenario.SIGMA);
  }

  boolean warnsOf(String cause) {
    return warnings.stream().anyMatch(warning -> warning.contains(cause));
  }
}
