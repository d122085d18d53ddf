package org.concavefusion.nodes.grouptest;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.nodes.node.Bounds;
import org.concavefusion.nodes.node.SavedBefore;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.table.Columns;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The Group Test's dialog, help and saved settings. Saved workflows hold the fields' names. */
@LoadDefaultsForAbsentFields
final class GroupTestParameters implements NodeParameters {
  private static final TestSettings DEFAULTS = TestSettings.builder().build();

  @Section(title = "Are there subgroups at all?")
  interface OverallSection {}

  @Section(title = "How do they differ?")
  @After(OverallSection.class)
  interface ContrastSection {}

  @Section(title = "Who is in them?")
  @After(ContrastSection.class)
  interface ProfileSection {}

  @Widget(
      title = "Significance level",
      description = "The verdict is that there are subgroups if the p-value is at most this.")
  @Layout(OverallSection.class)
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToOne.class)
  double significance = DEFAULTS.significance();

  @Widget(
      title = "Simulated tables",
      description =
          "The most tables without subgroups that are simulated and searched for comparison. More"
              + " of them take longer, and allow a smaller p-value.",
      advanced = true)
  @Layout(OverallSection.class)
  @NumberInputWidget(minValidation = FewestTables.class, maxValidation = MostTables.class)
  int resamples = DEFAULTS.resamples();

  @Widget(
      title = "Rows to search",
      description =
          "A larger table is tested on a random sample of this many rows. Raise it to test for a"
              + " very small subgroup. Contrasts and profiles use all rows.",
      advanced = true)
  @Layout(OverallSection.class)
  @NumberInputWidget(minValidation = FewestRows.class, maxValidation = MostRows.class)
  int sampleRows = DEFAULTS.sampleRows();

  @Widget(
      title = "Random seed",
      description = "Decides the simulations. The same inputs and seed give the same p-value.",
      advanced = true)
  @Layout(OverallSection.class)
  long seed = DEFAULTS.seed();

  @Widget(
      title = "Export the finding as flow variables",
      description =
          "Sets <tt>subgroup_count</tt>, <tt>group_test_p_value</tt>, and"
              + " <tt>group_test_verdict</tt> to <tt>clear</tt> or <tt>none</tt>, so that a workflow"
              + " can branch on them.",
      advanced = true)
  @Layout(OverallSection.class)
  @Migration(SavedBefore.Off.class)
  boolean exportVariables = true;

  @Widget(
      title = "Contrast weights",
      description =
          "Comparisons of your own, beside those of every pair. Type one weight for each subgroup:"
              + " <tt>1, -0.5, -0.5</tt> compares Group 1 with the mean of Groups 2 and 3. Separate"
              + " several contrasts with semicolons, or leave the field empty.")
  @Layout(ContrastSection.class)
  @TextInputWidget(placeholder = "Optional, such as 1, -0.5, -0.5")
  String contrasts = "";

  @Widget(
      title = "Confidence level",
      description = "The level of the contrasts' intervals, such as 0.95.",
      advanced = true)
  @Layout(ContrastSection.class)
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToOne.class)
  double confidence = DEFAULTS.confidence();

  @Widget(
      title = "Columns to profile",
      description =
          "Each is compared between the subgroups, and they are ranked by how well they tell them"
              + " apart. IDs and the columns that the Learner or the Predictor added are skipped.")
  @Layout(ProfileSection.class)
  @ChoicesProvider(Offered.class)
  @ValueReference(ProfileRef.class)
  @ValueProvider(WithoutResponse.class)
  ColumnFilter profileColumns = new ColumnFilter().withIncludeUnknownColumns();

  /** Checks what needs no table. */
  @Override
  public void validate() {
    GroupTest.check(withoutColumns().build());
  }

  /** The core's settings for a table. */
  TestSettings settings(DataTableSpec spec) {
    return withoutColumns().profileColumns(Columns.selected(profileColumns, spec)).build();
  }

  private TestSettings.Builder withoutColumns() {
    return TestSettings.builder()
        .significance(significance)
        .resamples(resamples)
        .sampleRows(sampleRows)
        .seed(seed)
        .contrasts(Stream.ofNullable(contrasts).toList())
        .confidence(confidence);
  }

  /** The model's response, if a model is connected. */
  private static List<String> response(NodeParametersInput input) {
    return input.getInPortSpec(0).orElse(null) instanceof ModelPortSpec model
        ? List.of(model.response())
        : List.of();
  }

  interface ProfileRef extends ParameterReference<ColumnFilter> {}

  static final class Offered implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return Columns.analysable(Columns.input(input, 1), response(input));
    }
  }

  static final class WithoutResponse implements StateProvider<ColumnFilter> {
    private Supplier<ColumnFilter> columns;

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      columns = dialog.getValueSupplier(ProfileRef.class);
    }

    @Override
    public ColumnFilter computeState(NodeParametersInput input) {
      return Columns.without(columns.get(), Columns.input(input, 1), response(input));
    }
  }

  static final class FewestTables extends MinValidation {
    @Override
    protected double getMin() {
      return 19;
    }
  }

  static final class MostTables extends MaxValidation {
    @Override
    protected double getMax() {
      return 100_000;
    }
  }

  static final class FewestRows extends MinValidation {
    @Override
    protected double getMin() {
      return 50;
    }
  }

  static final class MostRows extends MaxValidation {
    @Override
    protected double getMax() {
      return 1_000_000;
    }
  }
}
