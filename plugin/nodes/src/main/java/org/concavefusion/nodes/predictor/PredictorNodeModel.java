package org.concavefusion.nodes.predictor;

import org.concavefusion.core.job.Job;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.nodes.node.AnalysisNodeModel;
import org.concavefusion.nodes.node.NodeMonitor;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.table.Appender;
import org.concavefusion.nodes.table.Columns;
import org.concavefusion.nodes.table.TableSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;

/** Applies a model to a table or a stream. */
final class PredictorNodeModel extends AnalysisNodeModel<PredictorParameters> {
  PredictorNodeModel() {
    super(
        new PortType[] {ModelPortObject.TYPE, BufferedDataTable.TYPE},
        new PortType[] {BufferedDataTable.TYPE},
        PredictorParameters.class,
        new PredictorParameters());
  }

  @Override
  protected PortObjectSpec[] describe(PortObjectSpec[] inputs) {
    DataTableSpec spec = (DataTableSpec) inputs[1];
    ModelPortSpec model = (ModelPortSpec) inputs[0];
    PredictorColumns columns = new PredictorColumns(model, spec, parameters());
    // Null is KNIME's word for columns that are not known yet.
    return new PortObjectSpec[] {
      model.answersKnown() ? Columns.append(spec, columns.planned(), columns.whole()) : null
    };
  }

  @Override
  protected PortObject[] run(PortObject[] inputs, ExecutionContext context, Job job)
      throws CanceledExecutionException {
    BufferedDataTable table = (BufferedDataTable) inputs[1];
    Scoring scoring = scoring((ModelPortObject) inputs[0], table.getDataTableSpec());
    study(scoring.predictor(), table, job);
    BufferedDataTable scored = scoring.appender().append(table, context, job);
    warn(scoring.predictor().warnings());
    return new PortObject[] {scored};
  }

  @Override
  protected boolean keepsRows(int output) {
    return true;
  }

  /** The table is not distributed, so that one warning can count all of its rows. */
  @Override
  public InputPortRole[] getInputPortRoles() {
    return new InputPortRole[] {
      InputPortRole.NONDISTRIBUTED_NONSTREAMABLE, InputPortRole.NONDISTRIBUTED_STREAMABLE
    };
  }

  @Override
  public StreamableOperator createStreamableOperator(PartitionInfo part, PortObjectSpec[] specs) {
    return new StreamableOperator() {
      @Override
      public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context)
          throws InterruptedException, CanceledExecutionException {
        ModelPortObject port = (ModelPortObject) ((PortObjectInput) inputs[0]).getPortObject();
        RowInput rows = (RowInput) inputs[1];
        Scoring scoring = scoring(port, rows.getDataTableSpec());
        if (scoring.predictor().needsStudy()) {
          // A subject's last row has a say in its first, so the rows are held back until all are
          // in.
          BufferedDataTable table = Appender.collect(rows, context);
          study(scoring.predictor(), table, NodeMonitor.job(context));
          scoring.appender().stream(table, (RowOutput) outputs[0], context);
        } else {
          scoring.appender().stream(rows, (RowOutput) outputs[0], context);
        }
        warn(scoring.predictor().warnings());
      }
    };
  }

  private static void study(Predictor predictor, BufferedDataTable table, Job job) {
    predictor.study(new TableSource(table), job.quiet());
  }

  private record Scoring(Predictor predictor, Appender appender) {}

  private Scoring scoring(ModelPortObject port, DataTableSpec spec) {
    PredictorColumns columns = new PredictorColumns(port.getSpec(), spec, parameters());
    Predictor predictor = Predictor.bind(port.model(), columns.read());
    AppendedColumns added = columns.added(port.model());
    return new Scoring(
        predictor,
        new Appender(
            added.columns(), columns.whole(), (key, row) -> added.cells(predictor.predict(row))));
  }
}
