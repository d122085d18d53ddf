package org.concavefusion.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;

/** A file as the reader understands it: types, values, warnings, and the rows written back. */
record Read(
    List<Column> columns,
    List<List<Object>> rows,
    List<String> warnings,
    String copy,
    int attempts) {
  static Read of(String text, String... names) {
    return of(text.getBytes(UTF_8), CsvOptions.DETECT, guessed(names));
  }

  static Wanted guessed(String... names) {
    return new Wanted(List.of(names), List.of(), false);
  }

  static Read of(byte[] bytes, CsvOptions options, Wanted wanted) {
    return of(bytes, options, wanted, 1);
  }

  static Read of(byte[] bytes, CsvOptions options, Wanted wanted, int threads) {
    try {
      Path file = Files.write(Files.createTempFile("table", ".csv"), bytes);
      try {
        Read[] read = new Read[1];
        AtomicInteger attempts = new AtomicInteger();
        CsvTable.read(
            file,
            "table.csv",
            options,
            wanted,
            Monitor.SILENT,
            table -> {
              table.shareThreads(Job.of(Monitor.SILENT, threads));
              read[0] = of(table, attempts.incrementAndGet());
            });
        return read[0];
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Read of(CsvTable table, int attempts) {
    List<List<Object>> rows = new ArrayList<>();
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    table.copy(
        List.of(),
        row -> {
          rows.add(values(table.columns(), row));
          return row;
        },
        Monitor.SILENT,
        copy);
    return new Read(table.columns(), rows, table.warnings(), copy.toString(UTF_8), attempts);
  }

  private static List<Object> values(List<Column> columns, Row row) {
    List<Object> values = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      values.add(
          row.isMissing(column)
              ? null
              : switch (columns.get(column).type()) {
                case NUMBER -> row.number(column);
                case FLAG -> row.flag(column);
                default -> row.text(column);
              });
    }
    return values;
  }

  List<Object> column(int index) {
    return rows.stream().map(row -> row.get(index)).toList();
  }

  List<String> names() {
    return columns.stream().map(Column::name).toList();
  }
}
