package org.concavefusion.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How cells become numbers, flags, categories and missing values. */
class ColumnsTest {
  /** More rows than the reader looks at before it starts. */
  private static final int MANY = 2000;

  private static Read column(String... cells) {
    return column(CsvOptions.DETECT, Read.guessed("v"), cells);
  }

  private static Read column(CsvOptions options, Wanted wanted, String... cells) {
    String text =
        Stream.of(cells)
            .map(cell -> cell + ";k\n")
            .collect(Collectors.joining("", "v;other\n", ""));
    return Read.of(text.getBytes(UTF_8), options, wanted);
  }

  private static Read typed(ColumnType type, String... cells) {
    return column(
        CsvOptions.DETECT, new Wanted(List.of(), List.of(new Column("v", type)), false), cells);
  }

  private static CsvOptions options(Character mark, List<String> categories, List<String> missing) {
    return new CsvOptions(
        Optional.empty(),
        Optional.empty(),
        Optional.ofNullable(mark),
        Optional.empty(),
        categories,
        Optional.ofNullable(missing));
  }

  private static String[] manyThen(String usual, String last) {
    return Stream.concat(Collections.nCopies(MANY, usual).stream(), Stream.of(last))
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1\u00a0234,5|1234.5",
        "1'234.5|1234.5",
        "12,34,567.5|1234567.5",
        "1.234.567|1234567",
        "0,123|0.123",
        "+.5|0.5",
        "5.|5",
        "1,5E-3|0.0015",
        "−7|-7",
        "(1,200.50)|-1200.5",
        "7.5-|-7.5",
        "１２．５|12.5",
        "$1,200.00|1200",
        "-$5|-5",
        "12,50 €|12.5",
        "12.5%|12.5",
        "37 °C|37",
        "-inf|-Infinity",
        "1e999|Infinity",
        "123456789012345678901234|1.2345678901234568e23"
      })
  void readsANumberAsPeopleWriteIt(String cell, double value) {
    assertThat(column(cell).column(0)).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-01-05",
        "05.01.2026",
        "1,23,4",
        "1e",
        "0x1F",
        "1d",
        "3+",
        "--5",
        "(-5)",
        "1 2",
        "$",
        "()",
        "1-2"
      })
  void takesNothingElseForANumber(String cell) {
    assertThat(column(cell).column(0)).containsExactly(cell);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " ", "NA", "na", "N/A", "#N/A", "?", "NaN", "NULL", "#DIV/0!", ".", "-"})
  void knowsAMissingNumber(String cell) {
    assertThat(column("1", cell, "2").column(0)).containsExactly(1.0, null, 2.0);
  }

  @Test
  void keepsCategoriesThatOnlyLookMissing() {
    assertThat(column("None", "-", "Na", "NA", "drug").column(0))
        .containsExactly("None", "-", "Na", null, "drug");
  }

  @Test
  void letsTheUserSayWhatIsMissing() {
    assertThat(column("EU", "NA", "APAC").warnings())
        .singleElement()
        .asString()
        .contains("--missing");
    CsvOptions code = options(null, List.of(), List.of("-999"));
    assertThat(column(code, Read.guessed("v"), "EU", "NA").column(0)).containsExactly("EU", "NA");
    assertThat(column(code, Read.guessed("v"), "5", "-999", "", "-999,0").column(0))
        .containsExactly(5.0, null, null, null);
  }

  @Test
  void reportsAStrayWordWithItsLineWhereverItStands() {
    assertThatThrownBy(() -> column("twelve", "1", "2"))
        .hasMessageContainingAll("'v'", "'twelve' on line 2", "--categories");
    assertThatThrownBy(() -> column(manyThen("1", "about 3")))
        .hasMessageContaining("'about 3' on line 2002");
  }

  @Test
  void readsCodesAsCategoriesWhenTold() {
    Read read = column(options(null, List.of("V"), null), Read.guessed("v"), "01", "2", "3+");
    assertThat(read.column(0)).containsExactly("01", "2", "3+");
  }

  @Test
  void takesTheDecimalMarkFromTheColumnThenFromTheFile() {
    assertThat(column("1.234", "2,5").column(0)).containsExactly(1234.0, 2.5);
    assertThat(column("1.234", "2.5").column(0)).containsExactly(1.234, 2.5);
    assertThat(Read.of("v;w\n1.234;0,5\n", "v").column(0)).containsExactly(1234.0);
    assertThat(Read.of("v,w\n1.234,5\n", "v").column(0)).containsExactly(1.234);
  }

  @Test
  void asksWhereTheDecimalMarkIsOpen() {
    assertThatThrownBy(() -> column("7", "1.234"))
        .hasMessageContainingAll("'1.234' on line 3", "--decimal");
    assertThat(column(options(',', List.of(), null), Read.guessed("v"), "1.234").column(0))
        .containsExactly(1234.0);
    assertThatThrownBy(() -> column(options(',', List.of(), null), Read.guessed("v"), "1.5"))
        .hasMessageContaining("does not fit");
    Read thousands = Read.of("v,w\n\"1,234\",5\n", "v");
    assertThat(thousands.column(0)).containsExactly(1234.0);
    assertThat(thousands.warnings()).singleElement().asString().contains("--decimal comma");
  }

  @Test
  void refusesMixedMarksAndUnits() {
    assertThatThrownBy(() -> column(manyThen("1.5", "2,5")))
        .hasMessageContainingAll("two decimal marks", "line 2002");
    assertThatThrownBy(() -> column("12%", "0.5")).hasMessageContainingAll("mixes units", "line 3");
    assertThatThrownBy(() -> column("500 g", "2 kg")).hasMessageContaining("mixes units");
    assertThatThrownBy(() -> column("$5", "7", "€6")).hasMessageContaining("mixes units");
    assertThat(column("$5", "7").column(0)).containsExactly(5.0, 7.0);
  }

  @Test
  void readsACleanFileOnceAndBeginsAgainAfterASurprise() {
    assertThat(column(manyThen("1.5", "2")).attempts()).isOne();
    Read late = column(manyThen("", "north"));
    assertThat(late.attempts()).isEqualTo(2);
    assertThat(late.column(0)).endsWith("north");
    assertThat(column(manyThen("1", "2,5")).column(0)).endsWith(2.5);
    assertThat(column(manyThen("true", "maybe")).column(0)).startsWith("true").endsWith("maybe");
  }

  @Test
  void readsTrueAndFalseInAnyCase() {
    assertThat(column("TRUE", "false", "True", "NA").column(0))
        .containsExactly(true, false, true, null);
  }

  @Test
  void warnsOfCategoriesThatAreSpeltAlmostAlike() {
    Read read = column("North", "South", "north");
    assertThat(read.column(0)).containsExactly("North", "South", "north");
    assertThat(read.warnings()).singleElement().asString().contains("'North'", "line 4", "'north'");
  }

  @Test
  void takesANoBreakSpaceForASpace() {
    assertThat(column("Old Town", "Old\u00a0Town").column(0)).containsOnly("Old Town");
  }

  @Test
  void followsAModelsTypes() {
    assertThat(typed(ColumnType.TEXT, "1", "02").column(0)).containsExactly("1", "02");
    assertThat(typed(ColumnType.NUMBER, "", "").columns().get(0).type())
        .isEqualTo(ColumnType.NUMBER);
    assertThat(typed(ColumnType.FLAG, "yes", "0").column(0)).containsExactly(true, false);
    assertThatThrownBy(() -> typed(ColumnType.FLAG, manyThen("true", "2")))
        .hasMessageContainingAll("true or false", "line 2002");
    assertThatThrownBy(() -> typed(ColumnType.NUMBER, "low", "high"))
        .hasMessageContainingAll("'v'", "'low' on line 2");
  }

  @Test
  void ignoresAFaultInAColumnThatOnlyPassesThrough() {
    String text = "y,note\n1,5\n2,six\n3,7\n";
    assertThat(Read.of(text, "y").warnings()).isEmpty();
    Read all =
        Read.of(text.getBytes(UTF_8), CsvOptions.DETECT, new Wanted(List.of("y"), List.of(), true));
    assertThat(all.columns().get(1).type()).isEqualTo(ColumnType.OTHER);
    assertThat(all.warnings()).singleElement().asString().contains("'six' on line 3", "left out");
  }

  @Test
  void aPointIsNotTakenForThousandsInSilence() {
    Read read = Read.of("y,answers\n1.234,\"1,2\"\n2.345,\"2,3\"\n", "y");
    assertThat(read.warnings()).singleElement().asString().contains("'y'", "--decimal point");
  }
}
