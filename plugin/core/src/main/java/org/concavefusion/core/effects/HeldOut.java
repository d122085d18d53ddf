package org.concavefusion.core.effects;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.model.Variations;

/** Effects among rows that were picked without a look at their own responses. */
public final class HeldOut {
  private static final int FOLDS = 5;

  /** An effect among fewer units is not reported. */
  private static final int LEAST_UNITS = 8;

  private final Cases cases;
  private final Variations variations;
  private final double confidence;
  private final Job job;

  /** Takes the level of the intervals. */
  public HeldOut(Cases cases, Variations variations, double confidence, Job job) {
    this.cases = cases;
    this.variations = variations;
    this.confidence = confidence;
    this.job = job;
  }

  /**
   * Each row's group by a search that has seen neither it nor its unit, or -1 where that found no
   * groups. A group of that search stands for the variation's group with the nearest effect.
   */
  public int[] place(Variation variation) {
    List<ToIntFunction<double[]>> placers =
        job.map(FOLDS, fold -> placer(cases.select(unit -> unit % FOLDS != fold), variation));
    return IntStream.range(0, cases.size())
        .map(row -> placers.get(cases.unit(row) % FOLDS).applyAsInt(cases.terms(row)))
        .toArray();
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
    List<List<Addend>> effects = variations.effects().stream().map(Variation::effect).toList();
    return new Background(rows, term, EffectSearch.others(rows, effects, term), job);
  }

  /** A term's effect in each of so many sets of rows, averaged over the hidden groups of all. */
  public List<Optional<Rule.Effect>> byLabel(int term, int[] labels, int count) {
    Background background = background(cases, term);
    return effects(background, term, labels, count, background.response, cases.averageEffect(term));
  }

  /** A term's effect where a column is 1, among those rows' own mix of hidden groups. */
  public Optional<Rule.Effect> among(int term, double[] picked) {
    int[] labels = Arrays.stream(picked).mapToInt(one -> one > 0 ? 0 : -1).toArray();
    double[] response = Search.onScale(cases, cases.equation().logScale());
    return effects(background(cases, term), term, labels, 1, response, new Estimate(0, 0)).get(0);
  }

  private List<Optional<Rule.Effect>> effects(
      Background background, int term, int[] labels, int count, double[] response, Estimate base) {
    // Rows without a label come first: they need an effect too, and must not take the last rank.
    List<double[]> sets =
        IntStream.range(-1, count)
            .mapToObj(set -> Arrays.stream(labels).mapToDouble(one -> one == set ? 1 : 0).toArray())
            .toList();
    Regression fit =
        new Regression(background.projection.with(sets), background.dosed(sets), response);
    double[] covariance = fit.covariance();
    return IntStream.rangeClosed(1, count)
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
              return Optional.of(effect(term, base.value() + fit.coefficient(set), reach));
            })
        .toList();
  }

  private Rule.Effect effect(int term, double value, double reach) {
    boolean log = cases.equation().logScale();
    double[] ends =
        Arrays.stream(new double[] {value, value - reach, value + reach})
            .map(one -> log ? Math.expm1(one) : one)
            .toArray();
    return new Rule.Effect(term, new Rule.Range(ends[0], ends[1], ends[2]), log);
  }
}
