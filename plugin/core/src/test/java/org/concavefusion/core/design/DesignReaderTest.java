package org.concavefusion.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.core.design.Tables.noise;
import static org.concavefusion.core.design.Tables.twoGroups;
import static org.concavefusion.core.design.Tables.x;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignReaderTest {
  private static FitSettings.Builder on(String... covariates) {
    return FitSettings.of("y").covariates(List.of(covariates));
  }

  private static PreparedTable read(Tables table, FitSettings.Builder settings) {
    return DesignReader.read(table.build(), settings.build(), Job.silent());
  }

  private static List<String> terms(PreparedTable table) {
    return table.design().encoding().terms().stream().map(Term::name).toList();
  }

  private static void assertWarns(PreparedTable table, String... parts) {
    assertThat(table.warnings()).singleElement().asString().contains(parts);
  }

  private static void assertRefused(Tables table, FitSettings.Builder settings, String... parts) {
    assertThatThrownBy(() -> read(table, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void codesEveryTypeAndPutsDifferingEffectsFirst() {
    Tables table =
        twoGroups(60)
            .text("site", row -> List.of("north", " East", "south ").get(row % 3))
            .column("treated", ColumnType.FLAG, row -> row % 4 == 1);
    PreparedTable prepared = read(table, on("X", "site").slopes(List.of("treated")));
    Design design = prepared.design();
    assertThat(terms(prepared)).containsExactly("treated", "x", "site=north", "site=south");
    assertThat(design.encoding().differing()).isEqualTo(1);
    assertThat(design.encoding().covariates().get(2).levels())
        .containsExactly("East", "north", "south");
    assertThat(design.column(0)).startsWith(0, 1, 0, 0);
    assertThat(design.column(2)).startsWith(1, 0, 0, 1);
    assertThat(design.encoding().terms().get(0).mean()).isEqualTo(0.25);
    assertThat(design.encoding().terms().get(0).spread())
        .isCloseTo(Math.sqrt(0.1875 * 60 / 59), within(1e-12));
    assertThat(prepared.warnings()).isEmpty();
  }

  @Test
  void needsNoCovariate() {
    assertThat(read(twoGroups(10), on()).design().terms()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void takesTheUntreatedAsBaselineInAnyRowOrder(int first) {
    Tables table = twoGroups(40).text("arm", row -> row % 2 == first ? "Drug" : "Placebo");
    assertThat(terms(read(table, on().slopes(List.of("arm"))))).containsExactly("arm=Drug");
  }

  @Test
  void countsMissingAndInfiniteValuesInOneWarning() {
    Tables table =
        twoGroups(60)
            .text("site", row -> "s" + row % 3)
            .set("y", 0, null)
            .set("x", 0, null)
            .set("x", 1, Double.NaN)
            .set("site", 2, " ")
            .set("y", 3, Double.NEGATIVE_INFINITY)
            .set("x", 4, 1e300);
    PreparedTable prepared = read(table, on("x", "site"));
    assertThat(prepared.rows()).isEqualTo(60);
    assertThat(prepared.design().column(0)).hasSize(55).startsWith(x(5));
    assertWarns(
        prepared,
        "5 of 60 rows",
        "missing value in 'y' (1 row), 'x' (2 rows) and 'site' (1 row)",
        "infinite",
        "'y' (1 row) and 'x' (1 row)");
  }

  @Test
  void leavesOutAConstantColumnAndKeepsTheRowsThatItMisses() {
    Tables table =
        twoGroups(40).number("dose", row -> row % 2 == 0 ? 0.3 : 0.1 + 0.2).set("dose", 7, null);
    PreparedTable prepared = read(table, on("dose", "x"));
    assertThat(terms(prepared)).containsExactly("x");
    assertThat(prepared.design().rows()).isEqualTo(40);
    assertWarns(prepared, "'dose' has the same value", "left out");
  }

  @Test
  void leavesOutAnEmptyColumn() {
    PreparedTable prepared = read(twoGroups(40).text("note", row -> null), on("x", "note"));
    assertThat(prepared.design().rows()).isEqualTo(40);
    assertWarns(prepared, "'note' is missing in every row");
  }

  @Test
  void leavesOutCopiesAndSums() {
    Tables table =
        twoGroups(80)
            .number("z", row -> noise(3, row))
            .number("copy", row -> 32 + 1.8 * x(row))
            .number("sum", row -> Math.rint(1e6 * (x(row) + noise(3, row))) / 1e6)
            .number("shifted", row -> 1e12 + x(row));
    assertWarns(read(table, on("x", "x")), "'x' is listed more than once");
    assertWarns(read(table, on("x", "z", "copy")), "'copy' repeats what is in 'x'");
    assertWarns(read(table, on("x", "z", "sum")), "'sum' can be computed from 'x' and 'z'");
    assertWarns(read(table, on("shifted", "z", "x")), "'x' repeats what is in 'shifted' (");
    assertThat(terms(read(table, on("x", "copy", "z", "sum")))).containsExactly("x", "z");
    assertThat(terms(read(table, on("x").slopes(List.of("copy"))))).containsExactly("copy");
  }

  @Test
  void keepsColumnsThatAreOnlyCloseToCollinear() {
    Tables table =
        twoGroups(80)
            .number("year", row -> 2000 + row % 20)
            .number("square", row -> Math.pow(2000 + row % 20, 2));
    assertThat(terms(read(table, on("year", "square")))).hasSize(2);
  }

  @Test
  void leavesOutTheCategoriesThatAnotherColumnDetermines() {
    Tables table =
        twoGroups(80).text("country", row -> "c" + row % 4 / 2).text("town", row -> "t" + row % 4);
    PreparedTable prepared = read(table, on("country", "town"));
    assertThat(terms(prepared)).containsExactly("country=c1", "town=t1", "town=t2");
    assertWarns(prepared, "'town'", "'country'", "'town=t3' was left out");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e12, 1e-50, 1e50})
  void keepsColumnsInAnyUnit(double unit) {
    Tables table =
        Tables.of(50)
            .number("y", row -> unit * Tables.y(row))
            .number("x", row -> x(row) / unit)
            .number("far", row -> 1e12 + noise(3, row));
    PreparedTable prepared = read(table, on("x", "far"));
    assertThat(prepared.warnings()).isEmpty();
    assertThat(prepared.design().encoding().terms().get(1).spread()).isBetween(0.7, 1.3);
  }

  @Test
  void leavesOutTheRowOfACategorySeenOnce() {
    PreparedTable prepared =
        read(twoGroups(40).text("site", row -> "s" + row % 2).set("site", 4, "a typo"), on("site"));
    assertThat(prepared.design().rows()).isEqualTo(39);
    assertThat(prepared.design().encoding().covariates().get(0).levels())
        .containsExactly("s0", "s1");
    assertWarns(prepared, "'site'", "'a typo' occurs in only one", "merge");
  }

  @Test
  void leavesOutAColumnThatDiffersInOneRowOnly() {
    Tables table =
        twoGroups(40)
            .text("site", row -> row == 3 ? "b" : "a")
            .column("sick", ColumnType.FLAG, row -> row == 5);
    PreparedTable prepared = read(table, on("x", "site", "sick"));
    assertThat(terms(prepared)).containsExactly("x");
    assertThat(prepared.design().rows()).isEqualTo(40);
    assertThat(prepared.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("has the same value"));
  }

  @Test
  void pointsOutCategoriesThatDifferOnlyInCase() {
    Tables table = twoGroups(60).text("smoker", row -> List.of("no", "yes", "Yes").get(row % 3));
    assertWarns(
        read(table, on("smoker")), "'smoker'", "'Yes' and 'yes' differ only in letter case");
  }

  @Test
  void refusesIdsAndFreeText() {
    assertRefused(
        twoGroups(50).text("name", row -> "n" + row),
        on("name"),
        "'name' has 50 different values in 50 rows",
        "ID or free text",
        "remove it");
    assertRefused(
        twoGroups(50).text("note", row -> row < 30 ? "ok" : "n" + row),
        on("note"),
        "'note'",
        "20 of them");
    assertRefused(
        twoGroups(900).text("zip", row -> "z" + row / 2), on("zip"), "'zip' has more than 300");
    assertRefused(
        twoGroups(20).text("essay", row -> "a".repeat(1001)),
        on("essay"),
        "'essay'",
        "1,000 characters");
    assertWarns(
        read(
            twoGroups(50).column("patient_id", ColumnType.INTEGER, row -> 100 + row),
            on("patient_id")),
        "'patient_id' looks like an ID");
  }

  @Test
  void refusesTooManyTerms() {
    Tables table =
        twoGroups(1200).text("a", row -> "a" + row % 300).text("b", row -> "b" + row / 4);
    assertRefused(table, on("a", "b"), "598 terms", "the limit is 500");
  }

  @Test
  void refusesAResponseWithNothingToExplain() {
    assertRefused(Tables.of(30).number("y", row -> 7), on(), "'y' has the same value (7)");
    assertRefused(
        Tables.of(30).number("y", row -> Double.NaN), on(), "'y' is missing in every row");
    assertRefused(Tables.of(30).number("y", row -> row * 1e-200), on(), "'y'", "Multiply");
  }

  @Test
  void refusesAnEmptyTable() {
    assertRefused(Tables.of(0).text("y", row -> ""), on(), "no rows");
    RowSource uncounted = Tables.counted(twoGroups(0).build(), OptionalLong.empty());
    assertThatThrownBy(() -> DesignReader.read(uncounted, on().build(), Job.silent()))
        .hasMessageContaining("no rows");
  }

  @Test
  void refusesTooFewRowsForWhatIsAsked() {
    assertRefused(twoGroups(1), on("x"), "too few rows", "has 1 row");
    assertRefused(twoGroups(9), on("x"), "at least 10 rows", "has 9 rows");
    assertRefused(twoGroups(10).set("x", 0, null), on("x"), "9 usable rows", "'x' (1 row)");
    assertRefused(twoGroups(20), on("x").groups(10), "10 groups", "22 rows", "fewer subgroups");
    assertRefused(
        twoGroups(12),
        on().slopes(List.of("x")).groups(4),
        "8 coefficients",
        "fewer effects that differ");
    assertThat(read(twoGroups(5), on("x").groups(1)).warnings()).isEmpty();
    assertWarns(read(twoGroups(11), on("x")), "11 rows are few for 3 coefficients");
  }

  @Test
  void refusesMoreCovariatesThanRows() {
    Tables table = twoGroups(12);
    String[] names = new String[20];
    for (int at = 0; at < names.length; at++) {
      int stream = at + 5;
      names[at] = "v" + at;
      table.number(names[at], row -> noise(stream, row));
    }
    assertRefused(table, on(names), "too many covariates", "12 rows", "fewer covariates");
  }

  @Test
  void saysWhenNoDifferingEffectIsLeft() {
    Tables table = twoGroups(40).column("treated", ColumnType.FLAG, row -> true);
    PreparedTable prepared = read(table, on("x").slopes(List.of("treated")));
    assertThat(prepared.design().encoding().differing()).isZero();
    assertThat(prepared.warnings()).last().asString().contains("'treated'", "intercept only");
    assertRefused(
        table,
        on("x").slopes(List.of("treated")).interceptDiffers(false),
        "'treated' has the same value",
        "nothing is left to differ");
  }

  @Test
  void givesTheSameDesignWhateverCountTheSourceStates() {
    ResultTable table = twoGroups(3000).set("y", 17, null).build();
    Design expected = DesignReader.read(table, on("x").build(), Job.silent()).design();
    for (OptionalLong count :
        List.of(OptionalLong.empty(), OptionalLong.of(100), OptionalLong.of(9000))) {
      PreparedTable prepared =
          DesignReader.read(Tables.counted(table, count), on("x").build(), Job.silent());
      assertThat(prepared.rows()).isEqualTo(3000);
      assertThat(prepared.design().response()).isEqualTo(expected.response());
      assertThat(prepared.design().column(0)).isEqualTo(expected.column(0));
    }
  }

  @Test
  void refusesATableThatWillNotFitWithWhatItNeeds() {
    Scenario scenario = Scenario.twoGroups(1);
    RowSource table = scenario.stream(50_000, 1);
    for (OptionalLong count : List.of(OptionalLong.empty(), OptionalLong.of(50_000))) {
      assertThatThrownBy(
              () ->
                  DesignReader.read(
                      Tables.counted(table, count),
                      scenario.settings().build(),
                      17L << 20,
                      Job.silent()))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("50,000 rows", "about 21 MB", "only 17 MB", "-Xmx1g");
    }
    assertThat(TableLimits.mostRows(5, 480L << 20)).isGreaterThan(1_000_000);
    assertThat(TableLimits.mostRows(5, 1900L << 20)).isGreaterThan(10_000_000);
  }

  @Test
  void reportsProgressAndStopsOnCancel() {
    List<Double> reported = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double fraction, String activity) {
            reported.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return reported.size() == 3;
          }
        };
    Scenario scenario = Scenario.twoGroups(1);
    assertThatThrownBy(
            () ->
                DesignReader.read(
                    scenario.stream(50_000, 1), scenario.settings().build(), Job.of(monitor, 1)))
        .isInstanceOf(CancelledException.class);
    assertThat(reported).hasSize(3).isSorted().doesNotHaveDuplicates();
  }

  @Property(tries = 300, seed = "7")
  void usesExactlyTheRowsAndValuesThatTheEncoderGives(@ForAll long seed) {
    Random random = new Random(seed);
    Tables table =
        twoGroups(70)
            .text("a", row -> "a" + (int) Math.abs(2 * random.nextGaussian()))
            .text("b", row -> random.nextInt(25) > 0 ? "usual" : "b" + random.nextInt(2))
            .column("f", ColumnType.FLAG, row -> random.nextInt(30) == 0)
            .number("copy", row -> 3 * x(row));
    for (int hole = random.nextInt(8); hole > 0; hole--) {
      table.set(
          List.of("y", "x", "a", "b", "f", "copy").get(random.nextInt(6)),
          random.nextInt(70),
          null);
    }
    Design design = read(table, on("x", "a", "b", "f", "copy")).design();
    ResultTable source = table.build();
    RowEncoder encoder = RowEncoder.bind(design.encoding(), source.columns());
    double[] terms = new double[design.terms()];
    int[] used = {0};
    source.forEach(
        row -> {
          if (encoder.encode(row, terms) == RowEncoder.Status.USABLE
              && !Double.isNaN(encoder.response(row))) {
            int at = used[0]++;
            double[] expected = new double[terms.length];
            Arrays.setAll(expected, term -> design.column(term)[at]);
            assertThat(terms).isEqualTo(expected);
            assertThat(encoder.response(row)).isEqualTo(design.response()[at]);
          }
        });
    assertThat(used[0]).isEqualTo(design.rows());
  }
}
