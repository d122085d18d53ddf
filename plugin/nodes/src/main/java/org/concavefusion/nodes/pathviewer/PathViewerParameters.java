package org.concavefusion.nodes.pathviewer;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.nodes.node.SavedBefore;
import org.concavefusion.nodes.port.ModelPortObject;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Path Viewer's dialog, help and saved settings. Saved workflows hold the fields' names. */
@LoadDefaultsForAbsentFields
final class PathViewerParameters implements NodeParameters {
  /** In place of a start's name: the one that the incoming model's answer came from. */
  static final String ANSWER_START = "answer";

  enum Pick {
    @Label(value = "As learned", description = "The model passes through unchanged.")
    LEARNER,
    @Label(value = "By subgroups", description = "The best solution with a number of subgroups.")
    GROUPS,
    @Label(value = "By lambda", description = "The solution at the nearest point of a path.")
    LAMBDA
  }

  @Widget(title = "Solution to pass on", description = "Which solution the output model holds.")
  @ValueSwitchWidget
  @ValueReference(PickRef.class)
  Pick pick = Pick.LEARNER;

  @Widget(
      title = "Number of subgroups",
      description = "If the model has no solution with this many, the node lists those it has.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = ByGroups.class, type = EffectType.SHOW)
  int groups = 2;

  @Widget(
      title = "Lambda",
      description =
          "The strength of the fusion, in the units of the response. Read it off the view or the"
              + " path table.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = ByLambda.class, type = EffectType.SHOW)
  double lambda = 1;

  @Widget(
      title = "Start",
      description =
          "The Learner follows one path from each of several starting fits. They are listed here"
              + " once it has run.")
  @ChoicesProvider(Starts.class)
  @Effect(predicate = ByLambda.class, type = EffectType.SHOW)
  String start = ANSWER_START;

  @Widget(
      title = "Export the finding as flow variables",
      description =
          "Sets <tt>subgroup_count</tt>, <tt>subgroup_verdict</tt> and the Learner's other variables to those of the solution that is passed on.",
      advanced = true)
  @Migration(SavedBefore.Off.class)
  boolean exportVariables = true;

  @Override
  public void validate() throws InvalidSettingsException {
    if (pick == Pick.GROUPS && groups < 1) {
      throw new InvalidSettingsException(
          "The number of subgroups must be at least 1, but it is " + groups + ".");
    }
    if (pick == Pick.LAMBDA && !(lambda > 0 && Double.isFinite(lambda))) {
      throw new InvalidSettingsException(
          "Lambda must be a number above 0, but it is " + lambda + ".");
    }
  }

  interface PickRef extends ParameterReference<Pick> {}

  static final class ByGroups implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(PickRef.class).isOneOf(Pick.GROUPS);
    }
  }

  static final class ByLambda implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(PickRef.class).isOneOf(Pick.LAMBDA);
    }
  }

  static final class Starts implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      List<StringChoice> choices = new ArrayList<>();
      choices.add(new StringChoice(ANSWER_START, "The one that gave the answer"));
      if (input.getInPortObject(0).orElse(null) instanceof ModelPortObject port) {
        for (SolutionPath path : port.model().findings().paths()) {
          choices.add(new StringChoice(path.start(), path.start()));
        }
      }
      return choices;
    }
  }
}
