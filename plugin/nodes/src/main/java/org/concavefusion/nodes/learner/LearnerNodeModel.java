package org.concavefusion.nodes.learner;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.ColumnCheck;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.report.Host;
import org.concavefusion.core.report.Pages;
import org.concavefusion.core.report.ReportCollector;
import org.concavefusion.core.results.CoefficientTable;
import org.concavefusion.core.results.FullCoefficientTable;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.RowSource;
import org.concavefusion.nodes.node.AnalysisNodeModel;
import org.concavefusion.nodes.node.StoredPage;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.table.Appender;
import org.concavefusion.nodes.table.Columns;
import org.concavefusion.nodes.table.ResultTables;
import org.concavefusion.nodes.table.TableSource;
import org.concavefusion.nodes.table.WholeNumbers;
import org.concavefusion.nodes.webui.PageSource;
import org.concavefusion.nodes.webui.RowSelection;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.BufferedDataTableHolder;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Learns the subgroups of a table. */
final class LearnerNodeModel extends AnalysisNodeModel<LearnerParameters>
    implements PageSource, RowSelection, BufferedDataTableHolder {
  /** The share of the progress bar for the fit; the rest is for writing the table. */
  private static final double FITTING = 0.75;

  private final StoredPage report = new StoredPage();
  private final List<OptionalTable> optionalTables;

  /** The output table, for the report's selection; empty until the node has run. */
  private List<BufferedDataTable> held = List.of();

  private Optional<GroupRows> groupRows = Optional.empty();

  LearnerNodeModel(PortsConfiguration ports) {
    super(
        ports.getInputPorts(),
        ports.getOutputPorts(),
        LearnerParameters.class,
        new LearnerParameters());
    optionalTables = OptionalTable.in(ports);
  }

  @Override
  protected PortObjectSpec[] describe(PortObjectSpec[] inputs) {
    DataTableSpec spec = (DataTableSpec) inputs[0];
    List<Column> columns = Columns.of(spec);
    if (ColumnOffers.guess(parameters(), spec)) {
      warn(
          List.of(
              "The columns were guessed, with '"
                  + parameters().response
                  + "' as the response. Open the dialog to check them."));
    }
    FitSettings settings =
        LearnerSettings.beforeSelection(LearnerSettings.of(parameters(), spec), spec);
    ColumnCheck.check(columns, settings);
    // Later nodes can be set up only with variables that exist before this one has run.
    if (parameters().exportVariables) {
      promiseFinding();
    }
    List<PortObjectSpec> outputs = new ArrayList<>();
    outputs.add(ModelPortSpec.planned(settings, spec));
    outputs.add(
        Columns.append(spec, AppendedColumns.forLearner(columns).columns(), WholeNumbers.INT));
    outputs.add(
        Columns.spec(
            parameters().fullCoefficients
                ? FullCoefficientTable.COLUMNS
                : CoefficientTable.COLUMNS));
    optionalTables.forEach(table -> outputs.add(table.columns().map(Columns::spec).orElse(null)));
    return outputs.toArray(PortObjectSpec[]::new);
  }

  @Override
  protected PortObject[] run(PortObject[] inputs, ExecutionContext context, Job job)
      throws CanceledExecutionException {
    BufferedDataTable table = (BufferedDataTable) inputs[0];
    List<Column> columns = Columns.of(table.getDataTableSpec());
    FitSettings settings = LearnerSettings.of(parameters(), table.getDataTableSpec());
    RowSource source = new TableSource(table, TableSource.namedIn(settings));
    Model model = Learner.fit(source, settings, job.part(0, FITTING));

    Predictor predictor = Predictor.bind(model, columns).study(source, job.quiet());
    AppendedColumns appended = AppendedColumns.forLearner(columns);
    ReportCollector collector = ReportCollector.of(model, predictor.subjects());
    Appender appender =
        new Appender(
            appended.columns(),
            WholeNumbers.INT,
            (key, row) -> {
              Prediction prediction = predictor.predict(row);
              collector.add(key, prediction);
              return appended.cells(prediction);
            });
    BufferedDataTable subgroups = appender.append(table, context, job.part(FITTING, 1));

    report.set(collector.finish());
    setInternalTables(new BufferedDataTable[] {subgroups});
    List<String> warnings = new ArrayList<>(model.warnings());
    warnings.addAll(LearnerSettings.idle(parameters(), table.getDataTableSpec(), settings));
    warn(warnings);
    if (parameters().exportVariables) {
      exportFinding(model);
    }
    ResultTable coefficients =
        parameters().fullCoefficients ? FullCoefficientTable.of(model) : CoefficientTable.of(model);
    List<PortObject> outputs = new ArrayList<>(List.of(new ModelPortObject(model), subgroups));
    outputs.add(ResultTables.write(coefficients, context));
    optionalTables.forEach(
        extra -> outputs.add(ResultTables.write(extra.of(model, predictor), context)));
    return outputs.toArray(PortObject[]::new);
  }

  @Override
  protected boolean keepsRows(int output) {
    return output == 1;
  }

  @Override
  public Optional<String> page() {
    return report.get().map(data -> Pages.report(data, Host.KNIME));
  }

  @Override
  public Set<RowKey> rowsOf(List<String> tokens) {
    return groupRows().map(rows -> rows.rowsOf(tokens)).orElse(Set.of());
  }

  @Override
  public List<String> tokensOf(Set<RowKey> keys) {
    return groupRows().map(rows -> rows.tokensOf(keys)).orElse(List.of());
  }

  private synchronized Optional<GroupRows> groupRows() {
    if (groupRows.isEmpty() && !held.isEmpty()) {
      groupRows = report.get().map(data -> new GroupRows(held.get(0), data.rowKeys()));
    }
    return groupRows;
  }

  @Override
  public synchronized BufferedDataTable[] getInternalTables() {
    return held.toArray(BufferedDataTable[]::new);
  }

  @Override
  public synchronized void setInternalTables(BufferedDataTable[] tables) {
    held = List.of(tables);
    groupRows = Optional.empty();
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
    report.save(folder);
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
    report.load(folder);
  }

  @Override
  protected void reset() {
    report.clear();
    setInternalTables(new BufferedDataTable[0]);
  }
}
