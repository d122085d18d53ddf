package org.concavefusion.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  private static String written(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvWriter writer = new CsvWriter(out);
    writer.text(text);
    writer.finish();
    return out.toString(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+A1",
        "-A1",
        "@SUM(A1)",
        " =1",
        "-1+1",
        "-2-3",
        "+49 170 1234567",
        "-Inf",
        "=é",
        "-1 A1"
      })
  void keepsAFormulaText(String formula) {
    assertThat(written(formula)).isEqualTo("'" + formula);
    assertThat(Read.of("v\n" + written(formula) + "\nx\nx\n", "v").column(0))
        .startsWith(formula.strip());
  }

  @Test
  void disarmsAFormulaInsideItsQuotes() {
    assertThat(written("\t=A1")).isEqualTo("\"'\t=A1\"");
    assertThat(written("=F(\"a\",1)")).isEqualTo("\"'=F(\"\"a\"\",1)\"");
  }

  @Test
  void quotesSemicolonsWhichSomeSpreadsheetsSplitAt() {
    assertThat(written("a;=1+1")).isEqualTo("\"a;=1+1\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-5", "-0.25", "+3", "-1e-9", "-12%", " -5 ", "-", "a=b", "'quoted", "Zürich"})
  void leavesNumbersAndOtherTextAlone(String text) {
    assertThat(written(text)).isEqualTo(text);
  }

  @Test
  void writesEachTypeAndLeavesNoNaN() {
    List<Column> columns =
        List.of(
            new Column("=n", ColumnType.NUMBER), new Column("i", ColumnType.INTEGER),
            new Column("f", ColumnType.FLAG), new Column("t", ColumnType.TEXT));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvWriter.write(
        new ResultTable(
            columns,
            List.of(List.of(-2e-3, -7, true, "a,b"), Arrays.asList(Double.NaN, null, null, null))),
        out);
    assertThat(out.toString(UTF_8)).isEqualTo("'=n,i,f,t\n-0.002,-7,true,\"a,b\"\n,,,\n");
  }
}
