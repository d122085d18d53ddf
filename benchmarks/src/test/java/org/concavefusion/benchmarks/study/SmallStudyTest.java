package org.concavefusion.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.concavefusion.benchmarks.results.RowFilter;
import org.concavefusion.benchmarks.study.UncertaintyStudy.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The study on a few samples, with each target widened by what chance does to so few. */
class SmallStudyTest {
  private static Plan plan(int samples, int threads) {
    return new Plan(new RowFilter(List.of()), OptionalInt.of(samples), 1, threads);
  }

  private static Case named(String id) {
    return Stream.of(Cases.groups(), Cases.oneGroup(), Cases.slopes(), Cases.uncertainty())
        .flatMap(List::stream)
        .filter(row -> row.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The last column is how far the mean Rand index may lie below the best possible. A sample that
   * is split in halves, or whose groups are crossed, loses about 0.5: so 0.2 allows one such in
   * three. One sample in eight of "slopes-levels-even" is crossed.
   */
  @ParameterizedTest
  @CsvSource({
    "two-100, 20, 0.05",
    "three-100, 20, 0.07",
    "uneven-100-normal, 12, 0.09",
    "lopsided-100-normal, 12, 0.11",
    "two-1000, 3, 0.008",
    "lopsided-1000, 3, 0.008",
    "three-100000, 1, 0.005",
    "reversed-200, 8, 0.05",
    "clusters-200, 8, 0.05",
    "small-10000, 2, 0.005",
    "eight-1000, 3, 0.01",
    "wild-100, 8, 0.1",
    "one-normal-40, 12, 0.2",
    "one-t3-100, 12, 0.2",
    "one-gamma-100, 12, 0.2",
    "one-lognormal-500, 4, 0.2",
    "one-uniform-500, 4, 0.2",
    "curved-500, 3, 0.2",
    "fan-500, 3, 0.2",
    "rounded-500, 3, 0.2",
    "slopes-two-200, 6, 0.03",
    "slopes-three-400, 4, 0.05",
    "slopes-treatment-400, 4, 0.05",
    "slopes-levels-even-400, 6, 0.2",
    "slopes-levels-400, 4, 0.03",
    "slopes-one-gamma-200, 6, 0.2"
  })
  void theDefaultMeetsItsTarget(String id, int samples, double randGap) {
    Case row = named(id);
    Tally tally = Tally.of(row, plan(samples, 2));
    int fewest =
        BinomialDistribution.of(samples, row.target().share()).inverseCumulativeProbability(0.03);
    assertThat(tally.trials().stream().filter(row.target().success()).count())
        .as(tally.details(row.target().success()))
        .isGreaterThanOrEqualTo(Math.max(1, fewest));
    assertThat(tally.rand()).isGreaterThan(tally.bestRand() - randGap);
  }

  @Test
  void intervalsCoverAndProbabilitiesComeTrue() {
    List<Check> checks = UncertaintyStudy.checks(named("cover-overlap-300"), plan(50, 2));
    assertThat(UncertaintyStudy.total(checks, Check::intercepts).share()).isGreaterThan(0.87);
    assertThat(UncertaintyStudy.total(checks, Check::slopes).share()).isBetween(0.9, 0.99);
    assertThat(UncertaintyStudy.total(checks, check -> check.byTenth().get(8)).share())
        .isCloseTo(0.8, within(0.06));
  }

  @Test
  void thePapersMethodLandsOnThePapersFigures() {
    PaperRuns runs = new PaperRuns(plan(40, 2));
    for (Estimator estimator : Estimator.CONCAVE) {
      List<Recovery> results = runs.of(Example.twoGroups(1), estimator, 10);
      List<Spread> figures = PaperStudy.figures(results, Recovery::slopeError);
      assertThat(PaperStudy.distance("ex1-c10-" + estimator.name() + "-1.0", figures))
          .isLessThan(PaperStudy.MONTE_CARLO_ERROR);
    }
  }

  @Test
  void theOracleHasTheStandardErrorThatThePaperPrints() {
    List<Recovery> results = new PaperRuns(plan(200, 1)).ofOracle(Example.twoGroups(1));
    Spread upper = Spread.of(results, result -> result.largestTwo().get(1).value());
    assertThat(upper.mean()).isCloseTo(1, within(0.015));
    assertThat(upper.deviation()).isCloseTo(0.072, within(0.01));
    assertThat(Spread.of(results, result -> result.largestTwo().get(1).standardError()).mean())
        .isCloseTo(0.072, within(0.002));
  }

  @Test
  void threadsChangeNoFigure() {
    assertThat(Tally.of(named("two-100"), plan(3, 3)))
        .isEqualTo(Tally.of(named("two-100"), plan(3, 1)));
  }
}
