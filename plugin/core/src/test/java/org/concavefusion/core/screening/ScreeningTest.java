package org.concavefusion.core.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.concavefusion.core.design.Tables;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.simulation.ManyColumns;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;

class ScreeningTest {
  private static final List<String> OFFERED =
      List.of("shop", "colour", "day", "gappy", "noise", "same", "remark", "empty", "id");

  /** The shop, the day, the column with gaps and the treatment matter. */
  private static ResultTable mixed() {
    List<String> names = new ArrayList<>(OFFERED);
    names.addAll(List.of("t", "w", "y"));
    return Studied.table(
        400,
        1,
        names,
        (at, random) -> {
          int shop = random.nextInt(6);
          double gappy = random.nextGaussian();
          double t = random.nextInt(2);
          return Arrays.asList(
              "s" + shop,
              "c" + random.nextInt(6),
              LocalDate.of(2020, 1, 1).plusDays(at).toString(),
              at % 10 == 1 ? null : (Object) gappy,
              random.nextGaussian(),
              1.0,
              "remark " + at,
              at % 3 > 0 ? null : (Object) random.nextGaussian(),
              (double) (at * 37 % 400),
              t,
              at % 2 + 0.5,
              (shop == 4 ? 2 : 0) + at / 200.0 + gappy + t + random.nextGaussian() / 2);
        });
  }

  private static Kept select(RowSource table, FitSettings.Builder settings) {
    return Screening.select(table, settings.build(), Job.silent());
  }

  @Test
  void keepsTheFiveThatMatterOfMoreColumnsThanRows() {
    ManyColumns table = new ManyColumns(200, 1000, 1, true, 1);
    FitSettings.Builder settings = FitSettings.of("y").covariates(table.names());
    assertThat(Screening.needed(table, settings.build())).isTrue();
    assertThat(select(table, settings).covariates()).containsExactly("x1", "x2", "x3", "x4", "x5");
    List<String> reversed = new ArrayList<>(table.names());
    Collections.reverse(reversed);
    assertThat(select(table, settings.covariates(reversed).penalty(PenaltyKind.SCAD)).covariates())
        .containsExactly("x5", "x4", "x3", "x2", "x1");
  }

  @Test
  void theGroupsUncoverWeakCovariates() {
    int with = 0;
    int without = 0;
    for (int seed = 1; seed <= 3; seed++) {
      ManyColumns table = new ManyColumns(200, 300, 0.4, true, seed);
      FitSettings.Builder settings = FitSettings.of("y").covariates(table.names());
      List<String> relevant = table.names().subList(0, ManyColumns.RELEVANT);
      with +=
          (int) select(table, settings).covariates().stream().filter(relevant::contains).count();
      without += select(table, settings.groups(1)).covariates().size();
    }
    assertThat(with).isGreaterThanOrEqualTo(13).isGreaterThan(without + 2);
  }

  @Test
  void takesCategoriesWholeAndCopesWithDatesGapsAndWeights() {
    FitSettings.Builder settings = FitSettings.of("y").covariates(OFFERED).slopes(List.of("t"));
    Kept kept = select(mixed(), settings);
    assertThat(kept.covariates()).containsExactly("shop", "day", "gappy");
    assertThat(String.join(" ", kept.notes()))
        .contains("kept 3 of 9 covariates", "too narrow", "'same'", "'remark'", "'empty'");
    assertThat(select(mixed(), settings.weights("w")).covariates()).isEqualTo(kept.covariates());
  }

  @Test
  void selectsWithoutTheCodesForUnknown() {
    Tables table =
        Tables.of(200)
            .number("a", row -> row % 8 == 0 ? 999 : Tables.noise(1, row))
            .number("day", row -> row % 8 == 1 ? 0 : 20_200_101 + row % 28)
            .number("noise", row -> Tables.noise(3, row))
            .number(
                "y",
                row ->
                    row % 8 == 2
                        ? -99
                        : Tables.noise(1, row) + row % 28 / 8.0 + Tables.noise(2, row));
    Kept kept = select(table.build(), FitSettings.of("y").covariates(List.of("a", "day", "noise")));
    assertThat(kept.covariates()).containsExactly("a", "day");
  }

