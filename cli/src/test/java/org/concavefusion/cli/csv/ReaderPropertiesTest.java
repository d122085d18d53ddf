package org.concavefusion.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.concavefusion.core.message.InputException;

class ReaderPropertiesTest {
  record Line(double number, String text) {}

  record Saved(char delimiter, String lineEnd, String encoding, boolean quoteAll, boolean title) {
    byte[] save(List<Line> lines) {
      StringBuilder text = new StringBuilder(encoding.equals("UTF-8") ? "" : "\ufeff");
      text.append(title ? "A title" + lineEnd + lineEnd : "").append(row("y", "half", "note"));
      for (Line line : lines) {
        text.append(row(number(line.number()), number(0.5), line.text()));
      }
      return text.toString().getBytes(Charset.forName(encoding));
    }

    private String number(double value) {
      return Double.toString(value).replace('.', delimiter == ';' ? ',' : '.');
    }

    private String row(String... cells) {
      return Stream.of(cells)
          .map(
              cell ->
                  quoteAll || !cell.matches("[\\w.-]*")
                      ? '"' + cell.replace("\"", "\"\"") + '"'
                      : cell)
          .collect(Collectors.joining(String.valueOf(delimiter), "", lineEnd));
    }
  }

  @Provide
  Arbitrary<List<Line>> tables() {
    Arbitrary<Double> numbers =
        Arbitraries.oneOf(
            Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
            Arbitraries.doubles().between(-2000, 2000).ofScale(3));
    Arbitrary<String> texts =
        Arbitraries.strings().withChars("ay1,;\t|\"'\r\n =-é語").ofMaxLength(12);
    return Combinators.combine(numbers, texts).as(Line::new).list().ofMinSize(1).ofMaxSize(30);
  }

  @Provide
  Arbitrary<Saved> ways() {
    return Combinators.combine(
            Arbitraries.of(',', ';', '\t', '|'),
            Arbitraries.of("\n", "\r\n", "\r"),
            Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE"),
            Arbitraries.of(true, false),
            Arbitraries.of(true, false))
        .as(Saved::new);
  }

  @Property(seed = "1", tries = 300)
  void everyWayOfSavingGivesTheSameNumbersAndTexts(
      @ForAll("tables") List<Line> lines, @ForAll("ways") Saved way) {
    Read read = Read.of(way.save(lines), CsvOptions.DETECT, Read.guessed("y"));
    assertThat(read.column(0)).isEqualTo(lines.stream().map(Line::number).toList());
    List<CsvRecord> copied =
        CsvReader.builder().trimWhitespacesAroundQuotes(true).ofCsvRecord(read.copy()).stream()
            .skip(1)
            .toList();
    assertThat(copied).hasSameSizeAs(lines);
    for (int row = 0; row < lines.size(); row++) {
      String text = lines.get(row).text();
      assertThat(copied.get(row).getField(2)).isIn(text, "'" + text).doesNotMatch("(?s)\\s*=.*");
    }
  }

  @Provide
  Arbitrary<String> decimals() {
    Arbitrary<String> digits = Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(14);
    return Combinators.combine(
            Arbitraries.of("", "-", "+"),
            digits,
            digits,
            Arbitraries.of("", "", "e5", "E-320", "e+300"))
        .as((sign, whole, fraction, exponent) -> sign + whole + "." + fraction + exponent);
  }

  @Property(seed = "2", tries = 5000)
  void numbersAreRoundedAsJavaRoundsThem(@ForAll("decimals") String text) {
    NumberParser parser = new NumberParser();
    assertThat(parser.parse(text.toCharArray(), 0, text.length(), '.')).isTrue();
    assertThat(parser.value()).isEqualTo(Double.parseDouble(text));
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings()
        .withChars("y019,,;\t\"\r\n\n .-+e()$%'\0\u00e9\u00ff\u00fe\u00c3")
        .ofMaxLength(60);
  }

  @Property(seed = "3", tries = 1500)
  void anyBytesAreReadOrRefusedWithAMessage(@ForAll("noise") String noise, @ForAll boolean header) {
    byte[] bytes = ((header ? "y,x\n" : "") + noise).getBytes(StandardCharsets.ISO_8859_1);
    try {
      Read read = Read.of(bytes, CsvOptions.DETECT, new Wanted(List.of("y"), List.of(), true));
      assertThat(read.rows()).allSatisfy(row -> assertThat(row).doesNotContain(Double.NaN));
    } catch (InputException e) {
      assertThat(e.getMessage()).endsWith(".").doesNotContain("null", "changed while");
    }
  }
}
