package org.concavefusion.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.cli.Workbooks.number;
import static org.concavefusion.cli.Workbooks.row;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks as people keep them, and those that cannot be read. */
class ExcelTest {
  private static final String COLUMNS = "--response units_sold --covariates price,promotion";

  @TempDir static Path clean;
  @TempDir Path folder;
  private final Workbooks book = new Workbooks();

  @BeforeAll
  static void fitTheCleanFile() {
    Run.fit(Run.STORES, clean, COLUMNS).succeeded();
  }

  private Path saved() throws IOException {
    return book.write(folder.resolve("book.xlsx"));
  }

  private Run predict(Path data, String... options) {
    return Run.of("predict", clean, data, "--out", folder.resolve("out.csv"), List.of(options));
  }

  /** The model's columns and a note, with one row. */
  private String table(String price, String note) {
    return row(1, book.text("price"), book.text("promotion"), book.text("note"))
        + row(2, price, book.text("no"), note);
  }

  private List<String> written(String column) {
    return Results.column(folder.resolve("out.csv"), column);
  }

  @Test
  void anUntidySheetGivesTheAnswerOfTheCleanFile() throws IOException {
    StringBuilder rows = new StringBuilder(row(1, null, book.text("Sales, by store")));
    int line = 3;
    for (List<String> values : Results.rows(Run.STORES)) {
      String[] cells = new String[values.size() + 1];
      for (int at = 0; at < values.size(); at++) {
        cells[at + 1] = cell(values.get(at), line);
      }
      rows.append(row(line, cells));
      line += line % 50 == 0 ? 2 : 1;
    }
    book.sheet(rows + row(line + 9, book.formatted("", "14")));
    Path out = folder.resolve("fit");

    Run run = Run.fit(saved(), out, COLUMNS).succeeded();

    assertThat(run.err()).contains("column names, which are on line 3", "empty lines");
    assertThat(out.resolve("model.json")).hasSameTextualContentAs(clean.resolve("model.json"));
    assertThat(Results.rows(out.resolve("subgroups.csv")).get(0))
        .isEqualTo(Results.rows(clean.resolve("subgroups.csv")).get(0));
  }

