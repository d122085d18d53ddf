package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.core.inference.Fixtures.PLAIN;
import static org.concavefusion.core.inference.Fixtures.SLOPES;
import static org.concavefusion.core.inference.Fixtures.group;
import static org.concavefusion.core.inference.Fixtures.solution;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.inference.Contrast.Kind;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Scorer;
import org.junit.jupiter.api.Test;

class ContrastsTest {
  private static final List<Group> THREE = List.of(group(2, 0), group(9, 1), group(3, 4));

  /** Every difference of two has variance 1. */
  private static final Solution CORRELATED =
      solution(THREE, 0.75, 0.25, 0.25, 0.25, 0.75, 0.25, 0.25, 0.25, 0.75);

  private static List<Contrast> of(Solution solution, Kind kind, double inflation) {
    return new Contrasts(PLAIN, solution, 0.95)
        .all(Weights.parse(List.of("-1/2, -1/2, 1")), inflation).stream()
            .filter(contrast -> contrast.kind() == kind)
            .toList();
  }

  @Test
  void pairsMatchTablesOfStudentsDistribution() {
    List<Contrast> pairs = of(CORRELATED, Kind.PAIR, 1);
    assertThat(pairs)
        .extracting(Contrast::name)
        .containsExactly("Group 2 - Group 1", "Group 3 - Group 1", "Group 3 - Group 2");
    assertThat(pairs.stream().mapToDouble(pair -> pair.pValue().orElseThrow()).toArray())
        .containsExactly(new double[] {0.340893, 0.002518, 0.013344}, within(1e-6));
    assertThat(pairs.stream().mapToDouble(pair -> pair.adjustedPValue().orElseThrow()).toArray())
        .containsExactly(new double[] {0.340893, 3 * 0.002518, 2 * 0.013344}, within(3e-6));
    assertThat(pairs.get(1).spread().orElseThrow().lower()).isCloseTo(4 - 2.228139, within(1e-6));
  }

  @Test
  void holmNeverFallsAndNeverPassesOne() {
    assertThat(Holm.adjust(new double[] {0.011, 0.01, 0.7, 0.6}))
        .containsExactly(new double[] {0.04, 0.04, 1, 1}, within(1e-12));
  }

  @Test
  void typedWeightsAndTheJointTestUseTheCovariance() {
    Contrast typed = of(CORRELATED, Kind.TYPED, 1).get(0);
    assertThat(typed.estimate()).hasValue(3.5);
    assertThat(typed.spread().orElseThrow().standardError())
        .isCloseTo(Math.sqrt(0.75), within(1e-12));
    // The squares about the mean, 26/3, over a variance of 1/2 and two degrees of freedom.
    assertThat(of(CORRELATED, Kind.ALL_GROUPS, 1).get(0).statistic())
        .hasValueCloseTo(26.0 / 3, within(1e-9));
  }

  @Test
  void theLargestGroupMeetsTheRestWithThePapersVariance() {
    MergedRest rest = new MergedRest(PLAIN, CORRELATED);
    Scorer scorer = Scorer.of(PLAIN, CORRELATED);
    for (double response : new double[] {-2, 0.5, 1.5, 4, 5}) {
      rest.add(scorer.score(response, new double[0]), 1, 1);
    }
    // Against 0, 1, 1, 4, 4 the squares are 5.5; against 2, 1, 1, 2, 2 they are 29.5.
    double inflation = (29.5 / 3) / (5.5 / 2);
    assertThat(rest.inflation()).isCloseTo(inflation, within(1e-12));
    Contrast contrast = of(CORRELATED, Kind.LARGEST_AGAINST_REST, inflation).get(0);
    assertThat(contrast.name()).isEqualTo("Group 2 - mean of the others");
    assertThat(contrast.estimate()).hasValue(-1);
    assertThat(contrast.spread().orElseThrow().standardError())
        .isCloseTo(Math.sqrt(0.75 * inflation), within(1e-12));
  }

  @Test
  void effectsAreComparedOneByOneAndJointly() {
    Solution slopes =
        solution(
            List.of(group(5, 0, 1), group(5, 1, 4)),
            0.5,
            0.25,
            0,
            0,
            0.25,
            0.5,
            0,
            0,
            0,
            0,
            0.5,
            0.25,
            0,
            0,
            0.25,
            0.5);
    List<Contrast> pairs = new Contrasts(SLOPES, slopes, 0.95).all(List.of(), 1).subList(0, 3);
    assertThat(pairs)
        .extracting(Contrast::term)
        .containsExactly("Intercept", "z", "Intercept and effects jointly");
    assertThat(pairs.get(1).estimate()).hasValue(3);
    // The differences 1 and 3 have variance 1 and covariance 1/2.
    assertThat(pairs.get(2).statistic()).hasValueCloseTo((1 - 3 + 9) / 0.75 / 2, within(1e-9));
    assertThat(pairs.get(2).estimate()).isEmpty();
  }

  @Test
  void tiedInterceptsCostTheJointTestNoDegreeOfFreedom() {
    Solution tied =
        solution(
            List.of(group(5, 2, 1), group(5, 2, 4)),
            1,
            0,
            1,
            0,
            0,
            0.5,
            0,
            0,
            1,
            0,
            1,
            0,
            0,
            0,
            0,
            0.5);
    List<Contrast> pairs = new Contrasts(SLOPES, tied, 0.95).all(List.of(), 1);
    assertThat(pairs.get(0).estimate()).hasValue(0);
    assertThat(pairs.get(0).spread()).isEmpty();
    assertThat(pairs.get(2).pValue()).hasValueCloseTo(0.013344, within(1e-6));
  }

  @Test
  void whatCannotBeComputedIsAbsent() {
    double none = Double.NaN;
    List<Contrast> pairs =
        of(solution(THREE, 0, 0, none, 0, 0, none, none, none, none), Kind.PAIR, 1);
    assertThat(pairs.get(0).spread()).isEmpty();
    assertThat(pairs.get(1).estimate()).hasValue(4);
    assertThat(pairs.get(1).spread()).isEmpty();
    assertThat(pairs)
        .allMatch(pair -> pair.statistic().isEmpty() && pair.adjustedPValue().isEmpty());
  }

  @Test
  void amongVeryManyGroupsOnlyTheLargestArePaired() {
    Solution many = solution(IntStream.range(0, 100).mapToObj(k -> group(k + 1, k)).toList());
    Contrasts contrasts = new Contrasts(PLAIN, many, 0.95);
    List<Contrast> all = contrasts.all(List.of(), 1);
    assertThat(all).hasSize(20 * 19 / 2 + 1);
    assertThat(all.get(0).name()).isEqualTo("Group 82 - Group 81");
    assertThat(String.join(" ", contrasts.warnings())).contains("20 largest of the 100", "rough");
  }
}
