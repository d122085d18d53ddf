package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.mixture.Estimates;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Newton;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;

/** A candidate estimated in full on some rows, with the rows that it finds wild. */
record Finished(Solution solution, Tally tally, double wildDistance) {
  /** The Newton steps for the answer, and for an alternative that is only offered. */
  static final int ANSWER_STEPS = 12;

  static final int ALTERNATIVE_STEPS = 1;

  Finished withDoubts(List<String> doubts) {
    return new Finished(solution.withDoubts(doubts), tally, wildDistance);
  }

  /** A mixture taken to its maximum, unless that empties a group that was asked for. */
  static Finished mixture(
      Design design,
      Mixture start,
      Optional<Candidate.Flaw> flaw,
      double criterion,
      int steps,
      Job job) {
    Newton maximum = Newton.maximise(design, start, steps, job);
    Mixture mixture = maximum.fit().mixture();
    double scale = 0;
    for (int group = 0; group < mixture.groups(); group++) {
      scale = Math.max(scale, mixture.scale(group));
    }
    double wildDistance =
        mixture
            .form()
            .frame()
            .wildDistance(
                mixture.form().shape(),
                scale * mixture.form().frame().responseUnit(),
                mixture.groups());
    Solution solution =
        Estimates.of(maximum, design.encoding(), design.rows())
            .solution(criterion, flaw.map(Candidate.Flaw::clause));
    Tally tally = new Tally(design, solution, wildDistance, job);
    if (steps > 0 && tally.hasEmptyGroup()) {
      return mixture(design, start, flaw, criterion, 0, job);
    }
    return new Finished(tally.measured(), tally, wildDistance);
  }

  /**
   * Ordinary least squares on the rows within reach of a robust line, given by its coefficients.
   */
  static Finished oneGroup(
      Design design, Baseline robust, double wildDistance, double criterion, Job job) {
    Tally screen =
        new Tally(
            design, solution(design.encoding(), robust, List.of(), criterion), wildDistance, job);
    LeastSquares fit = LeastSquares.fit(design, row -> screen.isWild(row) ? 0 : 1, job);
    Baseline baseline = fit.baseline();
    Encoding encoding = design.encoding();
    List<Double> covariance = new ArrayList<>();
    for (int a = 0;
        encoding.ownCount() <= Solution.COVARIANCE_LIMIT && a < encoding.ownCount();
        a++) {
      for (int b = 0; b < encoding.ownCount(); b++) {
        covariance.add(
            baseline.sigma()
                * baseline.sigma()
                * fit.covariance(encoding.ownTerm(a) + 1, encoding.ownTerm(b) + 1));
      }
    }
    Tally tally =
        new Tally(design, solution(encoding, baseline, covariance, criterion), wildDistance, job);
    return new Finished(tally.measured(), tally, wildDistance);
  }

  private static Solution solution(
      Encoding encoding, Baseline line, List<Double> covariance, double criterion) {
    List<Estimate> own = new ArrayList<>();
    for (int index = 0; index < encoding.ownCount(); index++) {
      own.add(line.coefficients().get(encoding.ownTerm(index) + 1));
    }
    List<Estimate> common = new ArrayList<>();
    for (int index = 0; index < encoding.commonCount(); index++) {
      common.add(line.coefficients().get(encoding.commonTerm(index) + 1));
    }
    return new Solution(
        List.of(new Group(0, own, line.sigma(), List.of(0.0))),
        common,
        ErrorShape.NORMAL,
        covariance,
        line.degreesOfFreedom(),
        line.sigma(),
        criterion,
        0,
        line.rSquared(),
        Double.NaN,
        Optional.empty(),
        Optional.empty());
  }
}
