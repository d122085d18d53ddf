package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.simulation.Agreement;

/** Reads the files that a command wrote, without the code under test. */
record Results(Path folder) {
  static List<List<String>> rows(Path file) {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
      return reader.stream().map(CsvRecord::getFields).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> column(Path file, String name) {
    List<List<String>> rows = rows(file);
    assertThat(rows.get(0)).contains(name);
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }

  List<String> subgroups(String column) {
    return column(folder.resolve("subgroups.csv"), column);
  }

  /** A figure of each of a term's rows in coefficients.csv. */
  List<Double> coefficients(String term, String figure) {
    List<List<String>> rows = rows(folder.resolve("coefficients.csv"));
    return rows.stream()
        .filter(row -> row.get(0).equals(term))
        .map(row -> Double.valueOf(row.get(rows.get(0).indexOf(figure))))
        .toList();
  }

  double estimate(String term) {
    assertThat(coefficients(term, "Estimate")).hasSize(1);
    return coefficients(term, "Estimate").get(0);
  }

  /** A top-level number of summary.json. */
  double summary(String field) {
    try (JsonParser json =
        new JsonFactory().createParser(folder.resolve("summary.json").toFile())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        if (json.currentName().equals(field)) {
          return json.getDoubleValue();
        }
        json.skipChildren();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new AssertionError("summary.json has no " + field);
  }

  /** The adjusted Rand index of the rows that have a subgroup against a split of all rows. */
  double agreement(IntFunction<Boolean> split) {
    List<String> groups = subgroups("Subgroup");
    int[] used =
        IntStream.range(0, groups.size()).filter(row -> !groups.get(row).isEmpty()).toArray();
    return Agreement.adjustedRand(
        IntStream.of(used)
            .map(row -> Integer.parseInt(groups.get(row).substring("Group ".length())) - 1)
            .toArray(),
        IntStream.of(used).map(row -> split.apply(row) ? 1 : 0).toArray());
  }

  /** The text of every file, by name. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.toList()) {
        files.put(path.getFileName().toString(), Files.readString(path));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
