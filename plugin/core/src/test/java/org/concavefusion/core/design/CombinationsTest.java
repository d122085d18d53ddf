package org.concavefusion.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;

/** The reading of tables in which two features meet. */
class CombinationsTest {
  private static final int ROWS = 120;

  private static Design read(Tables table, FitSettings.Builder settings) {
    return DesignReader.read(table.build(), settings.build(), Job.silent()).design();
  }

  private static List<Double> responses(Encoding encoding, String column, String... cells) {
    RowSource table =
        column.equals("y")
            ? Tables.of(cells.length).text("y", row -> cells[row]).build()
            : Tables.of(cells.length).number("y", row -> 1).text(column, row -> cells[row]).build();
    RowEncoder encoder = RowEncoder.bind(encoding, table.columns());
    List<Double> responses = new ArrayList<>();
    table.forEach(row -> responses.add(encoder.response(row)));
    return responses;
  }

  /** The response is the row's number. Rows go for a lone spelling, for a gap and for a code. */
  private static Tables losingRows() {
    return Tables.of(ROWS)
        .number("y", row -> row)
        .number("x", row -> row % 10 == 5 ? -99 : Tables.x(row))
        .text("shop", row -> Integer.toString(row % 3))
        .number("w", row -> 1 + row % 7)
        .text("who", row -> "s" + row % 10)
        .set("shop", 1, "2.0")
        .set("x", 8, null);
  }

  @Test
  void weightsStayWithTheirRows() {
    Design design =
        read(losingRows(), FitSettings.of("y").covariates(List.of("x", "shop")).weights("w"));
    assertThat(design.rows()).isEqualTo(ROWS - 14);
    for (int row = 0; row < design.rows(); row++) {
      assertThat(design.weight(row) / design.weight(0))
          .isCloseTo(1 + design.response()[row] % 7, within(1e-12));
    }
  }

  @Test
  void subjectsStayWithTheirRowsAndOneWithoutUsableRowsIsNotCounted() {
    Design design =
        read(losingRows(), FitSettings.of("y").covariates(List.of("x", "shop")).subject("who"));
    Panel panel = design.panel().orElseThrow();
    assertThat(panel.count()).isEqualTo(9);
    assertThat(design.rows()).isEqualTo(ROWS - 14);
    for (int row = 0; row < design.rows(); row++) {
      assertThat(panel.name(panel.of(row))).isEqualTo("s" + (int) design.response()[row] % 10);
    }
  }

  @Test
  void aColumnStaysThatOnlyTheGapsOfADroppedOneMadeConstant() {
    Tables table =
        Tables.twoGroups(ROWS)
            .text("region", row -> row % 2 == 0 ? "north" : "south")
            .text("tick", row -> row % 4 == 0 ? "x" : null)
            .column("copy", ColumnType.NUMBER, row -> row % 2 == 0 ? (Object) Tables.x(row) : null);
    for (String dropped : List.of("tick", "copy")) {
      Design design = read(table, FitSettings.of("y").covariates(List.of("x", "region", dropped)));
      assertThat(design.rows()).isEqualTo(ROWS);
      assertThat(design.encoding().terms())
          .extracting(Term::name)
          .containsExactly("x", "region=south");
    }
  }

  @Test
  void aLimitSparesOnlyTheCodesAtItsOwnEnd() {
    Tables table =
        Tables.of(ROWS)
            .number("y", row -> row % 10 == 0 ? -99 : row % 10 == 1 ? 999 : 50 + Tables.x(row));
    assertThat(read(table, FitSettings.of("y").ceiling(999)).encoding().responseCodes())
        .containsExactly(-99.0);
    assertThat(read(table, FitSettings.of("y").floor(0)).encoding().responseCodes())
        .containsExactly(999.0);
  }

  @Test
  void aHeapCountsByItsFrequencyHoweverFewRowsHoldIt() {
    Tables table =
        Tables.of(2001)
            .number("y", row -> row / 20.0)
            .number("n", row -> row == 2000 ? 30_000 : 40);
    Design design = read(table, FitSettings.of("y").frequencies("n"));
    assertThat(design.encoding().outcome().ceiling()).hasValue(100);
    table.set("y", 2000, 0.0);
    var model =
        Learner.fit(
            table.build(), FitSettings.of("y").frequencies("n").groups(1).build(), Job.silent());
    assertThat(model.solution().refinement().orElseThrow().equation().family())
        .startsWith("zero-or-");
  }

  @Test
  void aCustomaryWordBesideAnotherValueKeepsItsPlace() {
    Tables table = Tables.of(ROWS).text("y", row -> List.of("A", "N", "n").get(row % 3));
    Design design = read(table, FitSettings.of("y"));
    assertThat(design.response())
        .containsExactly(
            IntStream.range(0, ROWS).mapToDouble(row -> Math.min(1, row % 3)).toArray());
    assertThat(responses(design.encoding(), "y", "A", "N", "no"))
        .containsExactly(0.0, 1.0, Double.NaN);

    Tables three = Tables.of(ROWS).text("y", row -> List.of("F", "N", "M").get(row % 3));
    assertThatThrownBy(() -> read(three, FitSettings.of("y")))
        .hasMessageContaining("a third value");
    Tables words = Tables.of(ROWS).text("y", row -> List.of("no", "Y", "F", "yes").get(row % 4));
    assertThat(read(words, FitSettings.of("y").family(ResponseKind.YES_NO)).response())
        .startsWith(0, 1, 0, 1);
  }

  @Test
  void anEventThatWasLearnedAsNumbersIsKnownWithAnyDecimals() {
    Tables table = Tables.of(ROWS).number("y", row -> 1 + row).number("died", row -> row % 2);
    Encoding encoding = read(table, FitSettings.of("y").event("died")).encoding();
    assertThat(responses(encoding, "died", "1.00", "0,00", "1.01"))
        .containsExactly(1.0, 1.0, Double.NaN);
  }

  @Test
  void aMembershipColumnThatIsNamedTwiceGetsNoEffect() {
    Design design = read(Tables.twoGroups(ROWS), FitSettings.of("y").membership(List.of("x", "X")));
    assertThat(design.encoding().effects()).isZero();
  }
}