  /** In turn a number stored as text, a formula, and Excel's 17 digits. */
  private String cell(String value, int line) {
    if (!value.matches("[\\d.]+") || line % 3 == 0) {
      return book.text(value);
    }
    return line % 3 == 1
        ? "><f>1*" + value + "</f" + number(value)
        : number(new BigDecimal(Double.parseDouble(value), new MathContext(17)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          45351 | 14 | 2024-02-29
          45351 | 31 | 2024-02-29
          45351 | [$-407]d. mmmm yyyy;@ | 2024-02-29
          45351.75 | 22 | 2024-02-29T18:00:00
          45351.9999999 | yyyy-mm-dd hh:mm | 2024-03-01T00:00:00
          0.5 | 20 | 12:00:00
          1.5 | [h]:mm | 36:00:00
          -1 | 14 | -1
          12 | 0 "days" | 12
          12 | [Red]0.0\\m | 12
          0.12 | 9 | 0.12
          1.5E+3 | 0.00E+00 | 1500
          2.2999999999999998 | General | 2.3
          1E-300 | General | 1E-300
          """)
  void aFormatTellsDatesFromNumbers(String value, String format, String text) throws IOException {
    book.sheet(table(number(4), book.formatted(value, format)));
    predict(saved()).succeeded();
    assertThat(written("note")).containsExactly(text);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    book.from1904().sheet(table(number(4), book.formatted("43889", "14")));
    predict(saved()).succeeded();
    assertThat(written("note")).containsExactly("2024-02-29");
  }

  @Test
  void otherCellsBecomeTheirText() throws IOException {
    String no = book.text("no");
    book.sheet(
        table(number(4), "t='b'" + number(1))
            + row(3, "t='e'" + number("#DIV/0!"), no, book.text("two_x000D_\nlines, \"é\""))
            + row(4, number(4), no, "t='str'><f>A1</f" + number("=1+1"))
            + row(5, "><f>A2</f>", no));
    Run run = predict(saved()).succeeded();
    assertThat(written("note")).containsExactly("true", "two lines, \"é\"", "'=1+1", "");
    assertThat(run.out()).contains("Scored 2 of 4 rows");
    assertThat(run.err()).contains("1 formula with no saved value", "A5").doesNotContain("fewer");
  }

  @Test
  void aMessageNamesTheSheetsRow() throws IOException {
    String no = book.text("no");
    book.sheet(table(number(4), book.text("a\nb")) + row(9, book.text("dear"), no));
    predict(saved()).failed(Main.BAD_INPUT, "'dear'", "line 9");
  }

  @Test
  void aDecimalCommaInTextLeavesTheNumbersAlone() throws IOException {
    book.sheet(table(number("4.125"), null) + row(3, book.text("4,125"), book.text("no")));
    predict(saved(), "--decimal=comma").succeeded();
    assertThat(written("Expected response").get(0)).isEqualTo(written("Expected response").get(1));
  }

  @Test
  void sheetsAreChosenByNameOrPosition() throws IOException {
    book.sheet("Old", "hidden", table(number(4), book.text("old")))
        .sheet("Cover", "visible", "")
        .sheet("North", "visible", table(number(4), book.text("north")))
        .sheet("South", "visible", table(number(4), book.text("south")));
    Path file = saved();
    assertThat(predict(file).succeeded().err()).contains("Read the sheet 'North'", "'South'");
    assertThat(written("note")).containsExactly("north");
    Map.of("south", "south", "2", "north", "Old", "old")
        .forEach(
            (sheet, note) -> {
              assertThat(predict(file, "--sheet", sheet).succeeded().err()).isEmpty();
              assertThat(written("note")).containsExactly(note);
            });
    predict(file, "--sheet=East").failed(Main.BAD_INPUT, "no sheet 'East'", "'North' and 'South'");
    predict(file, "--sheet=Cover").failed(Main.BAD_INPUT, "empty");
    predict(Run.STORES, "--sheet=North").failed(Main.BAD_INPUT, "no workbook", "--sheet");
  }

  @ParameterizedTest
  @CsvSource({"Workbook, old .xls format", "EncryptedPackage, encrypted with a password"})
  void aCompoundFileIsRefusedForWhatItIs(String stream, String cause) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2048).putLong(0xD0CF11E0A1B11AE1L);
    bytes.put(1024 + 128, stream.getBytes(UTF_16LE));
    predict(Files.write(folder.resolve("book.xlsx"), bytes.array())).failed(Main.BAD_INPUT, cause);
  }

  @Test
  void anotherArchiveIsNoWorkbook() throws IOException {
    predict(Workbooks.zip(folder.resolve("book.ods"), Map.of("content.xml", "")))
        .failed(Main.BAD_INPUT, "no .xlsx workbook");
  }

  @Test
  void aDamagedWorkbookIsCalledSo() throws IOException {
    book.sheet(table(number(4), null));
    byte[] whole = Files.readAllBytes(saved());
    Path file = folder.resolve("damaged.xlsx");
    predict(Files.write(file, Arrays.copyOf(whole, whole.length / 2)))
        .failed(Main.BAD_INPUT, "damaged");
    whole[80] ^= 4;
    predict(Files.write(file, whole)).failed(Main.BAD_INPUT, "damaged");
    predict(new Workbooks().sheet("<row><c><v>1").write(file)).failed(Main.BAD_INPUT, "damaged");
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"2000000000, more than 1 GB", "10, damaged"})
  void aPartsStatedSizeIsHeldToTheLimitAndToTheTruth(int size, String cause) throws IOException {
    book.sheet(table(number(4), null));
    byte[] bytes = Files.readAllBytes(saved());
    int listing = new String(bytes, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(listing + 24, size);
    predict(Files.write(folder.resolve("book.xlsx"), bytes)).failed(Main.BAD_INPUT, cause);
  }

  @Test
  void aFarCornerCannotFillTheDisk() throws IOException {
    book.sheet(table(number(4), null) + "<row r='999999'><c r='XFD999999'><v>1</v></c></row>");
    predict(saved()).failed(Main.BAD_INPUT, "more than 1 GB");
  }
}
