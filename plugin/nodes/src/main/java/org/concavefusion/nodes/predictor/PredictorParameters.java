package org.concavefusion.nodes.predictor;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The Predictor's dialog, help and saved settings. Saved workflows hold the fields' names. */
@LoadDefaultsForAbsentFields
final class PredictorParameters implements NodeParameters {
  @Widget(
      title = "Use the response where the table has it",
      description =
          "A known response tells most about a row's subgroup. Switch this off to see what the"
              + " model predicts from the covariates alone, as when you score it on held-out rows.")
  boolean useResponse = true;

  @Widget(
      title = "Append a probability for each subgroup",
      description = "Adds the columns P (Group 1), P (Group 2) and so on.")
  boolean groupProbabilities = true;

  @Widget(
      title = "Append the prediction under each subgroup",
      description =
          "Adds the response that a row would be expected to have if it were in Group 1, in Group 2"
              + " and so on.")
  boolean groupPredictions = true;
}
