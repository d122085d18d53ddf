package org.concavefusion.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.junit.jupiter.api.Test;

class ColumnsTest {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("customer_id", ColumnType.INTEGER),
          new Column("Body Mass", ColumnType.NUMBER),
          new Column("bill_depth_mm", ColumnType.NUMBER),
          new Column("year", ColumnType.INTEGER),
          new Column("treated", ColumnType.FLAG),
          new Column("species", ColumnType.TEXT),
          new Column("seen", ColumnType.OTHER));

  private static void assertRefused(FitSettings.Builder settings, String... parts) {
    assertThatThrownBy(() -> ColumnCheck.check(COLUMNS, settings.build()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void findsANameWhateverItsCaseAndSpaces() {
    assertThat(ColumnNames.find(COLUMNS, " bodymass")).isEqualTo(1);
  }

  @Test
  void prefersTheExactNameAndRefusesAnAmbiguousOne() {
    List<Column> twins =
        List.of(new Column("Dose", ColumnType.NUMBER), new Column("dose", ColumnType.NUMBER));
    assertThat(ColumnNames.find(twins, "dose")).isEqualTo(1);
    assertThatThrownBy(() -> ColumnNames.find(twins, "DOSE"))
        .hasMessageContaining("'Dose' and 'dose'");
    assertThatThrownBy(() -> ColumnNames.find(List.of(twins.get(0), twins.get(0)), "Dose"))
        .hasMessageContaining("2 columns named 'Dose'");
  }

  @Test
  void suggestsTheNearestNameOrListsTheColumns() {
    assertRefused(
        FitSettings.of("bill_dpeth_mm"), "'bill_dpeth_mm'", "Did you mean 'bill_depth_mm'?");
    assertRefused(FitSettings.of("bill"), "Did you mean 'bill_depth_mm'?");
    assertRefused(FitSettings.of("yaer"), "Did you mean 'year'?");
    assertRefused(FitSettings.of("price"), "Choose from 'customer_id', 'Body Mass'");
  }

  @Test
  void refusesColumnsThatCannotPlayTheirPart() {
    assertRefused(FitSettings.of(""), "No response");
    assertRefused(
        FitSettings.of("species").family(ResponseKind.COUNT),
        "'species' holds text",
        "numeric column");
    assertRefused(FitSettings.of("treated").method(Method.PAPER), "'treated' holds true/false");
    assertRefused(FitSettings.of("year").covariates(List.of("seen")), "'seen'", "Convert");
    assertRefused(
        FitSettings.of("year").covariates(List.of("Year")),
        "'year' is the response",
        "Remove it from the covariates");
    assertRefused(FitSettings.of("year").slopes(List.of("year")), "Remove it from the effects");
    assertRefused(
        FitSettings.of("year").covariates(List.of("treated")).slopes(List.of("treated")),
        "'treated' is both");
    assertRefused(
        FitSettings.of("year").covariates(Collections.nCopies(501, "treated")), "the limit is 500");
  }

  @Test
  void guessesAMeasurementAndPassesOverIdsAndText() {
    assertThat(ColumnGuess.of(COLUMNS))
        .isEqualTo(
            new ColumnGuess(Optional.of("bill_depth_mm"), List.of("Body Mass", "year", "treated")));
    assertThat(ColumnGuess.of(List.of(new Column("name", ColumnType.TEXT))).response()).isEmpty();
  }

  @Test
  void guessesANamedResponseAndPassesOverTheLearnersOwnColumns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(new Column("y", ColumnType.NUMBER), new Column("x", ColumnType.NUMBER)));
    columns.addAll(AppendedColumns.forLearner(columns).columns());
    assertThat(ColumnGuess.of(columns)).isEqualTo(new ColumnGuess(Optional.of("y"), List.of("x")));
  }

  @Test
  void tellsIdsFromWordsThatEndInId() {
    assertThat(List.of("ID", "patient id", "customerId", "row_ID", "id_number"))
        .allMatch(ColumnNames::suggestsIdentifier);
    assertThat(List.of("paid", "lipid", "ACID", "width", "idle"))
        .noneMatch(ColumnNames::suggestsIdentifier);
  }
}
