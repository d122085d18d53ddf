package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Condition;
import org.concavefusion.core.model.Region;

/** Groups with an effect each: leaves that are parted while a test says so, and then fused. */
final class Tree {
  /** A rule has at most so many conditions in a row. */
  private static final int DEPTH = 3;

  private static final int MOST_PARTINGS = 6;

  /**
   * A real boundary of an effect is also a step in the average response. So a parting whose test
   * reaches only this bound is made where both steps together are significant.
   */
  private static final double HINT = 2;

  /** So many of the best offers are fitted, to see which gains most. */
  private static final int TRIED = 4;

  /** An offer whose log p-value is so far behind the best one's is no rival. */
  private static final double BEHIND = 4;

  /** A cut's likelihood is kept as so many quantiles; the middle one is the cut. */
  private static final int PLACES = 9;

  private final Background background;
  private final Cases cases;
  private List<List<Condition>> leaves;
  private Regression fit;
  private int partings;
  private double charge;

  private Tree(Background background, List<List<Condition>> leaves, Regression fit) {
    this.background = background;
    cases = background.cases;
    this.leaves = leaves;
    this.fit = fit;
  }

  /** Makes the best first parting, and each further one that is significant at the level. */
  static Optional<Pattern> grow(Background background, double level) {
    return grow(background, level, MOST_PARTINGS);
  }

  /** Makes the best so many partings, without a test. */
  static Optional<Pattern> ofSize(Background background, int partings) {
    return grow(background, Double.POSITIVE_INFINITY, partings);
  }

  private static Optional<Pattern> grow(Background background, double level, int most) {
    Tree tree = new Tree(background, List.of(List.of()), background.fit(Pattern.ONE));
    boolean grown = tree.part(Double.POSITIVE_INFINITY);
    while (grown && tree.partings < most) {
      grown = tree.part(level);
    }
    tree.placeCuts();
    return tree.partings == 0 ? Optional.empty() : tree.fused();
  }

  private boolean part(double level) {
    record Offer(List<Condition> leaf, Scan scan, double logP) {}
    List<Offer> offers = new ArrayList<>();
    for (List<Condition> leaf : leaves) {
      int[] rows = background.rows(leaf);
      if (leaf.size() < DEPTH && rows.length >= 2 * Scan.LEAST_ROWS) {
        double tests = (double) background.known().size() * leaves.size();
        for (Scan scan : Scan.of(background, rows, fit.residuals())) {
          offers.add(new Offer(leaf, scan, scan.logP() + Math.log(tests)));
        }
      }
    }
    offers.removeIf(offer -> !(offer.logP() < Math.log(Math.max(level, HINT))));
    offers.sort(Comparator.comparingDouble(Offer::logP));
    List<List<Condition>> before = leaves;
    Regression coarser = fit;
    Tree best = null;
    double most = 0;
    for (Offer offer : offers.subList(0, Math.min(TRIED, offers.size()))) {
      if (best != null && (partings == 0 || offer.logP() > offers.get(0).logP() + BEHIND)) {
        break;
      }
      List<Condition> parts = offer.scan().parts();
      List<List<Condition>> grown = new ArrayList<>(before);
      grown.remove(offer.leaf());
      for (Condition part : parts) {
        grown.add(Stream.concat(offer.leaf().stream(), Stream.of(part)).toList());
      }
      Tree tried = new Tree(background, before, coarser);
      if (parts.isEmpty() || !tried.adopt(grown)) {
        continue;
      }
      tried.placeCuts();
      tried.charge = Pattern.choice(background.known().size());
      tried.charge += offer.scan().column().gradual() ? Pattern.CUT : 0;
      double surplus = tried.surplus(before);
      double demand = 2 * Math.log(before.size() / level) + Pattern.COEFFICIENT * parts.size() / 2;
      boolean significant =
          offer.logP() < Math.log(level / 2) || surplus > (parts.size() - 1) * demand;
      if (significant && (best == null || surplus > most)) {
        best = tried;
        most = surplus;
      }
    }
    if (best != null) {
      leaves = best.leaves;
      fit = best.fit;
      charge += best.charge;
      partings++;
    }
    return best != null;
  }

  /** The deviance that the leaves' effects and levels gain on earlier leaves, less the charge. */
  private double surplus(List<List<Condition>> earlier) {
    Projection lean = background.lean(both(leaves));
    Regression coarse = new Regression(lean, both(earlier), background.response);
    Regression fine = new Regression(lean, both(leaves), background.response);
    return (coarse.squares() - fine.squares()) / background.dispersion(coarse.residuals()) - charge;
  }

  /** The columns of some leaves' effects, and then those of their levels. */
  private List<double[]> both(List<List<Condition>> some) {
    List<double[]> indicators = background.columns(columns(some));
    return Stream.concat(background.dosed(indicators).stream(), indicators.stream()).toList();
  }

