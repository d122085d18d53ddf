package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;

/**
 * Selects for one scale of the response. Penalised paths propose sets of covariates, and the
 * extended BIC of a mixture weighs them. The groups of the best set are then taken out of the
 * response, which uncovers weaker covariates to the next path.
 */
final class Selector {
  private static final int MOST_ROUNDS = 4;
  private static final int MOST_GROUPS = 4;

  /** The fit that follows wants so many rows for each term, and takes 500 terms. */
  private static final int ROWS_PER_TERM = 4;

  private static final int MOST_TERMS = 450;

  /** A path ends so many covariates beyond twice the best set. */
  private static final int PATIENCE = 10;

  /** A larger set is not pruned, which would take a fit for each of its covariates. */
  private static final int MOST_PRUNED = 40;

  private final Wide wide;
  private final double[] response;
  private final FitSettings settings;
  private final Job job;
  private final int most;
  private final Map<List<Integer>, Double> criteria = new HashMap<>();
  private List<Integer> best = List.of();
  private double[] target;
  private boolean full;

  /** Takes a weighted response. */
  Selector(Wide wide, double[] response, FitSettings settings, Job job) {
    this.wide = wide;
    this.response = response;
    this.settings = settings;
    this.job = job;
    most =
        wide.continuous()
            ? Math.min(MOST_GROUPS, settings.groups().orElse(settings.maxGroups()))
            : 1;
    weigh(best);
    follow(response);
    for (int round = 1; round < MOST_ROUNDS && most > 1; round++) {
      List<Integer> before = best;
      follow(target);
      if (best.equals(before)) {
        break;
      }
    }
  }

  /** The blocks that are kept. */
  List<Integer> best() {
    return best;
  }

  double criterion() {
    return criteria.get(best);
  }

  /** Whether a path was stopped by the number of terms while it still gained. */
  boolean full() {
    return full;
  }

  private void follow(double[] values) {
    Descent descent = new Descent(wide, values, settings.fusion());
    double room = Math.min(MOST_TERMS, wide.worth / ROWS_PER_TERM) - wide.own.size();
    List<Integer> last = List.of();
    while (descent.advance(job)) {
      List<Integer> support = descent.support();
      if (support.stream().mapToInt(at -> wide.blocks.get(at).directions().size()).sum() > room) {
        full |= last.equals(best) && !best.isEmpty();
        break;
      }
      weigh(support);
      last = support;
      if (support.size() > 2 * best.size() + PATIENCE && wide.blocks.size() > room) {
        break;
      }
    }
    for (int block : best.size() > MOST_PRUNED ? List.<Integer>of() : best) {
      weigh(best.stream().filter(other -> other != block).toList());
    }
  }

  private void weigh(List<Integer> support) {
    if (criteria.containsKey(support)) {
      return;
    }
    List<double[]> common = new ArrayList<>();
    for (int block : support) {
      wide.blocks.get(block).directions().forEach(one -> wide.extend(common, one.clone()));
    }
    record Tried(int groups, Grouping fit, double criterion) {}
    double choice =
        IntStream.range(0, support.size())
            .mapToDouble(at -> 2 * Math.log((wide.blocks.size() - at) / (at + 1.0)))
            .sum();
    List<Tried> tried =
        job.map(
            most,
            at -> {
              Grouping fit = Grouping.of(wide, common, response, at + 1, job);
              double count = common.size() + (at + 1.0) * wide.own.size() + at;
              // The last factor keeps a fit with nearly as many coefficients as rows from winning.
              double charge =
                  (count * Math.log(wide.worth) + choice)
                      * wide.worth
                      / Math.max(1, wide.worth - count);
              return new Tried(at + 1, fit, fit.deviance() + charge);
            });
    Comparator<Tried> order = Comparator.comparingDouble(Tried::criterion);
    criteria.put(support, tried.stream().min(order).orElseThrow().criterion());
    if (criteria.get(support) <= criterion() || target == null) {
      best = support;
      target =
          tried.stream()
              .filter(one -> one.groups() > 1)
              .min(order)
              .map(one -> one.fit().withoutGroups())
              .orElse(response);
    }
  }
}
