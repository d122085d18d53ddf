package org.concavefusion.nodes.learner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concavefusion.core.design.ColumnGuess;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.nodes.table.Columns;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/**
 * The columns that the Learner's dialog offers, and those that a fresh node starts with. The lists
 * follow each other, so that they show the one role that {@link LearnerSettings} gives a column.
 */
final class ColumnOffers {
  private ColumnOffers() {}

  interface ResponseRef extends ParameterReference<String> {}

  interface CovariatesRef extends ParameterReference<ColumnFilter> {}

  interface SlopesRef extends ParameterReference<ColumnFilter> {}

  interface MembershipRef extends ParameterReference<ColumnFilter> {}

  interface SubjectRef extends ParameterReference<Optional<String>> {}

  interface WeightsRef extends ParameterReference<Optional<String>> {}

  interface FrequenciesRef extends ParameterReference<Optional<String>> {}

  /** Fills in the columns if no response is chosen yet, and says whether it did. */
  static boolean guess(LearnerParameters dialog, DataTableSpec spec) {
    if (isChosen(dialog.response)) {
      return false;
    }
    dialog.response = guessResponse(spec);
    dialog.covariates = guessCovariates(dialog.covariates, spec);
    return isChosen(dialog.response);
  }

  private static boolean isChosen(String response) {
    return response != null && !response.isEmpty();
  }

  private static String guessResponse(DataTableSpec spec) {
    return ColumnGuess.of(Columns.of(spec)).response().orElse("");
  }

  private static ColumnFilter guessCovariates(ColumnFilter current, DataTableSpec spec) {
    return Columns.selected(current, spec).isEmpty()
        ? new ColumnFilter(ColumnGuess.of(Columns.of(spec)).covariates().toArray(String[]::new))
        : current;
  }

  private static DataTableSpec table(NodeParametersInput input) {
    return Columns.input(input, 0);
  }

  static final class Numbers implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return table(input).stream().filter(column -> Columns.typeOf(column).isNumeric()).toList();
    }
  }

  static final class NumbersOrAnswers implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return Columns.analysable(table(input)).stream()
          .filter(
              it -> Columns.typeOf(it) != ColumnType.DATE && Columns.typeOf(it) != ColumnType.TIME)
          .toList();
    }
  }

  static final class ForCategories implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return table(input).stream()
          .filter(it -> Columns.typeOf(it).isNumeric() || Columns.typeOf(it) == ColumnType.TEXT)
          .toList();
    }
  }

  /**
   * KNIME freezes the empty settings of a node that is saved or opened before it has a table, so
   * the dialog has to make the node's guess too.
   */
  static final class GuessedResponse implements StateProvider<String> {
    private Supplier<String> response;

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      response = dialog.getValueSupplier(ResponseRef.class);
    }

    @Override
    public String computeState(NodeParametersInput input) {
      return isChosen(response.get()) ? response.get() : guessResponse(table(input));
    }
  }

  /** The columns that a list must leave to others, as the dialog stands at the moment. */
  private record Taken(
      Supplier<String> response,
      List<Supplier<Optional<String>>> ofRows,
      Supplier<ColumnFilter> slopes) {
    static Taken byResponse(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      return new Taken(
          dialog.computeFromValueSupplier(ResponseRef.class),
          // While KNIME only collects the triggers, it hands out null for each supplier.
          Arrays.asList(
              dialog.computeFromValueSupplier(SubjectRef.class),
              dialog.computeFromValueSupplier(WeightsRef.class),
              dialog.computeFromValueSupplier(FrequenciesRef.class),
              Companion.following(dialog)),
          ColumnFilter::new);
    }

    static Taken byResponseAndSlopes(StateProviderInitializer dialog) {
      Taken single = byResponse(dialog);
      return new Taken(
          single.response, single.ofRows, dialog.computeFromValueSupplier(SlopesRef.class));
    }

    List<String> in(DataTableSpec spec) {
      List<String> names = new ArrayList<>(Columns.selected(slopes.get(), spec));
      names.add(isChosen(response.get()) ? response.get() : guessResponse(spec));
      ofRows.forEach(column -> column.get().ifPresent(names::add));
      return names;
    }
  }

  static final class ForSubject implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return Columns.analysable(table(input));
    }
  }

  /** Where the choice starts when it is switched on. */
  static final class FirstSubject implements OptionalWidget.DefaultValueProvider<String> {
    @Override
    public String computeState(NodeParametersInput input) {
      return ColumnGuess.subject(Columns.of(table(input))).orElse("");
    }
  }

  /** The same for weights and frequencies. */
  static final class FirstWeights implements OptionalWidget.DefaultValueProvider<String> {
    @Override
    public String computeState(NodeParametersInput input) {
      return ColumnGuess.weights(Columns.of(table(input))).orElse("");
    }
  }

  static final class WithoutRole implements ColumnChoicesProvider {
    private Taken taken;

    @Override
    public void init(StateProviderInitializer dialog) {
      taken = Taken.byResponse(dialog);
    }

    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return Columns.analysable(table(input), taken.in(table(input)));
    }
  }

  static final class ForCovariates implements ColumnChoicesProvider {
    private Taken taken;

    @Override
    public void init(StateProviderInitializer dialog) {
      taken = Taken.byResponseAndSlopes(dialog);
    }

    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return Columns.analysable(table(input), taken.in(table(input)));
    }
  }

  /** A list that offers the columns of {@link WithoutRole}, and so gives up the others. */
  private abstract static class Yielding implements StateProvider<ColumnFilter> {
    private final Class<? extends ParameterReference<ColumnFilter>> reference;
    private Taken taken;
    private Supplier<ColumnFilter> list;

    Yielding(Class<? extends ParameterReference<ColumnFilter>> reference) {
      this.reference = reference;
    }

    @Override
    public void init(StateProviderInitializer dialog) {
      taken = Taken.byResponse(dialog);
      list = dialog.getValueSupplier(reference);
    }

    @Override
    public ColumnFilter computeState(NodeParametersInput input) {
      return Columns.without(list.get(), table(input), taken.in(table(input)));
    }
  }

  static final class Slopes extends Yielding {
    Slopes() {
      super(SlopesRef.class);
    }
  }

  static final class Membership extends Yielding {
    Membership() {
      super(MembershipRef.class);
    }
  }

  /** Also makes the guess that goes with {@link GuessedResponse}. */
  static final class Covariates implements StateProvider<ColumnFilter> {
    private Taken taken;
    private Supplier<ColumnFilter> covariates;

    @Override
    public void init(StateProviderInitializer dialog) {
      taken = Taken.byResponseAndSlopes(dialog);
      covariates = dialog.getValueSupplier(CovariatesRef.class);
    }

    @Override
    public ColumnFilter computeState(NodeParametersInput input) {
      DataTableSpec spec = table(input);
      ColumnFilter chosen =
          isChosen(taken.response.get())
              ? covariates.get()
              : guessCovariates(covariates.get(), spec);
      return Columns.without(chosen, spec, taken.in(spec));
    }
  }
}
