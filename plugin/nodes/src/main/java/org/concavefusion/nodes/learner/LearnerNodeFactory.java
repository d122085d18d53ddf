package org.concavefusion.nodes.learner;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.webui.NodeText;
import org.concavefusion.nodes.webui.PageNodeFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.impl.description.ViewDescription;
import org.knime.node.parameters.NodeParameters;

/** The Concave Fusion Learner. Saved workflows hold this class's name. */
public final class LearnerNodeFactory extends PageNodeFactory<LearnerNodeModel> {
  private static final String INTRODUCTION =
      """
      <p>Finds hidden subgroups in a regression: sets of rows whose response is higher or lower \
      than the covariates explain, or that respond differently to a treatment, price or dose. You \
      need not know what defines them, nor how many there are. "There are no subgroups" is a \
      possible answer.</p>
      <p>Choose the response and the covariates, execute the node, and open its view, which \
      states the finding first. Before you act on it, connect a <i>Group Test</i>: it checks that \
      the subgroups are more than chance, and shows who is in them.</p>
      <p>If a patient, store or customer has several rows, keep them together: the subgroups are \
      then groups of patients, stores or customers.</p>
      <p>The response may be a measurement, a count, a yes/no, an amount or a time to an event. \
      Where an effect follows the known columns, or a short rule tells who is in a subgroup, the \
      view says so.</p>
      <p>The node also finds the number of subgroups and the form of the model: curves, a log \
      scale, a spread for each subgroup, and effects that differ. The view says what was chosen, \
      and the advanced settings let you decide instead. For the figures of every number of \
      subgroups, the spreads and curves, or the rules, add an output port to the node.</p>
      <p>A row with a missing value in a chosen column is left out of the fit and stays in the \
      output. A text column is read as categories, each compared with a baseline.</p>
      <p>The method is the concave pairwise fusion of Ma and Huang (Journal of the American \
      Statistical Association, 2017): every row starts in a group of its own, and rows that are \
      alike are fused step by step.</p>
      """;

  /** For KNIME. */
  public LearnerNodeFactory() {}

  @Override
  protected NodeText text() {
    return new NodeText(
        "Concave Fusion Learner",
        NodeType.Learner,
        "Finds hidden subgroups in a regression, or reports that there are none.",
        INTRODUCTION,
        List.of(
            PortDescription.fixedPort(
                "Table", "One row or several for each case, with a response and any covariates.")),
        outputs(),
        List.of(
            new ViewDescription(
                "Report",
                "The finding in words, the subgroups in pictures, and the coefficients beside those"
                    + " of an ordinary regression. Selecting a subgroup or points selects those"
                    + " rows in other views.")),
        List.of(
            "subgroup",
            "segment",
            "mixture",
            "latent class",
            "heterogeneity",
            "regression",
            "cluster"));
  }

  private static List<PortDescription> outputs() {
    Stream<PortDescription> fixed =
        Stream.of(
            PortDescription.fixedPort(
                "Model", "For the Subgroup Predictor, the Path Viewer and the Group Test."),
            PortDescription.fixedPort(
                "Table with subgroups",
                "Every input row with its subgroup, the probability of that subgroup, its fitted"
                    + " value and residual, and whether it is an outlier. These are missing in a"
                    + " row that could not be used."),
            PortDescription.fixedPort(
                "Coefficients",
                "The intercepts and slopes with standard errors, intervals and p-values. One that"
                    + " differs between subgroups has a row for each."));
    return Stream.concat(fixed, Stream.of(OptionalTable.values()).map(OptionalTable::description))
        .toList();
  }

  @Override
  protected Class<? extends NodeParameters> parameters() {
    return LearnerParameters.class;
  }

  /** No optional port is there by default, since KNIME would also add it to every saved node. */
  @Override
  protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
    ports.addFixedInputPortGroup("Table", BufferedDataTable.TYPE);
    ports.addFixedOutputPortGroup("Model", ModelPortObject.TYPE);
    ports.addFixedOutputPortGroup("Table with subgroups", BufferedDataTable.TYPE);
    ports.addFixedOutputPortGroup("Coefficients", BufferedDataTable.TYPE);
    for (OptionalTable table : OptionalTable.values()) {
      ports.addOptionalOutputPortGroup(table.port(), BufferedDataTable.TYPE);
    }
    return Optional.of(ports);
  }

  @Override
  protected LearnerNodeModel createNodeModel(NodeCreationConfiguration configuration) {
    return new LearnerNodeModel(configuration.getPortConfig().orElseThrow());
  }
}
