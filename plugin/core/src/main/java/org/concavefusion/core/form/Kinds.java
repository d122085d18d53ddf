package org.concavefusion.core.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Heaps;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.family.Amount;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Time;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;

/** Settles what kind of thing the response is, where neither the settings nor its reading have. */
public final class Kinds {
  /** A density is summed over the stretch that a whole number stands for at so many places. */
  private static final int PLACES = 4;

  private Kinds() {}

  /**
   * A ground for each scale of the response's kind.
   *
   * @param sample rows of the table, in an order that does not depend on the table's
   */
  public static List<Ground> grounds(Design table, Design sample, FitSettings settings, Job job) {
    Outcome outcome = table.encoding().outcome();
    ResponseKind kind =
        outcome.kind() == ResponseKind.AUTO ? settings.outcome().stated() : outcome.kind();
    if (kind != ResponseKind.AUTO || !settings.leavesKindOpen()) {
      return Ground.of(table, sample, plain(kind, table, settings), job);
    }
    Heaps heaps = new Heaps(table);
    List<Ground> grounds =
        Ground.of(
            table,
            sample,
            plain(
                heaps.amounts() ? ResponseKind.AMOUNT : ResponseKind.MEASUREMENT, table, settings),
            job);
    if (!heaps.countable()) {
      return grounds;
    }
    List<Ground> counted = Ground.of(table, sample, List.of(Families.COUNT), job);
    // Where ones are common, a heap of zeros is that of a count, whichever fits better.
    double others =
        heaps.amounts() && heaps.byOnes()
            ? Double.POSITIVE_INFINITY
            : grounds.stream()
                .mapToDouble(ground -> ofWholeNumbers(ground, ground.line()))
                .min()
                .orElseThrow();
    return asCount(counted.get(0), job) < others ? counted : grounds;
  }

  private static List<Family> plain(ResponseKind kind, Design table, FitSettings settings) {
    return switch (kind) {
      case AUTO, MEASUREMENT -> Scales.worthTrying(table, settings);
      case COUNT -> List.of(Families.COUNT);
      // Two trials tell no more than a chance and its spread.
      case YES_NO ->
          List.of(
              Arrays.stream(table.known()).anyMatch(trials -> trials > 2)
                  ? Families.TRIALS
                  : Families.YES_NO);
      case AMOUNT -> List.of(Amount.LOG_NORMAL);
      case TIME -> List.of(Time.PLAIN);
    };
  }

  private static double offset(int place) {
    return (place + 0.5) / PLACES - 0.5;
  }

  /** Counts that are heaped on round numbers are left to the measurements' rule for ties. */
  private static double asCount(Ground ground, Job job) {
    if (ground.ties().clumping() > 1) {
      return Double.POSITIVE_INFINITY;
    }
    return new Shaper(ground, new Freedom(false, true, false), job)
        .shape(ground.line()).stream()
            .mapToDouble(fit -> ofWholeNumbers(ground, fit))
            .min()
            .orElseThrow();
  }

  /**
   * Schwarz's criterion of one group, from the probability of each whole number, since a density
   * cannot be held against a probability.
   */
  private static double ofWholeNumbers(Ground ground, Fit fit) {
    Design design = ground.recorded();
    Family family = fit.form().family();
    if (design.panel().isPresent()) {
      // Spreading the ties out gives about that probability, less what the added noise costs.
      double noise =
          family.direct()
              ? design.rows() * Math.pow(ground.blur() / fit.mixture().spread(0), 2)
              : 0;
      return fit.form().parameters() * Math.log(design.worth())
          - 2 * (fit.level() + ground.jacobian())
          - noise;
    }
    Placement placement = ground.place(fit.mixture());
    double[][] at = new double[Family.WIDTH][PLACES];
    double[] places = new double[PLACES];
    double[] density = new double[PLACES];
    double sum = 0;
    for (int row = 0; row < design.rows(); row++) {
      double[] predictors = placement.row(0, row);
      double value = design.response()[row];
      boolean exact = family.exact(family.prepare(value), 1);
      for (int place = 0; place < PLACES; place++) {
        places[place] = family.prepare(exact ? value + offset(place) : value);
        for (int predictor = 0; predictor < at.length; predictor++) {
          at[predictor][place] = predictors[predictor];
        }
      }
      family.logDensity(places, at, exact ? PLACES : 1, density);
      double chance =
          exact
              ? IntStream.range(0, PLACES)
                      .mapToDouble(
                          place ->
                              Math.exp(density[place] + family.logJacobian(value + offset(place))))
                      .sum()
                  / PLACES
              : Math.exp(density[0]);
      // The same allowance for a wild row, whatever the family.
      sum +=
          design.weight(row) * Math.log(chance + ground.rows().scale().wildDensity() / (1 + value));
    }
    return fit.form().parameters() * Math.log(design.worth()) - 2 * sum;
  }
}
