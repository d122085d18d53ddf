package org.concavefusion.benchmarks.speed;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.concavefusion.core.simulation.Responses;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * A design's rows, drawn beforehand and held in twelve bytes each, so that drawing is not timed.
 */
final class DrawnTable implements RowSource {
  private static final List<Column> COLUMNS =
      Stream.of("y", "x", "with").map(name -> new Column(name, ColumnType.NUMBER)).toList();

  private final float[][] cells;

  DrawnTable(Responses design, int rows) {
    cells = new float[COLUMNS.size()][rows];
    UniformRandomProvider random = new SplitMix64(Tables.SEED);
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    for (int row = 0; row < rows; row++) {
      double x = normal.sample();
      Responses.Draw draw =
          design.source().draw(random.nextInt(design.groups()), Responses.SLOPE * x, random);
      cells[0][row] = (float) draw.response();
      cells[1][row] = (float) x;
      cells[2][row] = (float) draw.companion();
    }
  }

  @Override
  public List<Column> columns() {
    return COLUMNS;
  }

  @Override
  public OptionalLong rowCount() {
    return OptionalLong.of(cells[0].length);
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    peek(cells[0].length, visitor);
  }

  @Override
  public void peek(int rows, Consumer<Row> visitor) {
    for (Cursor cursor = new Cursor(); cursor.row < Math.min(rows, cells[0].length); cursor.row++) {
      visitor.accept(cursor);
    }
  }

  private final class Cursor implements Row {
    private int row;

    @Override
    public boolean isMissing(int column) {
      return false;
    }

    @Override
    public double number(int column) {
      return cells[column][row];
    }

    @Override
    public boolean flag(int column) {
      throw new IllegalArgumentException("Column " + column + " holds numbers.");
    }

    @Override
    public String text(int column) {
      throw new IllegalArgumentException("Column " + column + " holds numbers.");
    }
  }
}
