package org.concavefusion.core.prediction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.FusedGroups;

/** Lets a prediction give every fitted subject the group that the fusion gave it. */
public final class FusedSubjects {
  /** A lead in probability below this could be lost to another order of sums. */
  private static final double ROUNDING = 1e-6;

  private FusedSubjects() {}

  /** The likeliest group, with an exception for each subject whose own is not clearly that. */
  public static FusedGroups rule(
      Design design, Equation equation, IntUnaryOperator groupOfSubject, Job job) {
    Panel panel = design.panel().orElseThrow();
    Scorer scorer = Scorer.of(design.encoding(), equation);
    double[] terms = new double[design.terms()];
    Map<Long, Integer> exceptions = new HashMap<>();
    for (int subject = 0; subject < panel.count(); subject++) {
      job.checkCancelled();
      int group = groupOfSubject.applyAsInt(subject);
      if (!(scorer.score(design, panel.from(subject), terms).probability(group) > 0.5 + ROUNDING)) {
        exceptions.put(fingerprint(design, subject), group);
      }
    }
    return new FusedGroups(List.of(), List.of(), List.of(), exceptions);
  }

  /** A subject's standing, in the group that the fusion gave it if it is an exception. */
  static Standing kept(FusedGroups rule, Design design, int subject, Standing likeliest) {
    return new Standing(
        rule.exceptions().getOrDefault(fingerprint(design, subject), likeliest.group()),
        likeliest.probabilities(),
        likeliest.effects(),
        likeliest.doubt(),
        likeliest.wild());
  }

  /** Identifies a subject by its rows that have a response. Part of the model format. */
  private static long fingerprint(Design design, int subject) {
    Panel panel = design.panel().orElseThrow();
    double[] terms = new double[design.terms()];
    long sum = 0;
    for (int row = panel.from(subject); row < panel.to(subject); row++) {
      design.loadRow(row, terms);
      double response = design.response()[row];
      sum += Double.isNaN(response) ? 0 : FusedGroups.fingerprint(response, terms);
    }
    return sum;
  }
}
