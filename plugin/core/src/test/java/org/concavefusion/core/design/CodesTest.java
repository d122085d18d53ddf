package org.concavefusion.core.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CodesTest {
  /** A column in which every tenth row holds one of the heaps. */
  record Kind(String name, ToDoubleFunction<SplittableRandom> draw, List<Double> heaps) {
    double[] values(int rows, int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] values = new double[rows];
      Arrays.setAll(
          values,
          row -> row % 10 == 0 ? heaps.get(row / 10 % heaps.size()) : draw.applyAsDouble(random));
      return values;
    }
  }

  private static Kind kind(String name, ToDoubleFunction<SplittableRandom> draw, Double... heaps) {
    return new Kind(name, draw, List.of(heaps));
  }

  static Stream<Kind> codes() {
    return Stream.of(
        kind("tenure", random -> random.nextDouble(30), -99.0),
        kind("income", random -> 1000 * random.nextInt(200), -99.0),
        kind("skewed income", random -> Math.exp(10 + random.nextGaussian()), -999.0),
        kind("temperature", random -> 5 + 8 * random.nextGaussian(), -99.9),
        kind("score around zero", SplittableRandom::nextGaussian, -99.0),
        kind("age", random -> random.nextInt(18, 100), 999.0),
        kind("adult's age", random -> random.nextInt(18, 80), -1.0),
        kind("weight", random -> 900 + 200 * random.nextGaussian(), 9999.0),
        kind("price", random -> random.nextInt(50) + 0.99, 9999.0),
        kind("rating", random -> random.nextInt(1, 6), 9.0),
        kind("survey answer", random -> random.nextInt(11), 77.0, 88.0, 99.0),
        kind("both ends", random -> random.nextDouble(50), -9.0, -8.0, 9999.0),
        kind("yes or no", random -> random.nextInt(2), 99.0));
  }

  static Stream<Kind> realValues() {
    return Stream.of(
        kind("wide", random -> random.nextInt(20_000), 9999.0),
        kind("capped", random -> random.nextInt(9999), 9999.0),
        kind("heap at zero", random -> 500 + random.nextDouble(50), 0.0),
        kind("percentile", random -> random.nextInt(1, 100), 99.0),
        kind("balance", random -> 300 * random.nextGaussian(), -99.0),
        kind("price list", random -> 99 + 100 * random.nextInt(3), 999.0),
        kind("cheap offer", random -> 500 + random.nextDouble(100), 99.0),
        kind("sign", random -> random.nextInt(2), -1.0),
        kind("steps of nine", random -> 9 * random.nextInt(4), -9.0),
        kind("tripled dose", random -> Math.pow(3, random.nextInt(2)), 9.0),
        kind("far, but no code", random -> random.nextDouble(10), 500.0));
  }

  @ParameterizedTest
  @MethodSource("codes")
  void codesAreFound(Kind kind) {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(UnknownCodes.find(kind.values(100 + 40 * seed, seed), false))
          .isEqualTo(kind.heaps());
    }
  }

  @ParameterizedTest
  @MethodSource("realValues")
  void realValuesAreKept(Kind kind) {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(UnknownCodes.find(kind.values(40 + 40 * seed, seed), false)).isEmpty();
    }
  }

  private static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(List.of("x"));
  }

  private static RowSource coded() {
    return Tables.twoGroups(60)
        .set("x", 0, -99.0)
        .set("x", 1, -99.0)
        .set("y", 1, 9999.0)
        .set("y", 2, 9999.0)
        .build();
  }

  private static PreparedTable read(RowSource table, FitSettings.Builder settings) {
    return DesignReader.read(table, settings.build(), Job.silent());
  }

  @Test
  void theirRowsAreLeftOutWithAWarning() {
    PreparedTable prepared = read(coded(), settings());
    assertThat(prepared.design().column(0)).hasSize(57).startsWith(Tables.x(3));
    assertThat(prepared.warnings()).hasSize(3);
    assertThat(prepared.warnings().get(0)).contains("'y', 9999 (2 rows)", "unknown", "keep codes");
    assertThat(prepared.warnings().get(1)).contains("'x', -99 (2 rows)");
    assertThat(prepared.warnings().get(2)).startsWith("3 of 60 rows");
  }

  @Test
  void aSingleOneIsNoCodeAndTheSettingsKeepAny() {
    assertThat(read(Tables.twoGroups(60).set("x", 0, -99.0).build(), settings()).design().rows())
        .isEqualTo(60);
    for (FitSettings.Builder keeping :
        List.of(settings().keepCodes(true), settings().form(ModelForm.STRAIGHT))) {
      PreparedTable prepared = read(coded(), keeping);
      assertThat(prepared.design().column(0)).startsWith(-99, -99);
      assertThat(prepared.warnings()).isEmpty();
    }
  }

  @Test
  void laterTablesHaveTheLearnedCodesAndNoOthers() {
    Encoding encoding = read(coded(), settings()).design().encoding();
    RowSource later =
        Tables.twoGroups(30)
            .set("x", 0, -99.0)
            .set("y", 1, 9999.0)
            .set("x", 2, 999.0)
            .set("x", 3, 999.0)
            .build();
    RowEncoder encoder = RowEncoder.bind(encoding, later.columns());
    List<Boolean> whole = new ArrayList<>();
    later.forEach(
        row ->
            whole.add(
                encoder.encode(row, new double[1]) == RowEncoder.Status.USABLE
                    && !Double.isNaN(encoder.response(row))));
    assertThat(whole).startsWith(false, false, true, true);
    assertThat(encoder.warning("got no prediction").orElseThrow())
        .contains("\"unknown\" in 'x' (1 row)");
    assertThat(encoder.responseWarning().orElseThrow()).contains("\"unknown\" in 'y' (1 row)");
    assertThat(
            DesignReader.readAs(encoding, later, settings().build(), Job.silent())
                .design()
                .column(0))
        .hasSize(28)
        .startsWith(999, 999);
  }

  @Test
  void aColumnThatIsLeftOutCostsNoRowsForItsCodes() {
    RowSource table =
        Tables.twoGroups(60).number("copy", row -> row < 5 ? -99 : 2 * Tables.x(row)).build();
    PreparedTable prepared = read(table, settings().covariates(List.of("x", "copy")));
    assertThat(prepared.design().rows()).isEqualTo(60);
    assertThat(prepared.warnings()).singleElement().asString().contains("'copy' repeats");
  }
}
