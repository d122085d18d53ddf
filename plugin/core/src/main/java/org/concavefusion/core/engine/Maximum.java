package org.concavefusion.core.engine;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;

/**
 * A mixture at its maximum, with the information that its standard errors come from.
 *
 * @param information absent where the arithmetic failed
 * @param informationShare that on a shift of all locations, over what known groups would give
 * @param scatter of the score, under sampling weights
 */
public record Maximum(
    Fit fit,
    Sums sums,
    Optional<Symmetric> information,
    double informationShare,
    Optional<Sums> scatter) {
  /** A promised gain below this leaves every estimate within a fiftieth of its standard error. */
  private static final double CONVERGED = 2e-4;

  /** Taken where the likelihood is not yet concave or a Newton step fails. */
  private static final int EM_ITERATIONS = 6;

  private static final int SCORING_STEPS = 40;

  /** Short steps take so many to an effect that only its ridge keeps finite. */
  private static final int DAMPED_STEPS = 200;

  /**
   * Newton's method from a start near the maximum, in at most so many steps. It needs three or four
   * passes over the units where EM needs dozens.
   */
  public static Maximum of(Observations units, Mixture start, int steps, Job job) {
    Ascent ascent = new Ascent(units, start.form(), job);
    Mixture mixture = start;
    Sums sums = ascent.sum(mixture, Observations.Curvature.OBSERVED);
    boolean settled = false;
    for (int taken = 0; ; taken++) {
      job.progress(1 - Math.scalb(1.0, -taken), "Estimating the coefficients");
      Optional<Symmetric> information = sums.factored();
      double[] score = sums.scores();
      double[] step = information.map(factor -> factor.solve(score)).orElse(score);
      double promise =
          information.isEmpty() ? Double.NaN : Vectors.dot(score, step, step.length) / 2;
      settled |= promise < CONVERGED;
      if (settled || taken == steps) {
        if (information.isEmpty()) {
          // Without a proper peak, the scores' outer product estimates the same matrix.
          information = ascent.sum(mixture, Observations.Curvature.OUTER).factored();
        }
        return new Maximum(
            new Fit(mixture, sums.level(), settled),
            sums,
            information,
            share(start.form(), sums),
            ascent.scatter(mixture, Optional.empty()));
      }
      if (information.isPresent()) {
        Mixture next = ascent.stepped(mixture, step, 1);
        Sums nextSums = ascent.sum(next, Observations.Curvature.OBSERVED);
        if (nextSums.level() > sums.level() + promise / 10) {
          mixture = next;
          sums = nextSums;
          continue;
        }
      }
      Fit fallback = ascent.improve(mixture, EM_ITERATIONS);
      settled = fallback.settled() || fallback.failed();
      mixture = fallback.mixture();
      sums = ascent.sum(mixture, Observations.Curvature.OBSERVED);
    }
  }

  /** The maximum with the groups known, to all digits. Under normal errors it is least squares. */
  public static Maximum given(Observations units, Mixture start, Labels labels, Job job) {
    Ascent ascent = new Ascent(units, start.form(), job);
    if (!start.form().family().direct()) {
      job.progress(0, "Estimating the coefficients");
      return at(ascent, ascent.settle(start, labels, DAMPED_STEPS, 1e-10), labels);
    }
    Mixture mixture = ascent.relocated(start, labels);
    Sums sums = ascent.sum(mixture, labels);
    for (int taken = 0; taken < SCORING_STEPS; taken++) {
      job.progress(1 - Math.scalb(1.0, -taken), "Estimating the coefficients");
      Mixture next = ascent.advance(mixture, sums);
      double[] move = next.values();
      Vectors.addScaled(-1, mixture.values(), move, move.length);
      if (!(Vectors.dot(sums.scores(), move, move.length) > 1e-12)) {
        break;
      }
      mixture = next;
      sums = ascent.sum(mixture, labels);
    }
    return new Maximum(
        new Fit(mixture, sums.level(), true),
        sums,
        sums.factored(),
        1,
        ascent.scatter(mixture, Optional.of(labels)));
  }

  /** The information at a mixture, with the groups known. */
  public static Maximum at(Observations units, Mixture mixture, Labels labels, Job job) {
    return at(new Ascent(units, mixture.form(), job), mixture, labels);
  }

  private static Maximum at(Ascent ascent, Mixture mixture, Labels labels) {
    Sums sums = ascent.information(mixture, labels);
    return new Maximum(
        new Fit(mixture, sums.level(), true),
        sums,
        sums.factored().or(() -> ascent.sum(mixture, labels).factored()),
        1,
        ascent.scatter(mixture, Optional.of(labels)));
  }

  private static double share(Form form, Sums sums) {
    int intercepts = form.constant(Family.LOCATION).own() ? form.groups() : 1;
    double observed = 0;
    for (int group = 0; group < intercepts; group++) {
      for (int other = 0; other < intercepts; other++) {
        observed += sums.curvature(form.place(0, group), form.place(0, other));
      }
    }
    return sums.known() > 0 ? observed / sums.known() : 1;
  }

  /**
   * Multiplies by the estimates' covariance: the inverse information, or under sampling weights the
   * sandwich.
   */
  public Optional<UnaryOperator<double[]>> covariance() {
    return information.map(
        inverse ->
            vector ->
                scatter
                    .map(middle -> inverse.solve(middle.times(inverse.solve(vector))))
                    .orElseGet(() -> inverse.solve(vector)));
  }

  public Mixture mixture() {
    return fit.mixture();
  }
}
