package org.concavefusion.nodes.predictor;

import org.concavefusion.nodes.node.SavedBefore;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The Predictor's dialog, help and saved settings. Saved workflows hold the fields' names. */
@LoadDefaultsForAbsentFields
final class PredictorParameters implements NodeParameters {
  enum ColumnNaming {
    @Label(
        value = "KNIME",
        description =
            "<tt>Prediction (response)</tt> and <tt>P (Subgroup=Group 1)</tt>, which KNIME's scorers"
                + " expect.")
    KNIME,
    @Label(
        value = "Command line",
        description =
            "<tt>Expected response</tt> and <tt>P (Group 1)</tt>, with a column for each"
                + " category of an effect that you named.")
    COMMAND_LINE
  }

  @Section(title = "Prediction")
  interface PredictionSection {}

  @Section(title = "Columns that depend on what was found")
  @After(PredictionSection.class)
  interface FoundSection {}

  @Widget(
      title = "Use the response where the table has it",
      description =
          "A known response tells most about a row's subgroup. Switch this off to place the rows by"
              + " their covariates alone. The prediction never uses the response.")
  @Layout(PredictionSection.class)
  boolean useResponse = true;

  @Widget(
      title = "Change prediction column name",
      description = "Otherwise it is <tt>Prediction (response)</tt>, with your response's name.")
  @Layout(PredictionSection.class)
  @ValueReference(RenameRef.class)
  @Effect(predicate = KnimeNames.class, type = EffectType.SHOW)
  @Migration(SavedBefore.Off.class)
  boolean changePredictionName;

  @Widget(
      title = "Prediction column name",
      description = "The name of the column that holds the forecast from the covariates.")
  @Layout(PredictionSection.class)
  @Effect(predicate = Renamed.class, type = EffectType.SHOW)
  @Migration(SavedBefore.Empty.class)
  String predictionName = "Prediction";

  @Widget(
      title = "Suffix for probability columns",
      description =
          "Follows the name of the probability of each subgroup, and of yes and no, to tell several Predictors' columns apart.",
      advanced = true)
  @Layout(PredictionSection.class)
  @Effect(predicate = KnimeNames.class, type = EffectType.SHOW)
  @Migration(SavedBefore.Empty.class)
  String probabilitySuffix = "";

  @Widget(
      title = "Column names",
      description = "Which names and order the added columns have.",
      advanced = true)
  @Layout(PredictionSection.class)
  @ValueSwitchWidget
  @ValueReference(NamingRef.class)
  @Migration(SavedWithCommandLineNames.class)
  ColumnNaming columnNames = ColumnNaming.KNIME;

  @Widget(
      title = "Append a probability for each subgroup",
      description =
          "Adds a column for each subgroup. Leave it off in a loop, whose iterations may find"
              + " different numbers of subgroups.")
  @Layout(FoundSection.class)
  boolean groupProbabilities;

  @Widget(
      title = "Append the prediction under each subgroup",
      description =
          "Adds the response that a row would be expected to have if it were in Group 1, in Group 2"
              + " and so on.")
  @Layout(FoundSection.class)
  boolean groupPredictions;

  @Widget(
      title = "Append every effect that differs",
      description =
          "Each column that you named in the Learner always gets one expected effect. This adds any"
              + " other that the model holds: one for each category of a text column, and those"
              + " that the Learner found to differ by itself.")
  @Layout(FoundSection.class)
  @Migration(SavedBefore.Off.class)
  boolean allEffects;

  @Override
  public void validate() throws InvalidSettingsException {
    if (columnNames == ColumnNaming.KNIME
        && changePredictionName
        && (predictionName == null || predictionName.isBlank())) {
      throw new InvalidSettingsException(
          "The prediction column needs a name. Type one, or switch off \"Change prediction column"
              + " name\".");
    }
  }

  static final class SavedWithCommandLineNames implements DefaultProvider<ColumnNaming> {
    @Override
    public ColumnNaming getDefault() {
      return ColumnNaming.COMMAND_LINE;
    }
  }

  interface NamingRef extends ParameterReference<ColumnNaming> {}

  interface RenameRef extends ParameterReference<Boolean> {}

  static final class KnimeNames implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(NamingRef.class).isOneOf(ColumnNaming.KNIME);
    }
  }

  static final class Renamed implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return new KnimeNames().init(dialog).and(dialog.getBoolean(RenameRef.class).isTrue());
    }
  }
}
