package org.concavefusion.nodes.grouptest;

import java.util.List;
import org.concavefusion.nodes.webui.NodeText;
import org.concavefusion.nodes.webui.PageNodeFactory;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.impl.description.ViewDescription;
import org.knime.node.parameters.NodeParameters;

/** The Group Test. Saved workflows hold this class's name. */
public final class GroupTestNodeFactory extends PageNodeFactory<GroupTestNodeModel> {
  private static final String INTRODUCTION =
      """
      <p>Answers three questions about a model of the <i>Concave Fusion Learner</i>.</p>
      <p><b>Are there subgroups at all?</b> A search can split any table. So this test repeats the \
      search on simulated tables that have no subgroups, and reports how often they split as \
      clearly as yours. It also runs on a model with one group.</p>
      <p><b>How do they differ?</b> The contrasts compare every pair of subgroups, the largest \
      with the mean of the rest, and any weights that you type. They assume that the subgroups are \
      real: their p-values are nearly always small, and are no evidence that subgroups exist.</p>
      <p><b>Who is in them?</b> The profiles compare the table's other columns between the \
      subgroups, the most telling first. Columns that the model has not seen are the most \
      informative.</p>
      """;

  /** For KNIME. */
  public GroupTestNodeFactory() {}

  @Override
  protected NodeText text() {
    return new NodeText(
        "Group Test",
        NodeType.Other,
        "Tests whether there are subgroups, compares them, and shows who is in each.",
        INTRODUCTION,
        List.of(
            PortDescription.fixedPort(
                "Model", "From the Concave Fusion Learner or the Path Viewer."),
            PortDescription.fixedPort(
                "Table",
                "Rows with the model's response and covariates, and any columns to profile. Usually"
                    + " the table that the model was learned from.")),
        List.of(
            PortDescription.fixedPort(
                "Overall test", "The p-value and the verdict on whether there are subgroups."),
            PortDescription.fixedPort(
                "Contrasts", "Differences between the subgroups, with intervals and p-values."),
            PortDescription.fixedPort(
                "Profiles",
                "Each subgroup's mean or shares in the other columns, ranked by effect size, with"
                    + " adjusted p-values.")),
        List.of(
            new ViewDescription(
                "Verdict and profiles",
                "The verdict in words, the contrasts, and the columns that best tell the subgroups"
                    + " apart.")),
        List.of("concave fusion", "subgroup", "significance", "contrast", "profile"));
  }

  @Override
  protected Class<? extends NodeParameters> parameters() {
    return GroupTestParameters.class;
  }

  @Override
  protected GroupTestNodeModel createNodeModel(NodeCreationConfiguration configuration) {
    return new GroupTestNodeModel();
  }
}
