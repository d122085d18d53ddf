package org.concavefusion.core.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.core.design.Tables.noise;
import static org.concavefusion.core.design.Tables.twoGroups;
import static org.concavefusion.core.design.Tables.x;
import static org.concavefusion.core.design.Tables.y;

import java.util.List;
import org.concavefusion.core.design.Tables;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.table.ColumnType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Awkward tables from end to end. The refusals that precede any fit are in DesignReaderTest. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AwkwardTablesTest {
  private static final int ROWS = 100;

  private static FitSettings.Builder on(String... covariates) {
    return FitSettings.of("y").covariates(List.of(covariates));
  }

  private static Outputs fit(Tables table, FitSettings.Builder settings) {
    return Outputs.of(table.build(), settings.build());
  }

  private static void assertFindsBothGroups(Outputs outputs, Integer... exceptRows) {
    assertThat(outputs.groups()).isEqualTo(2);
    for (int row = 0; row < outputs.learned().size(); row++) {
      if (!List.of(exceptRows).contains(row)) {
        assertThat(outputs.subgroup(row)).as("row %d", row).isEqualTo(Group.name(row % 2));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void uselessCovariatesChangeNothing(Method method) {
    Tables table =
        twoGroups(ROWS)
            .number("flat", row -> 3)
            .number("copy", Tables::x)
            .number("z", row -> noise(3, row))
            .number("sum", row -> x(row) + noise(3, row));
    Outputs outputs = fit(table, on("x", "flat", "copy", "z", "sum").method(method));
    assertFindsBothGroups(outputs);
    assertThat(outputs.learned()).isEqualTo(fit(table, on("x", "z").method(method)).learned());
    assertThat(outputs.warnings()).contains("'flat'", "'copy'", "'sum'");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void unusableRowsStayInTheOutputWithoutASubgroup(Method method) {
    Tables table =
        twoGroups(ROWS)
            .text("site", row -> "s" + row / 2 % 2)
            .set("y", 0, Double.POSITIVE_INFINITY)
            .set("x", 1, Double.NEGATIVE_INFINITY)
            .set("y", 2, null)
            .set("site", 3, "once");
    Outputs outputs = fit(table, on("x", "site").method(method));
    assertFindsBothGroups(outputs, 0, 1, 2, 3);
    assertThat(outputs.learned().subList(0, 4))
        .allSatisfy(row -> assertThat(row).containsOnlyNulls());
    assertThat(outputs.warnings()).contains("3 of 100 rows", "'once'");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anExactLineIsOneGroup(Method method) {
    Outputs outputs =
        fit(
            Tables.of(ROWS).number("x", Tables::x).number("y", row -> 1 + 2 * x(row)),
            on("x").method(method));
    assertThat(outputs.groups()).isEqualTo(1);
    assertThat(outputs.model().solution().common().get(0).value()).isCloseTo(2, within(1e-6));
    assertThat(outputs.warnings()).contains("exactly");
  }

  @Test
  void twoExactLinesAreTwoGroups() {
    Outputs outputs =
        fit(
            Tables.of(ROWS).number("x", Tables::x).number("y", row -> 4 * (row % 2) + 2 * x(row)),
            on("x"));
    assertFindsBothGroups(outputs);
    assertThat(outputs.warnings()).contains("exactly");
  }

  @Test
  void oneMistypedResponseHidesNothing() {
    Outputs outputs = fit(twoGroups(ROWS).set("y", 10, 1e9), on("x"));
    assertFindsBothGroups(outputs, 10);
    assertThat(outputs.learned().stream().map(row -> row.get(4)))
        .containsOnlyOnce(true)
        .element(10)
        .isEqualTo(true);
    assertThat(outputs.model().solution().common().get(0).value()).isCloseTo(2, within(0.15));
    assertThat(outputs.warnings()).contains("1 row", "'y'");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void unitsAndOffsetsChangeNoGroup(Method method) {
    double[][] changes = {
      {1e-12, 0, 1e12, 0},
      {1e12, 0, 1e-12, 0},
      {1, 1e12, 1, 0},
      {1, 0, 1, 1e12},
      {1e50, 0, 1e-50, 0}
    };
    for (double[] change : changes) {
      Tables table =
          Tables.of(ROWS)
              .number("y", row -> change[0] * y(row) + change[1])
              .number("x", row -> change[2] * x(row) + change[3]);
      Outputs outputs = fit(table, on("x").method(method));
      assertFindsBothGroups(outputs);
      Estimate slope = outputs.model().solution().common().get(0);
      assertThat(slope.value() * change[2] / change[0]).isCloseTo(2, within(0.15));
      assertThat(slope.standardError() * change[2] / change[0]).isBetween(0.02, 0.05);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void aResponseWithFewValuesIsNamed(int values) {
    Tables table =
        Tables.of(300)
            .number("x", Tables::x)
            .number(
                "y",
                row ->
                    Math.max(
                        1,
                        Math.min(
                            values, Math.rint((values + 1) / 2.0 + 0.5 * x(row) + noise(2, row)))));
    assertThat(fit(table, on("x")).warnings()).contains("'y' has only " + values);
    assertThat(fit(table, on()).warnings()).contains("'y' has only " + values);
    assertThat(fit(table, on("x").method(Method.PAPER)).model().rowsUsed()).isEqualTo(300);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void eighteenRowsAgainstTwoAreFittedAndFlagged(Method method) {
    Tables table =
        Tables.of(20)
            .number("x", Tables::x)
            .number("y", row -> (row < 18 ? 0 : 8) + x(row) + 0.3 * noise(2, row));
    Outputs outputs = fit(table, on("x").groups(2).method(method));
    assertThat(outputs.model().solution().groups()).extracting(Group::size).containsExactly(18, 2);
    assertThat(outputs.warnings()).contains("Group 2");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theSmallestTablesAllowedAreFitted(Method method) {
    assertThat(fit(twoGroups(10), on("x").method(method)).model().rowsUsed()).isEqualTo(10);
    assertThat(fit(twoGroups(10), on().slopes(List.of("x")).method(method)).model().rowsUsed())
        .isEqualTo(10);
    assertThat(fit(twoGroups(3), on().groups(1).method(method)).groups()).isEqualTo(1);
    assertThat(fit(twoGroups(6), on("x").groups(2).method(method)).groups()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void nearlyAsManyCovariatesAsRowsAreFittedWithAWarning(Method method) {
    Tables table = twoGroups(20);
    String[] names = new String[15];
    for (int at = 0; at < names.length; at++) {
      int stream = at + 5;
      names[at] = "v" + at;
      table.number(names[at], row -> noise(stream, row));
    }
    assertThat(fit(table, on(names).method(method).form(ModelForm.STRAIGHT)).warnings())
        .contains("20 rows are few");
    assertThat(fit(table, on(names).method(method)).warnings())
        .contains(method == Method.PAPER ? "20 rows are few" : "Selection kept none of 15");
  }

  @Test
  void aTreatmentWorksAsTextAndAsAFlag() {
    Tables table =
        Tables.of(200)
            .text("arm", row -> row / 2 % 2 == 0 ? "placebo" : "drug")
            .column("treated", ColumnType.FLAG, row -> row / 2 % 2 == 1)
            .number(
                "y", row -> 4 * (row % 2) + 3 * (row % 2) * (row / 2 % 2) + 0.3 * noise(2, row));
    Outputs text = fit(table, on().slopes(List.of("arm")));
    assertFindsBothGroups(text);
    assertThat(text.model().solution().groups().get(1).own().get(1).value())
        .isCloseTo(3, within(0.2));
    assertThat(fit(table, on().slopes(List.of("treated"))).learned()).isEqualTo(text.learned());
  }

  @Test
  void aConstantTreatmentLeavesTheInterceptModel() {
    Outputs outputs =
        fit(twoGroups(ROWS).text("arm", row -> "drug"), on("x").slopes(List.of("arm")));
    assertFindsBothGroups(outputs);
    assertThat(outputs.warnings()).contains("'arm' has the same value");
  }

  @Test
  void aTreatmentThatDoesNotVaryWithinAGroupIsNamed() {
    Tables table = twoGroups(200).column("treated", ColumnType.FLAG, row -> row % 4 == 1);
    assertThat(fit(table, on("x").slopes(List.of("treated")).groups(2)).warnings())
        .contains("'treated' does not vary");
  }
}
