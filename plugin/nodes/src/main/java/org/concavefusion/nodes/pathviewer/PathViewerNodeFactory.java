package org.concavefusion.nodes.pathviewer;

import java.util.List;
import org.concavefusion.nodes.webui.NodeText;
import org.concavefusion.nodes.webui.PageNodeFactory;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.impl.description.ViewDescription;
import org.knime.node.parameters.NodeParameters;

/** The Path Viewer. Saved workflows hold this class's name. */
public final class PathViewerNodeFactory extends PageNodeFactory<PathViewerNodeModel> {
  private static final String INTRODUCTION =
      """
      <p>Shows how the <i>Concave Fusion Learner</i> came to its answer. Each line of the picture \
      is a row. As the strength of the fusion (lambda) grows, the lines join into ever fewer \
      groups. Subgroups that stay apart over a long stretch of lambda are well separated.</p>
      <p>To try another answer without learning again, pick it in the dialog by its number of \
      subgroups or by its lambda. The output model then holds that solution, ready for the \
      <i>Subgroup Predictor</i> and the <i>Group Test</i>.</p>
      """;

  /** For KNIME. */
  public PathViewerNodeFactory() {}

  @Override
  protected NodeText text() {
    return new NodeText(
        "Path Viewer",
        NodeType.Visualizer,
        "Shows how rows fuse into subgroups, and lets you pick another solution.",
        INTRODUCTION,
        List.of(PortDescription.fixedPort("Model", "From the Concave Fusion Learner.")),
        List.of(
            PortDescription.fixedPort(
                "Chosen model", "The model with the solution that you picked."),
            PortDescription.fixedPort(
                "Path",
                "A row for each start and lambda: the number of groups, the criterion (lower is"
                    + " better), the iterations, whether they converged, and which point is"
                    + " chosen.")),
        List.of(
            new ViewDescription(
                "Solution paths",
                "Each row's coefficient against lambda, coloured by its final subgroup, beside the"
                    + " number of groups and the criterion. Move along lambda to see each point's"
                    + " groups.")),
        List.of("concave fusion", "subgroup", "lambda", "solution path", "fusiongram"));
  }

  @Override
  protected Class<? extends NodeParameters> parameters() {
    return PathViewerParameters.class;
  }

  @Override
  protected PathViewerNodeModel createNodeModel(NodeCreationConfiguration configuration) {
    return new PathViewerNodeModel();
  }
}
