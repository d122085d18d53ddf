package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A yes/no response in each type of column, from the Learner to KNIME's Scorer and ROC Curve. */
class YesNoTest extends NodeTest {
  private static final int ROWS = 200;

  private final Random random = new Random(1);
  private final double[] x = DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();
  private final double[] draws = random.doubles(ROWS).toArray();

  static Stream<Arguments> answers() {
    return Stream.of(
        Arguments.of(new StringCell("no"), new StringCell("Yes"), "no", "Yes", "AUTO"),
        Arguments.of(new StringCell("alive"), new StringCell("dead"), "alive", "dead", "AUTO"),
        Arguments.of(BooleanCell.FALSE, BooleanCell.TRUE, "false", "true", "AUTO"),
        Arguments.of(new IntCell(0), new IntCell(1), "0", "1", "AUTO"),
        Arguments.of(new LongCell(0), new LongCell(1), "0", "1", "AUTO"),
        Arguments.of(new DoubleCell(0), new DoubleCell(1), "0", "1", "YES_NO"));
  }

  private boolean yes(int row) {
    return draws[row] < 1 / (1 + Math.exp(-3 * x[row]));
  }

  private InputTable table(DataCell no, DataCell yes) {
    return InputTable.of(ROWS)
        .with("y", yes.getType(), row -> yes(row) ? yes : no)
        .numbers("x", row -> x[row]);
  }

  /** A source that has run, so that KNIME lists its columns' values. */
  private NativeNodeContainer read(InputTable table) throws Exception {
    var source = source(table);
    workflow.execute();
    return source;
  }

  private DataTableSpec spec(NativeNodeContainer node) {
    return (DataTableSpec) workflow.outputSpec(node, 0);
  }

  @ParameterizedTest(name = "{2} and {3}, {4}")
  @MethodSource("answers")
  void theScorersCanBeSetUpBeforeTheLearnerHasRun(
      DataCell no, DataCell yes, String noName, String yesName, String kind) throws Exception {
    var source = read(table(no, yes));
    var learner = learner(source, "x");
    set(learner, "family", kind);
    var predictor = add(PREDICTOR, learner, source);
    String[] chances = {"P (y=" + noName + ")", "P (y=" + yesName + ")"};
    var scorer = Judges.scorer(workflow, predictor, "y", "Prediction (y)");
    var curve = Judges.curve(workflow, predictor, "y", yes, chances);
    assertConfigured(scorer);
    assertConfigured(curve);
    var promised = spec(predictor);
    workflow.execute();

    assertThat(spec(predictor).equalStructure(promised)).isTrue();
    assertThat(workflow.variables(learner)).containsEntry("response_kind", "yes-no");
    // The true rule is that x above 0 says yes, and any rising chance ranks the rows as x does.
    long right = IntStream.range(0, ROWS).filter(row -> yes(row) == (x[row] > 0)).count();
    List<Object> accuracy = Tables.column(workflow.outputTable(scorer, 1), "Accuracy");
    assertThat((Double) accuracy.get(2)).isCloseTo((double) right / ROWS, within(0.03));
    assertThat(Tables.numbers(workflow.outputTable(curve, 0), "Area Under Curve"))
        .containsExactly(new double[] {1 - area(), area()}, within(1e-6));
  }

  private double area() {
    return IntStream.range(0, ROWS)
        .filter(this::yes)
        .flatMap(
            one ->
                IntStream.range(0, ROWS)
                    .filter(row -> !yes(row))
                    .map(row -> x[one] > x[row] ? 1 : 0))
        .average()
        .orElseThrow();
  }

  @Test
  void noColumnsArePromisedWhileOnlyTheRowsCanTell() throws Exception {
    var shares = read(table(new DoubleCell(0), new DoubleCell(1)));
    var unread = source(table(new StringCell("no"), new StringCell("yes")));
    List<NativeNodeContainer> predictors = new ArrayList<>();
    for (var source : List.of(shares, unread)) {
      predictors.add(add(PREDICTOR, learner(source, "x"), source));
    }
    predictors.forEach(this::assertConfigured);
    assertThat(predictors).allMatch(predictor -> spec(predictor) == null);
    workflow.execute();
    assertThat(columnNames(predictors.get(0), 0)).endsWith("P (y=1)", "Prediction (y)");
    assertThat(columnNames(predictors.get(1), 0)).endsWith("P (y=yes)", "Prediction (y)");
  }

  @Test
  void aSavedModelStreamsRowsWithoutTheResponseAndIsTested() throws Exception {
    var table = table(new StringCell("no"), new StringCell("yes"));
    var source = source(table);
    var viewer = add(PATH_VIEWER, learner(source, "x"));
    workflow.execute();
    workflow.saveAndReopen();

    var prospects = table(new StringCell("no"), new StringCell("yes")).without("y");
    var predictor = add(PREDICTOR, viewer, source(prospects));
    set(predictor, "probabilitySuffix", " new");
    assertThat(columnNames(predictor, 0))
        .endsWith("P (y=no) new", "P (y=yes) new", "Prediction (y)");
    var test = groupTest(viewer, source);
    workflow.execute();
    assertThat(workflow.variables(test)).containsEntry("group_test_verdict", "none");

    List<DataRow> streamed = new ArrayList<>();
    var model = workflow.output(viewer, 0);
    Streams.run(predictor, model, prospects.spec(), prospects.rows().iterator(), streamed::add);
    assertThat(streamed.stream().map(row -> row.getCell(row.getNumCells() - 1).toString()).toList())
        .containsOnly("no", "yes")
        .isEqualTo(Tables.column(workflow.outputTable(predictor, 0), "Prediction (y)"));
  }

  @Test
  void aThirdValueIsNamed() throws Exception {
    var table = table(new StringCell("no"), new StringCell("yes")).set("y", 9, "maybe");
    var learner = learner(read(table), "x");
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(learner)).contains("'y'", "'maybe'", "third value");
  }
}
