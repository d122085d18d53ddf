package org.concavefusion.nodes.tests.harness;

import java.io.File;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A node that puts out rows which a test holds. Its one setting is the number of the table. */
@SuppressWarnings("removal")
public final class TableSource extends NodeFactory<NodeModel> {
  static final String TABLE_KEY = "table";

  private record Table(DataTableSpec spec, Iterable<? extends DataRow> rows) {}

  private static final List<Table> TABLES = new CopyOnWriteArrayList<>();

  /** Keeps a table until KNIME ends, and returns its number. */
  static synchronized int offer(DataTableSpec spec, Iterable<? extends DataRow> rows) {
    TABLES.add(new Table(spec, rows));
    return TABLES.size() - 1;
  }

  @Override
  public NodeModel createNodeModel() {
    return new Model();
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    return null;
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected NodeDialogPane createNodeDialogPane() {
    return null;
  }

  private static final class Model extends NodeModel {
    private int table = -1;

    Model() {
      super(0, 1);
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] inputs) {
      return new DataTableSpec[] {table < 0 ? null : TABLES.get(table).spec()};
    }

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) {
      BufferedDataContainer container = context.createDataContainer(TABLES.get(table).spec());
      TABLES.get(table).rows().forEach(container::addRowToTable);
      container.close();
      return new BufferedDataTable[] {container.getTable()};
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {
      settings.addInt(TABLE_KEY, table);
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings)
        throws InvalidSettingsException {
      table = settings.getInt(TABLE_KEY);
    }

    @Override
    protected void validateSettings(NodeSettingsRO settings) {}

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) {}

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) {}

    @Override
    protected void reset() {}
  }
}
