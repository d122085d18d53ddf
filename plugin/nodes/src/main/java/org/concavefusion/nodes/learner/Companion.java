package org.concavefusion.nodes.learner;

import java.util.Optional;
import java.util.function.Supplier;
import org.concavefusion.nodes.learner.Choices.KindChoice;
import org.concavefusion.nodes.learner.Choices.MethodChoice;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** The column that goes with the response: the one of trials, exposure and event that is shown. */
final class Companion {
  private Companion() {}

  interface TrialsRef extends ParameterReference<Optional<String>> {}

  interface ExposureRef extends ParameterReference<Optional<String>> {}

  interface EventRef extends ParameterReference<Optional<String>> {}

  static Optional<String> of(LearnerParameters dialog) {
    return shown(dialog.method, dialog.family, dialog.trials, dialog.exposure, dialog.event);
  }

  /** The same in an open dialog, whose lists are then computed anew when it changes. */
  static Supplier<Optional<String>> following(StateProviderInitializer dialog) {
    Supplier<MethodChoice> method = dialog.computeFromValueSupplier(Conditions.MethodRef.class);
    Supplier<KindChoice> kind = dialog.computeFromValueSupplier(Conditions.KindRef.class);
    Supplier<Optional<String>> trials = dialog.computeFromValueSupplier(TrialsRef.class);
    Supplier<Optional<String>> exposure = dialog.computeFromValueSupplier(ExposureRef.class);
    Supplier<Optional<String>> event = dialog.computeFromValueSupplier(EventRef.class);
    return () -> shown(method.get(), kind.get(), trials.get(), exposure.get(), event.get());
  }

  private static Optional<String> shown(
      MethodChoice method,
      KindChoice kind,
      Optional<String> trials,
      Optional<String> exposure,
      Optional<String> event) {
    return switch (method == MethodChoice.REFINED ? kind : KindChoice.AUTO) {
      case YES_NO -> trials;
      case COUNT -> exposure;
      case TIME -> event;
      case AUTO, MEASUREMENT, AMOUNT -> Optional.empty();
    };
  }

  /** The first column on offer with one of some words in its name; else none. */
  private static String named(
      String words, ColumnChoicesProvider offer, NodeParametersInput input) {
    return offer.columnChoices(input).stream()
        .map(DataColumnSpec::getName)
        .filter(name -> name.matches("(?is).*(" + words + ").*"))
        .findFirst()
        .orElse("");
  }

  /** Where the choice starts when it is switched on. */
  static final class FirstTrials implements OptionalWidget.DefaultValueProvider<String> {
    @Override
    public String computeState(NodeParametersInput input) {
      return named("trials|attempts|total", new ColumnOffers.Numbers(), input);
    }
  }

  static final class FirstExposure implements OptionalWidget.DefaultValueProvider<String> {
    @Override
    public String computeState(NodeParametersInput input) {
      return named("exposure|risk|population", new ColumnOffers.Numbers(), input);
    }
  }

  static final class FirstEvent implements OptionalWidget.DefaultValueProvider<String> {
    @Override
    public String computeState(NodeParametersInput input) {
      return named("event|status|died", new ColumnOffers.NumbersOrAnswers(), input);
    }
  }
}
