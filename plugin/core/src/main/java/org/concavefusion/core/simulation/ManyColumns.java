package org.concavefusion.core.simulation;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * A wide table that is drawn anew in each pass: standard normal columns, of which the first five
 * have effects between {@code size / 2} and {@code size}, and last the response "y". Its errors
 * have a standard deviation of 0.5.
 *
 * @param grouped whether a coin puts each row at -1 or 1
 */
public record ManyColumns(int rows, int width, double size, boolean grouped, long seed)
    implements RowSource {
  /** The number of columns that matter. */
  public static final int RELEVANT = 5;

  /** The names of the covariates. */
  public List<String> names() {
    return IntStream.rangeClosed(1, width).mapToObj(at -> "x" + at).toList();
  }

  @Override
  public List<Column> columns() {
    return IntStream.rangeClosed(1, width + 1)
        .mapToObj(at -> new Column(at > width ? "y" : "x" + at, ColumnType.NUMBER))
        .toList();
  }

  @Override
  public OptionalLong rowCount() {
    return OptionalLong.of(rows);
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    UniformRandomProvider random = new SplitMix64(seed);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] effects = random.doubles(RELEVANT, size / 2, size).toArray();
    Cells cells = new Cells(width + 1);
    for (int row = 0; row < rows; row++) {
      double response = (grouped ? 2 * random.nextInt(2) - 1 : 0) + normal.sample() / 2;
      for (int at = 0; at < width; at++) {
        cells.values[at] = normal.sample();
        response += at < RELEVANT ? effects[at] * cells.values[at] : 0;
      }
      cells.values[width] = response;
      visitor.accept(cells);
    }
  }

  private static final class Cells implements Row {
    private final double[] values;

    Cells(int count) {
      values = new double[count];
    }

    @Override
    public boolean isMissing(int column) {
      return false;
    }

    @Override
    public double number(int column) {
      return values[column];
    }

    @Override
    public boolean flag(int column) {
      throw new IllegalStateException("Every column holds numbers.");
    }

    @Override
    public String text(int column) {
      throw new IllegalStateException("Every column holds numbers.");
    }
  }
}
