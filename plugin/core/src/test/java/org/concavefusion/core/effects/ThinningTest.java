package org.concavefusion.core.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static final List<String> NAMES = List.of("a", "b", "y");

  private static Optional<Design> thinned(ResultTable table, String... covariates) {
    FitSettings settings = FitSettings.of("y").covariates(List.of(covariates)).build();
    return Thinning.of(
        DesignReader.read(table, settings, Job.silent()).design(), 1000, Job.silent());
  }

  @Test
  void theSampleIsFairAndDependsOnNoOrderAndNoUnits() {
    ResultTable table =
        Studied.table(
            10_000,
            1,
            NAMES,
            (at, random) -> List.of(random.nextGaussian(), at % 3 * 1.0, random.nextGaussian()));
    List<List<Object>> rows = new ArrayList<>();
    table
        .rows()
        .forEach(row -> rows.add(List.of(7 + 50 * (Double) row.get(0), row.get(1), row.get(2))));
    Collections.reverse(rows);

    double[] sample = thinned(table, "a", "b").orElseThrow().response();
    assertThat(Vectors.mean(sample)).isCloseTo(0, within(0.1));
    assertThat(Vectors.deviation(sample)).isCloseTo(1, within(0.1));
    assertThat(thinned(new ResultTable(table.columns(), rows), "b", "a").orElseThrow().response())
        .containsExactly(sample);
  }

  @Test
  void rowsThatRepeatEachOtherAreNotDrawnByLot() {
    ResultTable table =
        Studied.table(
            10_000, 1, NAMES, (at, random) -> List.of(at % 7 * 1.0, at % 11 * 1.0, at % 13 * 1.0));

    assertThat(thinned(table, "a", "b")).isEmpty();
  }
}
