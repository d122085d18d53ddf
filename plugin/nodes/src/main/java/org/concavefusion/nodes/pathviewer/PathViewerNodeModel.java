package org.concavefusion.nodes.pathviewer;

import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Host;
import org.concavefusion.core.report.Pages;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.results.PathTable;
import org.concavefusion.nodes.node.AnalysisNodeModel;
import org.concavefusion.nodes.pathviewer.PathViewerParameters.Pick;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.table.Columns;
import org.concavefusion.nodes.table.ResultTables;
import org.concavefusion.nodes.webui.PageSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Shows a model's paths, and passes on the solution at a point of them. */
final class PathViewerNodeModel extends AnalysisNodeModel<PathViewerParameters>
    implements PageSource, PortObjectHolder {
  /** The output model, which the view draws; empty until the node has run. */
  private volatile Optional<ModelPortObject> output = Optional.empty();

  PathViewerNodeModel() {
    super(
        new PortType[] {ModelPortObject.TYPE},
        new PortType[] {ModelPortObject.TYPE, BufferedDataTable.TYPE},
        PathViewerParameters.class,
        new PathViewerParameters());
  }

  @Override
  protected PortObjectSpec[] describe(PortObjectSpec[] inputs) {
    ModelPortSpec spec = (ModelPortSpec) inputs[0];
    if (parameters().exportVariables) {
      promiseFinding();
    }
    return new PortObjectSpec[] {
      parameters().pick == Pick.LEARNER ? spec : spec.withGroupsOpen(),
      Columns.spec(PathTable.COLUMNS)
    };
  }

  @Override
  protected PortObject[] run(PortObject[] inputs, ExecutionContext context, Job job) {
    Model learned = ((ModelPortObject) inputs[0]).model();
    Model chosen =
        switch (parameters().pick) {
          case LEARNER -> learned;
          case GROUPS -> PathChoice.byGroups(learned, parameters().groups);
          case LAMBDA -> PathChoice.byLambda(learned, parameters().lambda, path(learned));
        };
    ModelPortObject port = new ModelPortObject(chosen);
    output = Optional.of(port);
    if (parameters().exportVariables) {
      exportFinding(chosen);
    }
    // The Learner has shown its own warnings.
    warn(chosen.warnings().stream().filter(it -> !learned.warnings().contains(it)).toList());
    return new PortObject[] {port, ResultTables.write(PathTable.of(chosen), context)};
  }

  private int path(Model model) {
    String start = parameters().start;
    boolean named = start != null && !start.equals(PathViewerParameters.ANSWER_START);
    return PathChoice.pathNamed(model, named ? start : "");
  }

  @Override
  public Optional<String> page() {
    return output.map(port -> Pages.path(port.model(), Host.KNIME));
  }

  @Override
  public PortObject[] getInternalPortObjects() {
    return output.stream().toArray(PortObject[]::new);
  }

  @Override
  public void setInternalPortObjects(PortObject[] ports) {
    output = Stream.of(ports).map(ModelPortObject.class::cast).findFirst();
  }

  @Override
  protected void reset() {
    output = Optional.empty();
  }
}
