package org.concavefusion.benchmarks.study;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** A table whose true groups are known. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Labelled(Design design, FitSettings settings, int[] truth) {
  int groups() {
    return (int) Arrays.stream(truth).distinct().count();
  }

  static Labelled of(Awkward design, int rows, long seed) {
    List<Awkward.Draw> draws = design.draw(rows, seed);
    ResultTable table = Awkward.table(draws);
    return of(
        table, design.settings(table), draws.stream().mapToInt(Awkward.Draw::group).toArray());
  }

  private static Labelled of(ResultTable table, FitSettings settings, int[] truth) {
    return new Labelled(DesignReader.read(table, settings, Job.silent()).design(), settings, truth);
  }

  /**
   * The tables with a column {@code truth} that a folder's {@code cases.csv} lists, by {@code
   * file}, {@code response} and {@code covariates}; their other cells are all numbers.
   */
  static List<Labelled> read(Path folder) throws IOException {
    List<Labelled> tables = new ArrayList<>();
    for (NamedCsvRecord entry : records(folder.resolve("cases.csv"))) {
      List<NamedCsvRecord> rows = records(folder.resolve(entry.getField("file")));
      if (rows.get(0).findField("truth").isPresent()) {
        List<String> names = new ArrayList<>(List.of(entry.getField("covariates").split(",", -1)));
        FitSettings settings =
            FitSettings.of(entry.getField("response")).covariates(names).keepCodes(true).build();
        names.add(settings.response());
        List<List<Object>> cells =
            rows.stream()
                .map(
                    row ->
                        names.stream()
                            .<Object>map(name -> Double.valueOf(row.getField(name)))
                            .toList())
                .toList();
        Map<String, Integer> classes = new HashMap<>();
        rows.forEach(row -> classes.putIfAbsent(row.getField("truth"), classes.size()));
        int[] truth = rows.stream().mapToInt(row -> classes.get(row.getField("truth"))).toArray();
        tables.add(
            of(
                new ResultTable(
                    names.stream().map(name -> new Column(name, ColumnType.NUMBER)).toList(),
                    cells),
                settings,
                truth));
      }
    }
    return tables;
  }

  private static List<NamedCsvRecord> records(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().toList();
    }
  }
}
