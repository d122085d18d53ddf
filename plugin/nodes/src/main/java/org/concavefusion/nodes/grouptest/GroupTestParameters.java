package org.concavefusion.nodes.grouptest;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.nodes.node.Bounds;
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
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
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
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = Bounds.BelowOne.class)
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
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = Bounds.BelowOne.class)
  double confidence = DEFAULTS.confidence();

  @Widget(
      title = "Columns to profile",
      description =
          "Each is compared between the subgroups, and they are ranked by how well they tell them"
              + " apart. The response, IDs and the columns that the Learner added are skipped.")
  @Layout(ProfileSection.class)
  @ChoicesProvider(Analysable.class)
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

  static final class Analysable implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return input.getInTableSpec(1).map(Columns::analysable).orElse(List.of());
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
