package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.results.RuleTable;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/** KNIME's Rule Engine (Dictionary) picks by the Learner's rules the rows that they describe. */
class RulesTest extends NodeTest {
  private static final int ROWS = 120;
  private static final String ODD_NAME = "\"net\" => größe (a\\b) // 5%";

  private final double[] noise =
      DoubleStream.generate(new Random(1)::nextGaussian).limit(ROWS).toArray();
  private NativeNodeContainer learner;

  /** Odd rows are Group 2, as a column may tell. Without exceptions, that would be its effect. */
  private InputTable table(String name, DataType type, IntFunction<?> telling) {
    return InputTable.of(ROWS)
        .numbers("y", row -> (row % 2 == 1 ^ row % 22 >= 20 ? 9 : 0) + noise[row])
        .with(name, type, telling);
  }

  private List<Object> applied(InputTable table, Object... settings) throws Exception {
    var source = source(table);
    learner = learner(source);
    set(learner, "membership", List.of(table.spec().getColumnNames()), "maxGroups", 2);
    set(learner, settings);
    learner = workflow.addPort(learner, "Rules");
    var engine = add(Nodes.RULE_ENGINE, source);
    workflow.connect(learner, 3, engine, 1);
    workflow.configure(engine, Nodes.rulesInto("Picked"));
    workflow.execute();
    assertThat(Tables.rows(workflow.outputTable(learner, 3)))
        .isEqualTo(Outputs.rows(RuleTable.of(model(learner))));
    return Tables.column(workflow.outputTable(engine, 0), "Picked");
  }

  private List<Object> rules() {
    return Tables.column(workflow.outputTable(learner, 3), "Rule");
  }

  /** The group that the column tells for each row, but none for the given rows. */
  private static List<String> groupsBut(Integer... unplaced) {
    return IntStream.range(0, ROWS)
        .mapToObj(row -> List.of(unplaced).contains(row) ? null : "Group " + (1 + row % 2))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"the \"best\" (a|b).*", "O'Neil, $5 $x$ => C:\\new\\", "東京 é // 😀", "two\nlines"})
  void categoriesStayText(String odd) throws Exception {
    String[] levels = {"plain", odd, "the \"best\" a", odd + " too"};
    assertThat(
            applied(
                table(ODD_NAME, StringCell.TYPE, row -> levels[row % 4]).set(ODD_NAME, 6, null)))
        .as("%s", rules())
        .isEqualTo(groupsBut(6));
  }

  @Test
  void aMissingFlagIsNotFalse() throws Exception {
    var table = table("member?", BooleanCell.TYPE, row -> row % 2 == 1).set("member?", 6, null);
    assertThat(applied(table)).as("%s", rules()).isEqualTo(groupsBut(6));
  }

  @Test
  void numbersThatNameCategories() throws Exception {
    var table = table("code", IntCell.TYPE, row -> row % 4 - 1).set("code", 6, null);
    assertThat(applied(table, "categories", List.of("code")))
        .as("%s", rules())
        .isEqualTo(groupsBut(6));
  }

  @Test
  void realNumbersThatNameCategories() throws Exception {
    var table = table("code", DoubleCell.TYPE, row -> row % 4 / 2.0);
    assertThat(applied(table, "categories", List.of("code")))
        .as("%s", rules())
        .isEqualTo(groupsBut());
  }

  @Test
  void digitsThatAreText() throws Exception {
    var table = table("code", StringCell.TYPE, row -> "1" + row % 4);
    assertThat(applied(table, "categories", List.of("code")))
        .as("%s", rules())
        .isEqualTo(groupsBut());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9, -1e12})
  void aMissingNumberIsNeitherLowNorHigh(double unit) throws Exception {
    var table = table(ODD_NAME, DoubleCell.TYPE, row -> unit * (10 * (row % 2) + row % 5));
    assertThat(applied(table.set(ODD_NAME, 6, null).set(ODD_NAME, 7, null)))
        .as("%s", rules())
        .isEqualTo(groupsBut(6, 7));
  }

  @Test
  void norIsACodeForUnknown() throws Exception {
    var table = table("age", DoubleCell.TYPE, row -> 20.0 + 10 * (row % 2) + row % 9);
    IntStream.range(6, 12).forEach(row -> table.set("age", row, -99.0));
    assertThat(applied(table)).as("%s", rules()).isEqualTo(groupsBut(6, 7, 8, 9, 10, 11));
  }

  @Test
  void conditionsAreJoined() throws Exception {
    var table =
        table("age", DoubleCell.TYPE, row -> (row % 4 == 0 ? 20.0 : 60.0) + row % 5)
            .text(ODD_NAME, row -> row % 4 == 2 ? "a AND b" : "\" OR \"");
    assertThat(applied(table)).as("%s", rules()).isEqualTo(groupsBut());
    assertThat(rules()).anyMatch(rule -> rule.toString().contains(") OR ("));
  }

  @Test
  void aNameThatTheLanguageCannotSayGivesAComment() throws Exception {
    assertThat(applied(table("price in $", DoubleCell.TYPE, row -> 10.0 * (row % 2) + row % 5)))
        .containsOnlyNulls();
    assertThat(rules()).hasSize(2).allMatch(rule -> rule.toString().matches("// .*dollar sign.*"));
  }

  @Test
  void soDoesADate() throws Exception {
    IntFunction<String> day =
        row -> LocalDate.of(2020 + 2 * (row % 2), 1, 1).plusDays(row).toString();
    assertThat(applied(table("joined", StringCell.TYPE, day))).containsOnlyNulls();
    assertThat(rules()).hasSize(2).allMatch(rule -> rule.toString().matches("// .*dates.*"));
  }

  @Test
  void aColumnThatTellsNothingGivesNoRule() throws Exception {
    assertThat(applied(table("age", DoubleCell.TYPE, row -> 20.0 + row / 2))).containsOnlyNulls();
    assertThat(rules()).isEmpty();
  }
}
