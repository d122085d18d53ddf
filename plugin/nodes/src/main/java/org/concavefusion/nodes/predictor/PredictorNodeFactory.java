package org.concavefusion.nodes.predictor;

import java.util.List;
import org.concavefusion.nodes.webui.DialogNodeFactory;
import org.concavefusion.nodes.webui.NodeText;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.parameters.NodeParameters;

/** The Subgroup Predictor. Saved workflows hold this class's name. */
public final class PredictorNodeFactory extends DialogNodeFactory<PredictorNodeModel> {
  private static final String INTRODUCTION =
      """
      <p>Applies a model of the <i>Concave Fusion Learner</i> to any table with the same \
      covariates, which are matched by name.</p>
      <p><b>Where a row has the response</b>, it gets its subgroup, the probabilities, a fitted \
      value and a residual. On the rows that the model was learned from, these are the \
      Learner's.</p>
      <p><b>Where it has none</b>, because the cell is empty or the column absent, the \
      probabilities come from the covariates alone. The node warns if these tell nothing about the \
      subgroup.</p>
      <p>Either way, <i>Prediction (response)</i> is the forecast from the covariates alone. Give \
      that column to a scorer, and not <i>Fitted value</i>, which has seen the response. \
      <i>Expected effect</i> is what a treatment, price or dose should do for this row.</p>
      <p>For a yes/no response, the prediction is the likelier answer, for the <i>Scorer</i>. Before \
      it stands the probability of each answer, for the <i>ROC Curve</i>.</p>
      <p>A row with a missing covariate, or with a category that the model has never seen, gets \
      missing values and is counted in a warning. The node can be streamed.</p>
      """;

  /** For KNIME. */
  public PredictorNodeFactory() {}

  @Override
  protected NodeText text() {
    return new NodeText(
        "Subgroup Predictor",
        NodeType.Predictor,
        "Assigns rows to the subgroups of a model, and predicts their response.",
        INTRODUCTION,
        List.of(
            PortDescription.fixedPort(
                "Model", "From the Concave Fusion Learner or the Path Viewer."),
            PortDescription.fixedPort(
                "Table", "Rows with the model's covariates, with or without the response.")),
        List.of(
            PortDescription.fixedPort(
                "Table with predictions",
                "Every input row with its subgroup and predictions. By default the columns do not"
                    + " depend on what the Learner found, so a loop can collect them.")),
        List.of(),
        List.of("concave fusion", "score", "apply", "segment", "treatment effect"));
  }

  @Override
  protected Class<? extends NodeParameters> parameters() {
    return PredictorParameters.class;
  }

  @Override
  protected PredictorNodeModel createNodeModel(NodeCreationConfiguration configuration) {
    return new PredictorNodeModel();
  }
}