  @Test
  void selectsForYesAndNoInAnySpelling() {
    // In the order in which they are met, the spellings of yes lie on both sides of no.
    Tables table =
        Tables.of(200)
            .number("a", row -> row % 2 + Tables.noise(1, row))
            .text("y", row -> List.of("Yes", "no", "yes", "no").get(row % 4));
    assertThat(select(table.build(), FitSettings.of("y").covariates(List.of("a"))).covariates())
        .containsExactly("a");
  }

  @Test
  void allColumnsTakeDatesThatOnlyLateRowsSettleButNoRowNumbersOrEarlierGroups() {
    Tables table =
        Tables.twoGroups(600)
            .number("Column 1", row -> row + 1)
            .text("when", row -> "%02d/01/2020 10:%02d".formatted(1 + row / 40, row % 40))
            .text("Subgroup", row -> "Group " + row % 2)
            .number("Probability", Tables::x)
            .text("Subgroup (#1)", row -> "Group " + row % 2);
    Kept kept =
        UsableColumns.of(table.build(), FitSettings.of("y").build(), List.of(), Job.silent());
    assertThat(kept.covariates()).containsExactly("x", "when");
  }

  @Test
  void saysThatSubjectsAreNotSelectedFor() {
    Kept kept = select(mixed(), FitSettings.of("y").covariates(List.of("noise")).subject("shop"));
    assertThat(kept.covariates()).containsExactly("noise");
    assertThat(kept.notes().get(0)).startsWith("No covariates were selected");
  }

  @Test
  void refusesWhatItCannotHoldOrUse() {
    ManyColumns tooWide = new ManyColumns(30, Wide.MOST_TERMS + 1, 1, false, 1);
    assertThatThrownBy(() -> select(tooWide, FitSettings.of("y").covariates(tooWide.names())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("100,000 terms");
    ManyColumns large = new ManyColumns(500, 1000, 1, false, 1);
    FitSettings settings = FitSettings.of("y").covariates(large.names()).build();
    assertThatThrownBy(() -> Screening.select(large, settings, 1 << 20, Job.silent()))
        .hasMessageContaining("-Xmx");
    assertThatThrownBy(() -> select(new ManyColumns(12, 9, 1, false, 1), FitSettings.of("y")))
        .hasMessageContaining("at least 20 rows");
    assertThatThrownBy(() -> select(mixed(), FitSettings.of("y").covariates(List.of("y"))))
        .hasMessageContaining("cannot explain itself");
    assertThatThrownBy(() -> select(mixed(), FitSettings.of("same").covariates(List.of("y"))))
        .hasMessageContaining("same value");
  }

  @Test
  void theThresholdsMinimiseTheirPenalties() {
    for (boolean scad : new boolean[] {false, true}) {
      for (double length = 0.25; length < 4; length += 0.5) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        double penalty = 0;
        for (double kept = 0; kept < 5; kept += 1e-4) {
          double loss = Math.pow(kept - length, 2) / 2 + penalty;
          best = loss < least ? kept : best;
          least = Math.min(least, loss);
          penalty += 1e-4 * Math.max(0, scad ? Math.min(1, (3 - kept) / 2) : 1 - kept / 3);
        }
        assertThat(Descent.threshold(length, 1, 3, scad)).isCloseTo(best, within(1e-3));
      }
    }
  }

  @Test
  void allUsableColumnsAreThoseWithoutARoleOrAFault() {
    FitSettings settings = FitSettings.of("y").slopes(List.of("t")).weights("w").build();
    Kept kept = UsableColumns.of(mixed(), settings, List.of("noise"), Job.silent());
    assertThat(kept.covariates()).containsExactly("shop", "colour", "day", "gappy");
    assertThat(kept.notes())
        .containsExactly(
            "Column 'id' was not used: named like an ID, or the output of an earlier fit.",
            "Column 'empty' was not used: missing in more than half of the rows.",
            "Column 'same' was not used: the same value in every row.",
            "Column 'remark' was not used: too many different texts to be categories.");
    assertThatThrownBy(() -> UsableColumns.of(mixed(), settings, List.of("nose"), Job.silent()))
        .hasMessageContaining("no column 'nose'");
  }
}
