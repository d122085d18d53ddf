package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures that the paper prints, by the name of the row that they stand beside. */
final class Published {
  private static final int SAMPLES = 100;
  private static final Properties FIGURES = load();

  private Published() {}

  private static Properties load() {
    try (InputStream in = Published.class.getResourceAsStream("published.properties")) {
      Properties figures = new Properties();
      figures.load(in);
      return figures;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A row's numbers; none where the paper gives none. */
  static List<Double> numbers(String row) {
    return Stream.ofNullable(FIGURES.getProperty(row))
        .flatMap(line -> Stream.of(line.split(" +")))
        .map(Double::valueOf)
        .toList();
  }

  /** A row's numbers, read as means with their standard deviations. */
  static List<Spread> spreads(String row) {
    List<Double> numbers = numbers(row);
    return IntStream.range(0, numbers.size() / 2)
        .mapToObj(i -> new Spread(numbers.get(2 * i), numbers.get(2 * i + 1), SAMPLES))
        .toList();
  }
}