  /** Takes these leaves if each has enough rows, and an effect that they determine. */
  private boolean adopt(List<List<Condition>> others) {
    if (others.stream().anyMatch(leaf -> background.rows(leaf).length < Scan.LEAST_ROWS)) {
      return false;
    }
    List<Addend> columns = columns(others);
    Regression other = background.fit(new Pattern(columns, columns, 0));
    if (other.determined()) {
      leaves = others;
      fit = other;
    }
    return other.determined();
  }

  private static List<Addend> columns(List<List<Condition>> leaves) {
    return leaves.stream().map(leaf -> Addend.of(Region.of(leaf))).toList();
  }

  private void placeCuts() {
    for (Known column : background.known()) {
      List<Condition> cuts =
          leaves.stream()
              .flatMap(List::stream)
              .filter(one -> column.gradual() && one.above() && one.terms().contains(column.term()))
              .distinct()
              .toList();
      for (Condition cut : cuts) {
        List<Double> places = places(cut, column);
        adopt(moved(cut, places.get(places.size() / 2), places));
      }
    }
  }

  private List<List<Condition>> moved(Condition cut, double place, List<Double> plausible) {
    return leaves.stream()
        .map(
            leaf ->
                leaf.stream()
                    .map(
                        one ->
                            one.equals(cut) || one.equals(cut.opposite())
                                ? new Condition(one.terms(), place, one.above(), plausible)
                                : one)
                    .toList())
        .toList();
  }

  /**
   * Quantiles of a cut's likelihood over all gaps between rows; its median puts fewer rows on the
   * wrong side than its peak does. The leaves' levels count as well as their effects.
   */
  private List<Double> places(Condition cut, Known column) {
    List<double[]> both = both(leaves);
    Regression full = new Regression(background.lean(both), both, background.response);
    double[] own = fitted(full, leaves);
    double[] below = fitted(full, moved(cut, Double.MAX_VALUE, List.of()));
    double[] above = fitted(full, moved(cut, -Double.MAX_VALUE, List.of()));
    int[] order =
        IntStream.range(0, cases.size())
            .filter(row -> below[row] != above[row])
            .boxed()
            .sorted(Comparator.comparingDouble(column::number))
            .mapToInt(Integer::intValue)
            .toArray();
    double variance = Math.max(Double.MIN_NORMAL, background.noise(full));
    double[] losses = new double[order.length];
    Arrays.fill(losses, Double.POSITIVE_INFINITY);
    double loss = 0;
    for (int at = 0; at + Scan.LEAST_ROWS < order.length; at++) {
      int row = order[at];
      double rest = full.residuals()[row] + own[row];
      loss +=
          cases.weights()[row] * (Math.pow(rest - below[row], 2) - Math.pow(rest - above[row], 2));
      if (at + 1 >= Scan.LEAST_ROWS && column.number(row) < column.number(order[at + 1])) {
        losses[at] = loss;
      }
    }
    double least = Arrays.stream(losses).min().orElse(Double.POSITIVE_INFINITY);
    if (Double.isInfinite(least)) {
      return List.of(cut.cut());
    }
    double[] mass =
        Arrays.stream(losses).map(one -> Math.exp((least - one) / variance / 2)).toArray();
    for (int at = 1; at < mass.length; at++) {
      mass[at] += mass[at - 1];
    }
    List<Double> places = new ArrayList<>();
    for (int place = 0; place < PLACES; place++) {
      int gap = Quantiles.below(mass, mass[mass.length - 1] * (place + 0.5) / PLACES);
      places.add(Known.between(column.number(order[gap]), column.number(order[gap + 1])));
    }
    return places;
  }

  /** What the leaves add to each row, were they bounded like these. */
  private double[] fitted(Regression full, List<List<Condition>> bounds) {
    double[] fitted = new double[cases.size()];
    for (int leaf = 0; leaf < bounds.size(); leaf++) {
      for (int row : background.rows(bounds.get(leaf))) {
        fitted[row] =
            full.coefficient(leaf) * background.dose[row] + full.coefficient(bounds.size() + leaf);
      }
    }
    return fitted;
  }

  private Optional<Pattern> fused() {
    int count = leaves.size();
    double[] covariance = background.covariance(fit);
    int[] labels =
        LevelFusion.merge(
            IntStream.range(0, count).mapToDouble(fit::coefficient).toArray(),
            IntStream.range(0, count)
                .mapToDouble(at -> 1 / Math.max(1e-200, covariance[at * count + at]))
                .toArray());
    List<Addend> groups = new ArrayList<>();
    for (int group = 0; group <= Arrays.stream(labels).max().orElseThrow(); group++) {
      int wanted = group;
      groups.add(
          Addend.of(
              Region.union(
                  IntStream.range(0, count)
                      .filter(leaf -> labels[leaf] == wanted)
                      .mapToObj(leaf -> Region.of(leaves.get(leaf)))
                      .toList())));
    }
    double total = charge + Pattern.COEFFICIENT * (groups.size() - 1);
    return Optional.of(new Pattern(groups, columns(leaves), total))
        .filter(one -> groups.size() > 1);
  }
}
