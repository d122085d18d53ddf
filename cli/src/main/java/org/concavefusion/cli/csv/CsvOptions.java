package org.concavefusion.cli.csv;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.message.InputException;

/**
 * What the user says about a file where it cannot speak for itself. An empty option is detected.
 *
 * @param decimalMark a point or a comma
 * @param headerLine the line that holds the column names, counted from 1
 * @param categories columns to read as categories whatever they hold
 * @param missing the texts that mean a missing value, besides an empty cell
 */
public record CsvOptions(
    Optional<Charset> encoding,
    Optional<Character> delimiter,
    Optional<Character> decimalMark,
    Optional<Integer> headerLine,
    List<String> categories,
    Optional<List<String>> missing) {

  /** Detects everything. */
  public static final CsvOptions DETECT =
      new CsvOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.empty());

  /** Checks the line number. */
  public CsvOptions {
    categories = List.copyOf(categories);
    if (headerLine.orElse(1) < 1) {
      throw new InputException("--header-line counts from 1, but it is " + headerLine.get() + ".");
    }
  }
}
