package org.concavefusion.cli.csv;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Keeps the cells that are added to a batch's rows, to turn both into text at a later time. */
final class BatchCopy {
  private final int width;
  private final ColumnType[] types;
  private final double[] numbers;

  /** Null where the cell is a number. */
  private final String[] texts;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CsvWriter writer = new CsvWriter(bytes);

  /** Takes the number of the table's own columns, and those that follow them. */
  BatchCopy(int width, List<Column> added) {
    this.width = width;
    types = new ColumnType[added.size()];
    for (int column = 0; column < types.length; column++) {
      types[column] = added.get(column).type();
    }
    numbers = new double[RowBatch.mostRows(width) * types.length];
    texts = new String[numbers.length];
  }

  void keep(int row, Row cells) {
    for (int column = 0, at = row * types.length; column < types.length; column++, at++) {
      if (cells.isMissing(column)) {
        texts[at] = "";
      } else if (types[column] == ColumnType.NUMBER) {
        texts[at] = null;
        numbers[at] = cells.number(column);
      } else {
        texts[at] = CsvWriter.words(types[column], cells, column);
      }
    }
  }

  void format(RowBatch batch) {
    for (int row = 0; row < batch.size(); row++) {
      format(batch.cells(row), row * types.length);
    }
    writer.finish();
  }

  private void format(Cells cells, int first) {
    writer.copy(cells, width);
    for (int at = first; at < first + types.length; at++) {
      if (texts[at] == null) {
        writer.number(numbers[at]);
      } else {
        writer.text(texts[at]);
      }
    }
    writer.endRow();
  }

  void deliver(OutputStream out) {
    try {
      bytes.writeTo(out);
    } catch (IOException e) {
      throw new CsvWriter.WriteFailure(e);
    }
    bytes.reset();
  }
}
