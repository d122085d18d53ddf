package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Newton;

/**
 * Which group in one arm of a treatment is which in another.
 *
 * <p>No row is seen in two arms, so only the groups' sizes, scales and covariates match them up.
 * Each way to match them is a maximum of its own, with other effects, and EM cannot get from one to
 * the next.
 *
 * @param mixture the likeliest way, or a nearly as likely one in which the groups keep their order
 * @param lead over the likeliest other way, in the criterion; infinite where there is none
 */
record Matching(Mixture mixture, double lead) {
  /** In error scales: exchanging levels that are nearer than this hardly changes an effect. */
  private static final double APART = 0.5;

  /** Newton steps from an exchange, whose levels are right already. */
  private static final int STEPS = 3;

  /** A gain in the criterion below this is no reason to change the matching. */
  private static final double GAIN = 0.1;

  /**
   * What two groups must gain by changing places between arms: the least that counts as evidence,
   * by the usual scale for BIC. Keeping their order claims the smaller difference in effects.
   */
  private static final double CROSSING = 2;

  /** Tries to exchange each two groups in each arm, until no exchange is better for these rows. */
  static Matching of(Design rows, Mixture start, List<double[]> arms, Job job) {
    if (exchanges(start, arms).isEmpty()) {
      return new Matching(start, Double.POSITIVE_INFINITY);
    }
    return climb(rows, Newton.maximise(rows, start, STEPS, job).fit(), arms, job);
  }

  private static Matching climb(Design rows, Fit held, List<double[]> arms, Job job) {
    List<Fit> others = others(rows, held.mixture(), arms, job);
    Optional<Fit> better =
        others.stream()
            .max(Comparator.comparingDouble(fit -> merit(fit, arms)))
            .filter(fit -> merit(fit, arms) > merit(held, arms) + GAIN);
    if (better.isPresent()) {
      return climb(rows, better.get(), arms, job);
    }
    double likeliest =
        others.stream().mapToDouble(Fit::logLikelihood).max().orElse(Double.NEGATIVE_INFINITY);
    return new Matching(held.mixture(), 2 * (held.logLikelihood() - likeliest));
  }

  private static double merit(Fit fit, List<double[]> arms) {
    Mixture mixture = fit.mixture();
    long crossings =
        exchanges(mixture, arms).stream().filter(exchange -> !exchange.order(mixture)).count();
    return 2 * fit.logLikelihood() - CROSSING * crossings;
  }

  private static List<Fit> others(Design rows, Mixture held, List<double[]> arms, Job job) {
    List<Fit> others = new ArrayList<>();
    for (Exchange exchange : exchanges(held, arms)) {
      Fit other = Newton.maximise(rows, exchange.start(held), STEPS, job).fit();
      // A fit that slid back to the held matching is no rival to it.
      if (!other.failed() && exchange.order(other.mixture()) != exchange.order(held)) {
        others.add(other);
      }
    }
    return others;
  }

  boolean doubtful() {
    return lead < Ranking.CLOSE;
  }

  private static List<Exchange> exchanges(Mixture mixture, List<double[]> arms) {
    List<Exchange> exchanges = new ArrayList<>();
    for (int a = 0; a < mixture.groups(); a++) {
      for (int b = a + 1; b < mixture.groups(); b++) {
        addExchanges(mixture, a, b, arms, exchanges);
      }
    }
    return exchanges;
  }

  private static void addExchanges(
      Mixture mixture, int a, int b, List<double[]> arms, List<Exchange> exchanges) {
    double least = APART * (mixture.scale(a) + mixture.scale(b)) / 2;
    List<double[]> apart =
        arms.stream().filter(arm -> Math.abs(mixture.gapAt(a, b, arm)) > least).toList();
    for (double[] arm : apart.stream().skip(1).toList()) {
      arms.stream()
          .filter(pivot -> Arms.adjacent(pivot, arm))
          .findFirst()
          .ifPresent(pivot -> exchanges.add(new Exchange(a, b, apart.get(0), pivot, arm)));
    }
  }

  /** Two groups change places in one arm, and keep theirs in another. */
  private static final class Exchange {
    private final int first;
    private final int second;
    private final double[] kept;
    private final double[] pivot;
    private final double[] changed;

    Exchange(int first, int second, double[] kept, double[] pivot, double[] changed) {
      this.first = first;
      this.second = second;
      this.kept = kept;
      this.pivot = pivot;
      this.changed = changed;
    }

    Mixture start(Mixture mixture) {
      return mixture.exchanged(first, second, pivot, changed);
    }

    /** Whether the same group lies higher in both arms. */
    boolean order(Mixture mixture) {
      return mixture.gapAt(first, second, kept) * mixture.gapAt(first, second, changed) > 0;
    }
  }
}
