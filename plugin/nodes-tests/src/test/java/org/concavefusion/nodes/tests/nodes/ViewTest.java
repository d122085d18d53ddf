package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.GROUP_TEST;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Host;
import org.concavefusion.core.report.Pages;
import org.concavefusion.core.report.SelectionToken;
import org.concavefusion.core.simulation.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.webui.node.view.NodeViewManager;

class ViewTest extends NodeTest {
  private static Set<RowKey> rowsOfGroup(BufferedDataTable output, int group) {
    int[] groups = Outputs.groups(output, "Subgroup");
    return IntStream.range(0, groups.length)
        .filter(row -> groups[row] == group)
        .mapToObj(row -> new RowKey("r" + row))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(strings = {LEARNER, PATH_VIEWER, GROUP_TEST})
  void aViewCanBePlacedInAReport(String factory) throws Exception {
    assertThat(NodeViewManager.getInstance().canBeUsedInReport(add(factory))).isTrue();
  }

  @Test
  void modelsViewsAndSelectionSurviveSavingAndReopening() throws Exception {
    String odd = "Größe <b>\"%%00010\" & 体重</b>";
    Sample sample = InputTable.twoClearGroups(100);
    var source =
        source(
            InputTable.of(sample)
                .without("x2")
                .numbers(odd, row -> sample.design().column(1)[row]));
    var learner = learner(source, "x1", odd);
    var viewer = add(PATH_VIEWER, learner);
    set(viewer, "pick", "GROUPS", "groups", 1);
    var nodes = List.of(learner, viewer, groupTest(learner, source));
    workflow.execute();
    Model learned = model(learner);
    List<String> pages = new ArrayList<>();
    for (var node : nodes) {
      pages.add(Screens.view(node));
    }
    assertThat(pages).doesNotHaveDuplicates().allMatch(page -> page.contains("<script"));
    assertThat(pages.get(1)).isEqualTo(Pages.path(model(viewer), Host.KNIME));

    // Twice, since the second save writes what was loaded and not what was computed.
    for (int round = 0; round < 2; round++) {
      workflow.saveAndReopen();
      nodes.forEach(node -> workflow.node(node).setDirty());
    }

    assertThat(model(learner)).isEqualTo(learned);
    assertThat(workflow.outputSpec(learner, 0)).isEqualTo(workflow.output(learner, 0).getSpec());
    for (var node : nodes) {
      assertThat(Screens.view(workflow.node(node))).isEqualTo(pages.get(nodes.indexOf(node)));
    }
    assertThat(Screens.select(workflow.node(learner), SelectionToken.ofGroup(0)))
        .isNotEmpty()
        .isEqualTo(rowsOfGroup(workflow.outputTable(learner, 1), 0));
    var predictor = add(PREDICTOR, learner, source);
    workflow.execute();
    assertThat(Outputs.groups(workflow.outputTable(predictor, 0), "Subgroup"))
        .isEqualTo(sample.truth());
  }

  @Test
  void aViewFollowsItsNodeThroughResetAndANewRun() throws Exception {
    var learner = learner(source(InputTable.of(InputTable.twoClearGroups(100))), "x1", "x2");
    workflow.execute();
    String first = Screens.view(learner);
    assertThat(Screens.select(learner, SelectionToken.ofGroup(0))).hasSizeLessThan(100);

    set(learner, "groupCount", "FIXED", "groups", 1);
    assertThat(Screens.view(learner)).contains("Execute the node");
    assertThat(Screens.select(learner, SelectionToken.ofGroup(0))).isEmpty();
    workflow.execute();
    assertThat(Screens.view(learner)).contains("<script").isNotEqualTo(first);
    assertThat(Screens.select(learner, SelectionToken.ofGroup(0))).hasSize(100);
  }

  @Test
  void aSubgroupOfALargeTableSelectsRowsThatThePageDoesNotHold() throws Exception {
    var table = InputTable.of(InputTable.twoClearGroups(30_000)).set("y", 0, null);
    var learner = learner(source(table), "x1", "x2");
    workflow.execute();
    Set<RowKey> second = rowsOfGroup(workflow.outputTable(learner, 1), 1);
    assertThat(Screens.select(learner, SelectionToken.ofGroup(1)).equals(second)).isTrue();
    assertThat(Screens.select(learner, SelectionToken.ofGroup(0), SelectionToken.ofGroup(1)))
        .hasSize(29_999);

    List<String> tokens = Screens.receive(learner, second);
    assertThat(tokens)
        .contains(SelectionToken.ofGroup(1))
        .doesNotContain(SelectionToken.ofGroup(0))
        .hasSizeBetween(100, second.size() / 2);
    second.remove(second.iterator().next());
    assertThat(Screens.receive(learner, second)).doesNotContain(SelectionToken.ofGroup(1));
  }

  @Test
  void pointsSelectTheirRowsBothWays() throws Exception {
    var learner = learner(source(InputTable.of(InputTable.twoClearGroups(100))), "x1", "x2");
    workflow.execute();
    String[] tokens = {SelectionToken.ofRow("r3"), SelectionToken.ofRow("r40")};
    Set<RowKey> rows = Set.of(new RowKey("r3"), new RowKey("r40"));
    assertThat(Screens.select(learner, tokens)).isEqualTo(rows);
    assertThat(Screens.receive(learner, rows)).containsExactlyInAnyOrder(tokens);
    assertThat(Screens.receive(learner, Set.of())).isEmpty();
  }

  @Test
  void theSelectionIsSharedWithTheTablesBeforeAndAfter() throws Exception {
    var source = source(InputTable.of(InputTable.twoClearGroups(100)));
    var learner = learner(source, "x1", "x2");
    var predictor = add(PREDICTOR, learner, source);
    var viewer = add(PATH_VIEWER, learner);
    var test = groupTest(learner, source);
    workflow.execute();
    Set<RowKey> rows = Screens.select(learner, SelectionToken.ofGroup(0));
    Screens.selection(learner).fireHiLiteEvent(rows);
    for (var port : List.of(source.getOutPort(1), learner.getOutPort(2), predictor.getOutPort(1))) {
      assertThat(port.getHiLiteHandler().getHiLitKeys()).isNotEmpty().isEqualTo(rows);
    }
    for (var port : List.of(learner.getOutPort(3), viewer.getOutPort(2), test.getOutPort(3))) {
      assertThat(port.getHiLiteHandler().getHiLitKeys()).isEmpty();
    }
  }

  @Test
  void theModelPortSaysWhatItHoldsAndKeepsNamesAsText() throws Exception {
    Sample sample = InputTable.twoClearGroups(100);
    var table = InputTable.of(sample).numbers("<i>x</i>", row -> sample.design().column(1)[row]);
    var learner = learner(source(table), "x1", "<i>x</i>");
    workflow.execute();
    String summary = "2 subgroups in 'y', learned from 100 rows";
    assertThat(workflow.output(learner, 0).getSummary()).isEqualTo(summary);
    assertThat(Screens.modelPortView(learner))
        .contains(summary, "&lt;i&gt;x&lt;/i&gt;", "seed 1")
        .doesNotContain("<i>");
    var classic = (JScrollPane) workflow.output(learner, 0).getViews()[0];
    assertThat(((JTextArea) classic.getViewport().getView()).getText()).startsWith(summary);
  }
}
