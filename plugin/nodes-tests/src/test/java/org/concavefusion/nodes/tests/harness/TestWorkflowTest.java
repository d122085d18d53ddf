package org.concavefusion.nodes.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.workflow.NodeTimer;

class TestWorkflowTest {
  @Test
  void usageStatisticsAreOff() {
    assertThat(NodeTimer.GlobalNodeStats.isEnabled()).isFalse();
    var preferences = InstanceScope.INSTANCE.getNode("org.knime.workbench.core");
    assertThat(preferences.getBoolean(NodeTimer.PREF_KEY_SEND_ANONYMOUS_STATISTICS, true))
        .isFalse();
  }

  @Test
  void sourcesSurviveReopening() throws Exception {
    try (var workflow = TestWorkflow.create()) {
      var reader = workflow.csvReader("table.csv", "größe,y\n1,2.5\n3,4.5\n");
      var spec = new DataTableSpec(new String[] {"x"}, new DataType[] {DoubleCell.TYPE});
      var source = workflow.table(spec, List.of(new DefaultRow("Row0", 1.5)));
      workflow.execute();
      workflow.saveAndReopen();

      assertThat(workflow.outputTable(reader, 0).getSpec().getColumnNames())
          .containsExactly("größe", "y");
      assertThat(workflow.outputTable(reader, 0).size()).isEqualTo(2);
      assertThat(workflow.outputTable(source, 0).size()).isEqualTo(1);
    }
  }

  @Test
  void aNodeThatFailsFailsTheTest() throws Exception {
    try (var workflow = TestWorkflow.create()) {
      workflow.csvReader("table.csv", "x\n1\n");
      Files.delete(workflow.folder().resolve("data/table.csv"));

      assertThatThrownBy(workflow::execute).hasMessageContaining("table.csv");
    }
  }
}
