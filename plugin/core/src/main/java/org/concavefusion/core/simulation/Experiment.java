package org.concavefusion.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * Trials with ten standard normal columns, a treatment by the toss of a coin, and {@code y = effect
 * * treated + v3 + v4 / 2 + N(0, 1)}.
 */
public enum Experiment {
  /** 1 where v1 > 0 and v2 > -0.5, else 0. */
  STEP,
  /** 2 max(v1, 0). */
  HINGE,
  /** 0.5 + v1 / 2. */
  LINE,
  /** 0.5 for all. */
  CONSTANT;

  /** The names of the known columns, which come first in the table. */
  public static final List<String> KNOWN =
      IntStream.rangeClosed(1, 10).mapToObj(at -> "v" + at).toList();

  /** The settings that ask for whom the treatment works. */
  public static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(KNOWN).slopes(List.of("treated"));
  }

  /** The true effect in a row of the table. */
  public double effect(List<Object> row) {
    double first = (Double) row.get(0);
    return switch (this) {
      case STEP -> first > 0 && (Double) row.get(1) > -0.5 ? 1 : 0;
      case HINGE -> 2 * Math.max(first, 0);
      case LINE -> 0.5 + first / 2;
      case CONSTANT -> 0.5;
    };
  }

  /** The known columns, then "treated" and "y". */
  public ResultTable table(int rows, long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<Column> columns = new ArrayList<>();
    KNOWN.forEach(name -> columns.add(new Column(name, ColumnType.NUMBER)));
    columns.add(new Column("treated", ColumnType.NUMBER));
    columns.add(new Column("y", ColumnType.NUMBER));
    List<List<Object>> cells = new ArrayList<>();
    for (int at = 0; at < rows; at++) {
      List<Object> row = new ArrayList<>();
      KNOWN.forEach(name -> row.add(normal.sample()));
      double treated = random.nextInt(2);
      row.add(treated);
      row.add(
          effect(row) * treated + (Double) row.get(2) + (Double) row.get(3) / 2 + normal.sample());
      cells.add(row);
    }
    return new ResultTable(columns, cells);
  }
}
