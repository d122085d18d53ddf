package org.concavefusion.benchmarks.study;

import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.settings.FitSettings;

/** The Learner's answer for a design, and what it says of the design's rows. */
final class Fit {
  private final Design design;
  private final Findings findings;
  private final Solution solution;
  private final Scorer scorer;
  private final double[] terms;

  private Fit(Design design, Findings findings, int chosen) {
    this.design = design;
    this.findings = findings;
    solution = findings.solutions().get(chosen);
    scorer = Scorer.of(design.encoding(), solution, findings.wildDistance());
    terms = new double[design.terms()];
  }

  /** Fits on this thread. A failure is reported with the name, so that it can be repeated. */
  static Fit of(Design design, FitSettings.Builder settings, String name) {
    try {
      Findings findings = Learner.fit(design, settings.build(), Job.silent());
      return new Fit(design, findings, findings.choice().solution());
    } catch (RuntimeException e) {
      throw new IllegalStateException("The fit failed for " + name + ".", e);
    }
  }

  /** The same findings, read at another of their solutions. */
  Fit at(int otherSolution) {
    return new Fit(design, findings, otherSolution);
  }

  Findings findings() {
    return findings;
  }

  Solution solution() {
    return solution;
  }

  int groups() {
    return solution.groups().size();
  }

  int[] labels() {
    return scorer.groups(design);
  }

  /** The prediction for a row, valid until the next call. */
  Prediction score(int row) {
    for (int term = 0; term < terms.length; term++) {
      terms[term] = design.column(term)[row];
    }
    return scorer.score(design.response()[row], terms);
  }
}
