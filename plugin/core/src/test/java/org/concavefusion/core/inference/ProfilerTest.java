package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class ProfilerTest {
  /** Profiles rows whose first cell, y, is their group. */
  private static Profiler.Ranking rank(
      int groups, int rows, IntFunction<List<Object>> cells, String... names) {
    ResultTable table = Fixtures.table(IntStream.range(0, rows).mapToObj(cells).toList(), names);
    Solution solution = Fixtures.solution(Collections.nCopies(groups, Fixtures.group(1, 0)));
    Profiler profiler =
        new Profiler(Fixtures.PLAIN, solution, table.columns(), Optional.empty(), Optional.empty());
    table.forEach(row -> profiler.add(row, (int) row.number(0)));
    return profiler.finish();
  }

  @Test
  void numbersMatchAnAnalysisOfVariance() {
    Double[] values = {null, 1.0, 2.0, 3.0, Double.POSITIVE_INFINITY, 5.0, 6.0, 7.0};
    Profile profile =
        rank(3, 8, row -> Arrays.asList(row / 4, values[row]), "y", "age").profiles().get(0);
    // Between 24, within 4: F is 24 on 1 and 4 degrees of freedom.
    assertThat(profile.pValue()).isCloseTo(0.00804989, within(1e-8));
    assertThat(profile.effectSize()).isCloseTo(23.0 / 28, within(1e-12));
    assertThat(profile.rows()).containsExactly(3L, 3L, 0L);
    Profile.Line line = profile.lines().get(0);
    assertThat(line.overall()).isEqualTo(4);
    assertThat(line.byGroup().get(1)).hasValue(6);
    assertThat(line.deviations().get(1)).hasValue(1);
    assertThat(line.byGroup().get(2)).isEmpty();
  }

  @Test
  void theSameFactScoresAlikeAsNumberFlagOrText() {
    List<Profile> profiles =
        rank(
                3,
                90,
                row -> {
                  boolean fact = row % 3 == 0 || row % 7 == 0;
                  return List.of(row % 3, fact ? 1e12 + 1 : 1e12, fact, fact ? "yes" : "no");
                },
                "y",
                "number",
                "flag",
                "text")
            .profiles();
    assertThat(profiles).hasSize(3);
    for (Profile profile : profiles) {
      assertThat(profile.effectSize())
          .isBetween(0.3, 0.9)
          .isCloseTo(profiles.get(0).effectSize(), within(1e-3));
    }
    assertThat(profiles)
        .flatMap(profile -> profile.lines().get(0).category().stream().toList())
        .containsExactly("true", "yes");
  }

  @Test
  void manyCategoriesWinNothingByChance() {
    SplittableRandom random = new SplittableRandom(1);
    List<Profile> profiles =
        rank(
                2,
                400,
                row ->
                    List.of(
                        row % 2,
                        "town " + random.nextInt(100),
                        0.8 * (row % 2) + random.nextGaussian()),
                "y",
                "town",
                "age")
            .profiles();
    // Uncorrected, the towns would explain a quarter and the age an eighth.
    assertThat(profiles).extracting(Profile::column).containsExactly("age", "town");
    assertThat(profiles.get(0).adjustedPValue()).isEqualTo(2 * profiles.get(0).pValue());
    Profile town = profiles.get(1);
    assertThat(town.effectSize()).isLessThan(0.06);
    assertThat(town.lines()).hasSize(12);
    assertThat(town.lines().stream().mapToDouble(line -> line.byGroup().get(1).orElseThrow()).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void rareCategoriesInASmallGroupStayNearTheLevel() {
    SplittableRandom random = new SplittableRandom(2);
    int alarms = 0;
    for (int sample = 0; sample < 1000; sample++) {
      IntFunction<List<Object>> cells =
          row -> List.of(row < 5 ? 1 : 0, "kind " + (int) (-3 * Math.log(random.nextDouble())));
      alarms += rank(2, 200, cells, "y", "kind").profiles().get(0).pValue() <= 0.05 ? 1 : 0;
    }
    // The plain chi-square distribution gives about 150.
    assertThat(alarms).isBetween(25, 90);
  }

  @Test
  void leavesOutWhatDescribesNobodyAndSaysSo() {
    Profiler.Ranking ranking =
        rank(
            2,
            3000,
            row ->
                List.of(
                    row % 2, row * 7 % 3000, row * 3, "note " + row, 0.1, LocalDate.EPOCH, row % 5),
            "y",
            "serial",
            "customer_id",
            "comment",
            "rate",
            "day",
            "visits");
    assertThat(ranking.profiles()).extracting(Profile::column).containsExactly("visits");
    assertThat(ranking.note().orElseThrow())
        .contains("'serial', 'customer_id' and 'comment' (an ID or free text)")
        .contains("'rate' (too few different values", "'day' (neither");
  }

  @Test
  void tellsTheLearnersColumnsFromTheAnalystsOfTheSameName() {
    Profiler.Ranking ranking =
        rank(
            2,
            40,
            row -> {
              List<Object> cells =
                  new ArrayList<>(List.of(row % 2, row * 0.01, row % 3 == 0 ? "north" : "south"));
              cells.addAll(List.of("Group " + (1 + row % 2), row * 0.02, row * 0.5, row * 0.1));
              return cells;
            },
            "y",
            "Probability",
            "Subgroup",
            "Subgroup (#1)",
            "Probability (#1)",
            "Residual",
            "P (Group 7)");
    assertThat(ranking.profiles())
        .extracting(Profile::column)
        .containsExactlyInAnyOrder("Probability", "Subgroup");
    assertThat(ranking.note().orElseThrow()).contains("'Subgroup (#1)'", "added by the Learner");
  }
}
