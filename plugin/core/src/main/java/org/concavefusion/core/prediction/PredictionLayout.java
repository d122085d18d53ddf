package org.concavefusion.core.prediction;

import java.util.List;
import org.concavefusion.core.table.Column;

/**
 * The columns that a workflow asks of a model, under the names that KNIME's scorers expect. With
 * the three switches off they follow from these values alone, whatever the model has found.
 *
 * @param prediction the name of the forecast from the covariates alone
 * @param effects the columns that the analyst named as having effects that differ
 * @param allEffects whether to add the model's other effects that differ, such as each category's
 * @param probabilitySuffix follows the name of each group's probability
 */
public record PredictionLayout(
    String prediction,
    List<Column> effects,
    boolean allEffects,
    boolean groupProbabilities,
    String probabilitySuffix,
    boolean groupPredictions) {

  /** Copies the effects. */
  public PredictionLayout {
    effects = List.copyOf(effects);
  }

  /** What the forecast is called unless the analyst names it. */
  public static String predictionName(String response) {
    return "Prediction (" + response + ")";
  }
}
