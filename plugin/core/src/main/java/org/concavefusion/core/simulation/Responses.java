package org.concavefusion.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * A design whose response is no plain measurement. Its table has the columns {@code y}, a standard
 * normal {@code x} whose coefficient is {@link #SLOPE}, the companion {@code with}, the subject
 * {@code id}, the {@code truth}, and the {@code best} guess of it from the true model. Draws use
 * none of the families' code.
 *
 * @param rowsEach of a subject; 1 where there are none
 */
public record Responses(
    String name,
    int groups,
    int rowsEach,
    UnaryOperator<FitSettings.Builder> flags,
    Source source) {
  /** The coefficient of x, on the model's own scale. */
  public static final double SLOPE = 0.3;

  private static final int TRIALS = 20;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Every design. */
  public static final List<Responses> ALL =
      List.of(
          one(
              "poisson",
              flags -> flags,
              (group, shift, random) -> poisson(4 * Math.exp(shift), random)),
          one(
              "exposure",
              flags -> flags.exposure("with"),
              (group, shift, random) -> exposed(shift, random)),
          one(
              "negative-binomial",
              flags -> flags,
              (group, shift, random) -> poisson(6 * Math.exp(shift) * gamma(1.5, random), random)),
          one(
              "zero-inflated",
              flags -> flags,
              (group, shift, random) ->
                  poisson(random.nextDouble() < 0.3 ? 1e-12 : 6 * Math.exp(shift), random)),
          one(
              "yes-no",
              flags -> flags,
              (group, shift, random) -> binomial(1, chance(0.3, shift), random)),
          one(
              "trials",
              flags -> flags.trials("with"),
              (group, shift, random) -> binomial(TRIALS, chance(0.3, shift), random)),
          one(
              "beta-binomial",
              flags -> flags.trials("with"),
              (group, shift, random) ->
                  binomial(TRIALS, beta(chance(0.4, shift), 4, random), random)),
          one("amount", flags -> flags, (group, shift, random) -> amount(4 + shift, random)),
          one(
              "half-censored",
              flags -> flags.event("with"),
              (group, shift, random) ->
                  time(shift + Math.log(gamma(1, random)) / 1.5, 1.6, random)),
          one(
              "ceiling",
              flags -> flags,
              (group, shift, random) -> new Draw(Math.min(0.7, shift + normal(random)), 1, 0)),
          one(
              "rating",
              flags -> flags,
              (group, shift, random) ->
                  new Draw(
                      Math.max(0, Math.min(7, Math.rint(4.5 + shift + 1.7 * normal(random)))),
                      1,
                      0)),
          new Responses("two-rates", 2, 1, flags -> flags, Responses::twoRates),
          new Responses(
              "two-chances",
              2,
              1,
              flags -> flags.trials("with"),
              (group, shift, random) -> twoChances(TRIALS, 0.6, group, shift, random)),
          new Responses("two-times", 2, 1, flags -> flags.event("with"), Responses::twoTimes),
          new Responses(
              "two-amounts",
              2,
              1,
              flags -> flags,
              (group, shift, random) ->
                  amount(3 + 2 * group + shift, random)
                      .judged(value -> value == 0 ? 0 : Math.log(value) - 4 - shift)),
          new Responses(
              "subjects-one",
              1,
              20,
              flags -> flags.subject("id"),
              (group, shift, random) -> binomial(1, chance(0.4, shift), random)),
          new Responses(
              "subjects-counts",
              1,
              5,
              flags -> flags.subject("id"),
              (group, shift, random) -> poisson(3 * Math.exp(shift), random)),
          new Responses(
              "subjects-two",
              2,
              20,
              flags -> flags.subject("id"),
              (group, shift, random) -> twoChances(1, 0.7, group, shift, random)));

  /** Draws one row, given its group and what x and its subject add to its location. */
  public interface Source {
    /** That row. */
    Draw draw(int group, double shift, UniformRandomProvider random);
  }

  /**
   * A response with its companion.
   *
   * @param evidence its log likelihood ratio for the second group
   */
  public record Draw(double response, double companion, double evidence) {
    private Draw judged(DoubleUnaryOperator ofResponse) {
      return new Draw(response, companion, ofResponse.applyAsDouble(response));
    }
  }

  private static Responses one(
      String name, UnaryOperator<FitSettings.Builder> flags, Source source) {
    return new Responses(name, 1, 1, flags, source);
  }

  /** The design of a name. */
  public static Responses of(String name) {
    return ALL.stream().filter(design -> design.name.equals(name)).findAny().orElseThrow();
  }

  /** The settings that an analyst would give. */
  public FitSettings.Builder settings() {
    return flags.apply(FitSettings.of("y").covariates(List.of("x")));
  }

  /**
   * A table. The subjects of one group differ, with a standard deviation of 1 on the model's scale.
   */
  public ResultTable table(int rows, long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    List<List<Object>> cells = new ArrayList<>();
    for (int unit = 0; unit < rows / rowsEach; unit++) {
      int group = random.nextInt(groups);
      double own = rowsEach > 1 && groups == 1 ? normal(random) : 0;
      double[] xs = DoubleStream.generate(() -> normal(random)).limit(rowsEach).toArray();
      List<Draw> draws =
          Arrays.stream(xs).mapToObj(x -> source.draw(group, own + SLOPE * x, random)).toList();
      int best = draws.stream().mapToDouble(Draw::evidence).sum() > 0 ? 1 : 0;
      for (int row = 0; row < rowsEach; row++) {
        cells.add(
            List.of(
                draws.get(row).response(), xs[row], draws.get(row).companion(), unit, group, best));
      }
    }
    return new ResultTable(
        Stream.concat(
                Stream.of("y", "x", "with").map(title -> new Column(title, ColumnType.NUMBER)),
                Stream.of("id", "truth", "best")
                    .map(title -> new Column(title, ColumnType.INTEGER)))
            .toList(),
        cells);
  }

  private static Draw twoRates(int group, double shift, UniformRandomProvider random) {
    return poisson((group == 0 ? 2 : 10) * Math.exp(shift), random)
        .judged(count -> count * Math.log(5) - 8 * Math.exp(shift));
  }

  private static Draw twoChances(
      int trials, double upper, int group, double shift, UniformRandomProvider random) {
    double low = chance(0.2, shift);
    double high = chance(upper, shift);
    return binomial(trials, group == 0 ? low : high, random)
        .judged(
            won -> won * Math.log(high / low) + (trials - won) * Math.log((1 - high) / (1 - low)));
  }

  /** Medians of 1 and 10, with 30% cut off. */
  private static Draw twoTimes(int group, double shift, UniformRandomProvider random) {
    Draw draw = time(group * Math.log(10) + shift + normal(random) / 2, 20.5, random);
    DoubleUnaryOperator chance =
        z -> draw.companion() == 1 ? NORMAL.density(z) : NORMAL.survivalProbability(z);
    return draw.judged(
        time ->
            chance.applyAsDouble(2 * (Math.log(time / 10) - shift))
                - chance.applyAsDouble(2 * (Math.log(time) - shift)));
  }

  private static Draw time(double log, double longest, UniformRandomProvider random) {
    double cutOff = longest * (1 - random.nextDouble());
    return new Draw(Math.min(Math.exp(log), cutOff), Math.exp(log) <= cutOff ? 1 : 0, 0);
  }

  private static Draw amount(double location, UniformRandomProvider random) {
    return new Draw(
        random.nextDouble() < 0.6 ? 0 : Math.exp(location + 0.4 * normal(random)), 1, 0);
  }

  private static Draw exposed(double shift, UniformRandomProvider random) {
    double exposure = random.nextBoolean() ? 1 : 8;
    return new Draw(poisson(2 * exposure * Math.exp(shift), random).response(), exposure, 0);
  }

  private static Draw poisson(double mean, UniformRandomProvider random) {
    return new Draw(PoissonDistribution.of(mean).createSampler(random).sample(), 1, 0);
  }

  private static Draw binomial(int trials, double chance, UniformRandomProvider random) {
    return new Draw(
        (double) random.doubles(trials).filter(draw -> draw < chance).count(), trials, 0);
  }

  private static double chance(double usual, double shift) {
    return 1 / (1 + (1 - usual) / usual * Math.exp(-shift));
  }

  private static double beta(double mean, double size, UniformRandomProvider random) {
    return BetaDistribution.of(mean * size, (1 - mean) * size).createSampler(random).sample();
  }

  /** With a mean of 1. */
  private static double gamma(double shape, UniformRandomProvider random) {
    return GammaDistribution.of(shape, 1 / shape).createSampler(random).sample();
  }

  private static double normal(UniformRandomProvider random) {
    return NORMAL.createSampler(random).sample();
  }
}
