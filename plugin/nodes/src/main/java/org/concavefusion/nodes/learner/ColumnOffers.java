package org.concavefusion.nodes.learner;

import java.util.List;
import java.util.function.Supplier;
import org.concavefusion.core.design.ColumnGuess;
import org.concavefusion.nodes.table.Columns;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** The columns that the Learner's dialog offers, and those that a fresh node starts with. */
final class ColumnOffers {
  private ColumnOffers() {}

  interface ResponseRef extends ParameterReference<String> {}

  interface CovariatesRef extends ParameterReference<ColumnFilter> {}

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
    return input.getInTableSpec(0).orElseGet(DataTableSpec::new);
  }

  static final class Numbers implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return table(input).stream().filter(column -> Columns.typeOf(column).isNumeric()).toList();
    }
  }

  static final class Analysable implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return Columns.analysable(table(input));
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

  /** Goes with {@link GuessedResponse}. */
  static final class GuessedCovariates implements StateProvider<ColumnFilter> {
    private Supplier<String> response;
    private Supplier<ColumnFilter> covariates;

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      response = dialog.getValueSupplier(ResponseRef.class);
      covariates = dialog.getValueSupplier(CovariatesRef.class);
    }

    @Override
    public ColumnFilter computeState(NodeParametersInput input) {
      return isChosen(response.get())
          ? covariates.get()
          : guessCovariates(covariates.get(), table(input));
    }
  }
}
