package org.concavefusion.nodes.grouptest;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.inference.TestTables;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.report.Host;
import org.concavefusion.core.report.Pages;
import org.concavefusion.nodes.node.AnalysisNodeModel;
import org.concavefusion.nodes.node.StoredPage;
import org.concavefusion.nodes.node.Verdict;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.table.Columns;
import org.concavefusion.nodes.table.ResultTables;
import org.concavefusion.nodes.table.TableSource;
import org.concavefusion.nodes.webui.PageSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Tests for subgroups, compares a model's, and says who is in them. */
final class GroupTestNodeModel extends AnalysisNodeModel<GroupTestParameters>
    implements PageSource {
  private final StoredPage verdict = new StoredPage();

  GroupTestNodeModel() {
    super(
        new PortType[] {ModelPortObject.TYPE, BufferedDataTable.TYPE},
        new PortType[] {BufferedDataTable.TYPE, BufferedDataTable.TYPE, BufferedDataTable.TYPE},
        GroupTestParameters.class,
        new GroupTestParameters());
  }

  @Override
  protected PortObjectSpec[] describe(PortObjectSpec[] inputs) {
    ModelPortSpec model = (ModelPortSpec) inputs[0];
    DataTableSpec spec = (DataTableSpec) inputs[1];
    GroupTest.check(
        parameters().settings(spec), model.response(), model.mayBeYesNo(), Columns.of(spec));
    model.check(Columns.of(spec));
    // Later nodes can be set up only with variables that exist before this one has run.
    export(1, Verdict.NONE, 1);
    return new PortObjectSpec[] {
      Columns.spec(TestTables.OVERALL_COLUMNS),
      Columns.spec(TestTables.CONTRAST_COLUMNS),
      Columns.spec(TestTables.PROFILE_COLUMNS)
    };
  }

  @Override
  protected PortObject[] run(PortObject[] inputs, ExecutionContext context, Job job) {
    ModelPortObject port = (ModelPortObject) inputs[0];
    BufferedDataTable table = (BufferedDataTable) inputs[1];
    TestSettings settings = parameters().settings(table.getDataTableSpec());
    List<String> needed = new ArrayList<>(port.getSpec().columnNames());
    settings.profileColumns().ifPresent(needed::addAll);
    needed.addAll(TableSource.besides(port.model().settings()));

    TestResult result = GroupTest.run(port.model(), new TableSource(table, needed), settings, job);

    verdict.set(Pages.groupTestData(port.model(), result));
    warn(result.warnings());
    export(
        port.model().solution().groups().size(),
        Verdict.of(result.overall()),
        result.overall().pValue());
    return new PortObject[] {
      ResultTables.write(TestTables.overall(result), context),
      ResultTables.write(TestTables.contrasts(result), context),
      ResultTables.write(TestTables.profiles(result), context)
    };
  }

  private void export(int groups, Verdict found, double pValue) {
    if (parameters().exportVariables) {
      exportSubgroups(groups);
      pushFlowVariableString("group_test_verdict", found.word());
      pushFlowVariableDouble("group_test_p_value", pValue);
    }
  }

  @Override
  public Optional<String> page() {
    return verdict.get().map(data -> Pages.groupTest(data, Host.KNIME));
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
    verdict.save(folder);
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
    verdict.load(folder);
  }

  @Override
  protected void reset() {
    verdict.clear();
  }
}
