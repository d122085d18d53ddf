package org.concavefusion.nodes.tests.nodes;

import java.util.Iterator;
import java.util.function.Consumer;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Drives the Predictor's streaming operator as a streaming executor would. */
public final class Streams {
  private Streams() {}

  public static void run(
      NativeNodeContainer predictor,
      PortObject model,
      DataTableSpec spec,
      Iterator<DataRow> rows,
      Consumer<DataRow> receiver)
      throws Exception {
    RowInput input =
        new RowInput() {
          @Override
          public DataTableSpec getDataTableSpec() {
            return spec;
          }

          @Override
          public DataRow poll() {
            return rows.hasNext() ? rows.next() : null;
          }

          @Override
          public void close() {}
        };
    RowOutput output =
        new RowOutput() {
          @Override
          public void push(DataRow row) {
            receiver.accept(row);
          }

          @Override
          public void close() {}
        };
    predictor
        .getNodeModel()
        .createStreamableOperator(
            new PartitionInfo(0, 1), new PortObjectSpec[] {model.getSpec(), spec})
        .runFinal(
            new PortInput[] {new PortObjectInput(model), input},
            new PortOutput[] {output},
            predictor.createExecutionContext());
  }
}
