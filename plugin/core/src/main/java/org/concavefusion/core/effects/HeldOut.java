package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.EffectScale;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.model.Variations;

/** Effects among rows that were picked without a look at their own responses. For one thread. */
public final class HeldOut {
  private static final int FOLDS = 5;

  /** From so many units up, half of them place the others well enough, at a quarter of the cost. */
  private static final int MANY_UNITS = 5000;

  /** A search needs no more rows than set the closest two groups so many standard errors apart. */
  private static final double PLAIN = 10;

  /** An effect among fewer units is not reported. */
  private static final int LEAST_UNITS = 8;

  private final Cases cases;
  private final Variations variations;
  private final double confidence;
  private final Job job;

  /** By term; every rule asks for the same. */
  private final Map<Integer, Background> backgrounds = new HashMap<>();

  /** Takes rows that are all {@link Cases#telling}, and the level of the intervals. */
  public HeldOut(Cases cases, Variations variations, double confidence, Job job) {
    this.cases = Newton.atSolution(cases);
    this.variations = variations;
    this.confidence = confidence;
    this.job = job;
  }

  /**
   * Each row's group by a search that has seen neither it nor its unit, or -1 where that found no
   * groups. A group of that search stands for the variation's group with the nearest effect.
   */
  public int[] place(Variation variation) {
    int folds = cases.units() < MANY_UNITS ? FOLDS : 2;
    int stride = folds * thinning(variation);
    List<ToIntFunction<double[]>> placers =
        job.map(
            folds,
            fold ->
                placer(
                    cases.select(unit -> unit % folds != fold && unit % stride < folds),
                    variation));
    return IntStream.range(0, cases.size())
        .map(row -> placers.get(cases.unit(row) % folds).applyAsInt(cases.terms(row)))
        .toArray();
  }

  /** Of how many units a search takes one. */
  private int thinning(Variation variation) {
    int count = variation.effect().size();
    double most = (double) cases.units() / MANY_UNITS;
    for (int group = 1; group < count; group++) {
      double[] contrast = new double[count];
      contrast[group - 1] = -1;
      contrast[group] = 1;
      Estimate gap = variation.combined(contrast);
      most = Math.min(most, Math.pow(gap.value() / gap.standardError() / PLAIN, 2) / 2);
    }
    return Math.max(1, (int) most);
  }

  private ToIntFunction<double[]> placer(Cases seen, Variation variation) {
    long partings =
        variation.effect().stream()
            .flatMap(group -> group.where().conditions())
            .map(one -> List.of(one.covariate(seen.encoding()), one.cut()))
            .distinct()
            .count();
    Background background = background(seen, variation.term());
    Optional<Pattern> pattern = Tree.ofSize(background, (int) partings);
    if (pattern.isEmpty()) {
      return terms -> -1;
    }
    Regression fit = background.fit(pattern.get());
    List<Addend> groups = pattern.get().effect();
    int[] nearest = new int[groups.size()];
    Arrays.setAll(nearest, at -> nearest(variation, variation.average() + fit.coefficient(at)));
    return terms ->
        IntStream.range(0, nearest.length)
            .filter(at -> groups.get(at).where().holds(terms))
            .map(at -> nearest[at])
            .findFirst()
            .orElse(-1);
  }

  private static int nearest(Variation variation, double effect) {
    return IntStream.range(0, variation.effect().size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                at -> Math.abs(variation.effect().get(at).coefficient() - effect)))
        .orElseThrow();
  }

  private Background background(Cases rows, int term) {
    return new Background(rows, term, others(rows, term), job);
  }

  private List<double[]> others(Cases rows, int term) {
    List<List<Addend>> effects = variations.effects().stream().map(Variation::effect).toList();
    return EffectSearch.others(rows, effects, term);
  }

  /** A term's effect in each of so many sets of rows, averaged over the hidden groups of all. */
  public List<Optional<Rule.Effect>> byLabel(int term, int[] labels, int count) {
    List<double[]> sets = sets(labels, count);
    List<double[]> columns = new ArrayList<>(sets);
    columns.addAll(Background.dosed(sets, Background.dose(cases, term)));
    columns.addAll(others(cases, term));
    Background background = background(Newton.settled(cases, columns, job), term);
    return effects(background, term, sets, background.response, cases.averageEffect(term));
  }

  /**
   * A term's effect on a plain measurement where a column is 1, among those rows' own mix of hidden
   * groups.
   */
  public Optional<Rule.Effect> among(int term, double[] picked) {
    int[] labels = Arrays.stream(picked).mapToInt(one -> one > 0 ? 0 : -1).toArray();
    double[] response = Search.onScale(cases, cases.equation().logScale());
    Background background = backgrounds.computeIfAbsent(term, at -> background(cases, at));
    return effects(background, term, sets(labels, 1), response, new Estimate(0, 0)).get(0);
  }

  /** Rows without a label come first: they need an effect too, and must not take the last rank. */
  private static List<double[]> sets(int[] labels, int count) {
    return IntStream.range(-1, count)
        .mapToObj(set -> Arrays.stream(labels).mapToDouble(one -> one == set ? 1 : 0).toArray())
        .toList();
  }

  private List<Optional<Rule.Effect>> effects(
      Background background, int term, List<double[]> sets, double[] response, Estimate base) {
    Regression fit =
        new Regression(background.projection.with(sets), background.dosed(sets), response);
    double[] covariance = background.covariance(fit);
    double[] offsets = new double[response.length];
    Arrays.setAll(offsets, row -> response[row] - fit.residuals()[row]);
    EffectScale scale = EffectScale.of(cases.equation());
    return IntStream.range(1, sets.size())
        .mapToObj(
            set -> {
              double variance = covariance[set * sets.size() + set];
              int units = cases.unitsIn(sets.get(set));
              double freedom = Math.min(units - 2, fit.degreesOfFreedom());
              if (units < LEAST_UNITS || freedom < 1 || !(variance > 0)) {
                return Optional.<Rule.Effect>empty();
              }
              double reach =
                  Math.hypot(Math.sqrt(variance), base.standardError())
                      * TDistribution.of(freedom).inverseSurvivalProbability((1 - confidence) / 2);
              double value = base.value() + fit.coefficient(set);
              Rule.Range size =
                  new Rule.Range(
                      scale.shown(value), scale.shown(value - reach), scale.shown(value + reach));
              double chance =
                  scale == EffectScale.ODDS
                      ? Newton.points(cases, term, value, sets.get(set), offsets)
                      : Double.NaN;
              return Optional.of(new Rule.Effect(term, scale, size, chance))
                  .filter(effect -> Double.isFinite(size.upper()));
            })
        .toList();
  }
}
