package org.concavefusion.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concavefusion.core.job.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, delimiters, headers and lines that are no rows. */
class LayoutTest {
  private static final String CLEAN = "town,y,x\nZürich,1.5,10\nKöln,-2.25,20\nGenève,3,30\n";

  private static Read read(byte[] bytes) {
    return Read.of(bytes, CsvOptions.DETECT, Read.guessed("town", "y", "x"));
  }

  private static Read read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private static void assertLikeClean(Read read) {
    assertThat(read.rows())
        .containsExactly(
            List.of("Zürich", 1.5, 10.0),
            List.of("Köln", -2.25, 20.0),
            List.of("Genève", 3.0, 30.0));
  }

  static Stream<String> sameWithoutAWord() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("10\n", "10\r\n"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(",", " , "),
        CLEAN.replaceAll("([^,\n]+)", " \"$1\" "),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("town,y,x", " Town ,Y\u00a0,X"),
        "\n\n" + CLEAN + "\n  \n,,\n\u001a",
        "sep=;\n" + CLEAN.replace(',', ';'),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD));
  }

  @ParameterizedTest
  @MethodSource
  void sameWithoutAWord(String text) {
    assertLikeClean(read(text));
    assertThat(read(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String encoding) {
    Read read =
        read(("\ufeff" + CLEAN.replace("town", "\"town\"")).getBytes(Charset.forName(encoding)));
    assertLikeClean(read);
    assertThat(read.copy()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void recognisesUtf16WithoutAMark(String encoding) {
    assertLikeClean(read(CLEAN.getBytes(Charset.forName(encoding))));
  }

  @Test
  void readsTheWesternCodePageAndSaysSo() {
    Read read = read(CLEAN.getBytes(Charset.forName("windows-1252")));
    assertLikeClean(read);
    assertThat(read.warnings()).singleElement().asString().contains("windows-1252", "--encoding");
  }

  @Test
  void noticesACodePageFarDownTheFile() {
    String text = "town,y,x\n" + "Bern,1,2\n".repeat(50_000) + "São João €,1,2\n";
    Read read = read(text.getBytes(Charset.forName("windows-1252")));
    assertThat(read.column(0)).hasSize(50_001).endsWith("São João €");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Москва", "GBK,北京", "windows-31j,トウキョウ", "windows-949,서울"})
  void asksForAnyOtherCodePage(Charset encoding, String town) {
    byte[] bytes = ("town,y,x\nBern,1,2\n" + town + ",3,4\n").getBytes(encoding);
    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("Line 3", "--encoding");
    CsvOptions stated =
        new CsvOptions(
            Optional.of(encoding),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty());
    assertThat(Read.of(bytes, stated, Read.guessed("town")).column(0))
        .containsExactly("Bern", town);
  }

  @Test
  void pointsToAStrayByteInUtf8() {
    byte[] bytes = (CLEAN + "Caf_,4,40\n").getBytes(UTF_8);
    bytes[bytes.length - 7] = (byte) 0xE9;
    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("Line 5", "one encoding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sales, by town; 2026\n\n",
        "y,,\n,,\n",
        "# y\n# made today\n",
        "Where,Figures,\n",
        "```csv\n"
      })
  void skipsATitleAndSaysSo(String title) {
    Read read = read(title + CLEAN + "```\n");
    assertLikeClean(read);
    assertThat(read.warnings()).singleElement().asString().contains("above the column names");
  }

  @Test
  void findsTheHeaderBelowATitleThatIsTheOnlyWantedName() {
    assertThat(Read.of("Y,,\n" + CLEAN, "y").column(1)).containsExactly(1.5, -2.25, 3.0);
    assertThat(Read.of("Y\n" + CLEAN, "y").column(1)).containsExactly(1.5, -2.25, 3.0);
  }

  @Test
  void findsTheHeaderByShapeWhenNoNameMatches() {
    assertThat(Read.of("Report\n" + CLEAN.replace(',', ';'), "sales").names())
        .containsExactly("town", "y", "x");
  }

  @Test
  void takesTheStatedHeaderLineWhateverIsAbove() {
    CsvOptions third =
        new CsvOptions(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(3),
            List.of(),
            Optional.empty());
    byte[] bytes = ("\"Odd\" title\r\ntown,y,x\r\n" + CLEAN).getBytes(UTF_8);
    assertLikeClean(Read.of(bytes, third, Read.guessed("town", "y", "x")));
  }

  @Test
  void prefersSemicolonsToCommasInsideNamesAndNumbers() {
    Read read = Read.of("y;Weight, kg\n1;2,5\n2;3,5\n", "y", "Weight, kg");
    assertThat(read.column(1)).containsExactly(2.5, 3.5);
  }

  @Test
  void readsOneColumnWithDecimalCommasOrAQuotedGap() {
    assertThat(Read.of("y\n1,5\n\"\"\n2,25\n", "y").column(0)).containsExactly(1.5, null, 2.25);
    assertThat(Read.of("y\n1.500\n2.250\n", "y").column(0)).containsExactly(1.5, 2.25);
  }

  @Test
  void countsEmptyLinesBetweenRows() {
    Read read = read(CLEAN.replace("10\n", "10\n\n,,\n"));
    assertLikeClean(read);
    assertThat(read.warnings()).containsExactly("Skipped 2 empty lines between the rows.");
  }

  @Test
  void keepsAShortRowAndRefusesALongOne() {
    Read read = read(CLEAN + "Bern,4\n");
    assertThat(read.copy()).endsWith("Bern,4,\n");
    assertThat(read.warnings()).singleElement().asString().startsWith("Line 5 has fewer cells");
    assertThatThrownBy(() -> read(CLEAN + "Bern,4,5,6\n"))
        .hasMessageContainingAll("Line 5", "4 cells");
  }

  @Test
  void keepsANamelessColumnWhoseOnlyValueComesLate() {
    String text = ",y,\n" + "a,1,\n".repeat(2000) + "b,2,note\n";
    assertThat(Read.of(text, "y").copy()).isEqualTo(text);
    assertThat(Read.of(text, "y").names()).containsExactly("Column 1", "y", "Column 3");
  }

  @Test
  void keepsATotalsRowOutOfTheAnalysisAndInTheOutput() {
    Read read = read(CLEAN + "Total,2.25,60\n");
    assertThat(read.column(1)).containsExactly(1.5, -2.25, 3.0, null);
    assertThat(read.copy()).endsWith("Total,2.25,60\n");
    assertThat(read.warnings()).singleElement().asString().contains("Line 5", "total");
    assertThat(read("town,y,x\nTotal,1,1\nShell,2,2\nTotal,3,3\n").column(1))
        .containsExactly(1.0, 2.0, 3.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"Bern,4,40\nChur,5,50\n", "Bern,4,\"40", "\"Big\" Bern,4,40\n"})
  void neverLetsAQuoteSwallowRows(String rows) {
    assertThatThrownBy(() -> read(CLEAN + rows))
        .hasMessageContainingAll("Line 5", "quotation mark");
  }

  @Test
  void countsLinesInsideCells() {
    assertThatThrownBy(() -> read(CLEAN + "\"a\r\nb\",1,1\nc,oops,1\n"))
        .hasMessageContaining("'oops' on line 7");
  }

  @Test
  void saysWhatAFileIsWhenItIsNoTable() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read("1,2\n3,4\n")).hasMessageContaining("no column names");
    assertThatThrownBy(() -> read(new byte[] {31, (byte) 139, 8})).hasMessageContaining("gzip");
    assertThatThrownBy(() -> read("PAR1\25\4\25\20\25")).hasMessageContaining("not a text file");
  }

  @Test
  void readsUpToItsLimitsAndRefusesPastThem() {
    String cell = "a".repeat(Records.MOST_CELL_CHARS);
    assertThat(read(CLEAN + cell + ",1,1\n").column(0)).endsWith(cell);
    assertThatThrownBy(() -> read(CLEAN + cell + "a,1,1\n"))
        .hasMessageContainingAll("Line 5", "1,000,000 characters");
    String widest = "y" + ",c".repeat(Records.MOST_COLUMNS - 1);
    assertThat(Read.of(widest, "y").columns()).hasSize(Records.MOST_COLUMNS);
    assertThatThrownBy(() -> Read.of(widest + ",c", "y")).hasMessageContaining("100,000 columns");
  }

  @Test
  void refusesAFileThatChangesBetweenPasses(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), CLEAN);
    Consumer<CsvTable> work =
        table -> {
          assertThat(file.toFile().setLastModified(0)).isTrue();
          table.forEach(row -> {});
        };
    assertThatThrownBy(
            () ->
                CsvTable.read(
                    file, "table.csv", CsvOptions.DETECT, Read.guessed("y"), Monitor.SILENT, work))
        .hasMessageContaining("changed while it was being read");
  }
}
