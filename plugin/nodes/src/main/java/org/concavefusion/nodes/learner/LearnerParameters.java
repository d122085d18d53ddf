package org.concavefusion.nodes.learner;

import java.util.Optional;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseSettings;
import org.concavefusion.nodes.learner.Choices.DateOrderChoice;
import org.concavefusion.nodes.learner.Choices.ErrorChoice;
import org.concavefusion.nodes.learner.Choices.FormChoice;
import org.concavefusion.nodes.learner.Choices.GroupCount;
import org.concavefusion.nodes.learner.Choices.KindChoice;
import org.concavefusion.nodes.learner.Choices.Lambdas;
import org.concavefusion.nodes.learner.Choices.MethodChoice;
import org.concavefusion.nodes.learner.Choices.PenaltyChoice;
import org.concavefusion.nodes.learner.Choices.ScaleChoice;
import org.concavefusion.nodes.learner.Choices.SolverChoice;
import org.concavefusion.nodes.node.Bounds;
import org.concavefusion.nodes.node.SavedBefore;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/**
 * The Learner's dialog, help and saved settings. Saved workflows hold the fields' names. Only the
 * columns are asked at first; whatever the data can decide is an advanced setting.
 */
@LoadDefaultsForAbsentFields
final class LearnerParameters implements NodeParameters {
  private static final FitSettings DEFAULTS = FitSettings.of("").build();

  @Section(title = "Columns")
  interface ColumnSection {}

  @Section(title = "The response")
  @After(ColumnSection.class)
  @Advanced
  @Effect(predicate = Conditions.Refined.class, type = EffectType.SHOW)
  interface ResponseSection {}

  @Section(title = "Further columns")
  @After(ResponseSection.class)
  @Advanced
  interface FurtherSection {}

  @Section(title = "Subgroups")
  @After(FurtherSection.class)
  @Advanced
  interface GroupSection {}

  @Section(title = "Curves and scale")
  @After(GroupSection.class)
  @Advanced
  interface FormSection {}

  @Section(title = "Weights")
  @After(FormSection.class)
  @Advanced
  interface WeightSection {}

  @Section(title = "Reading the columns")
  @After(WeightSection.class)
  @Advanced
  interface ReadingSection {}

  @Section(title = "Output")
  @After(ReadingSection.class)
  @Advanced
  interface OutputSection {}

  @Section(title = "Choosing the answer")
  @After(OutputSection.class)
  @Advanced
  interface AnswerSection {}

  @Section(title = "Penalty")
  @After(AnswerSection.class)
  @Advanced
  interface PenaltySection {}

  @Section(title = "Computation")
  @After(PenaltySection.class)
  @Advanced
  interface SolverSection {}

  @Widget(
      title = "Response",
      description =
          "What you want to explain: a number, such as a spend or a count of visits, or a yes/no, as true/false or as text with two values. For a time to an event, trials or an exposure, set the kind of response in the advanced settings.")
  @Layout(ColumnSection.class)
  @ChoicesProvider(ColumnOffers.NumbersOrAnswers.class)
  @ValueReference(ColumnOffers.ResponseRef.class)
  @ValueProvider(ColumnOffers.GuessedResponse.class)
  String response = "";

  // Above the two tall lists, so that it is seen without scrolling.
  @Widget(
      title = FitSettings.SUBJECT_TITLE + " patient or store",
      description =
          "The column that names the patient, store or customer, where each has several rows. Its rows then get one subgroup, and the evidence counts such subjects, not rows. Add the optional output <i>Subjects</i> to get a row for each.")
  @Layout(ColumnSection.class)
  @OptionalWidget(defaultProvider = ColumnOffers.FirstSubject.class)
  @ChoicesProvider(ColumnOffers.ForSubject.class)
  @ValueReference(ColumnOffers.SubjectRef.class)
  @Migration(SavedBefore.NoColumn.class)
  Optional<String> subject = Optional.empty();

  @Widget(
      title = "Covariates",
      description =
          "Columns that help explain the response, with the same effect in every subgroup unless"
              + " the automatic form finds that it clearly differs. They may be numbers, true/false,"
              + " categories or dates, and there may be none. A date or time counts only if chosen"
              + " by name, not by a pattern, a type or as an unknown column. Leave out IDs, and any"
              + " column that you hope the subgroups will reveal. The response, and a column in the"
              + " list below, are not offered here.")
  @Layout(ColumnSection.class)
  @ChoicesProvider(ColumnOffers.ForCovariates.class)
  @ValueReference(ColumnOffers.CovariatesRef.class)
  @ValueProvider(ColumnOffers.Covariates.class)
  ColumnFilter covariates = new ColumnFilter();

  @Widget(
      title = "Effects that differ between subgroups",
      description =
          "Columns whose effect each subgroup may have of its own, such as a treatment, a price or"
              + " a dose. Use this to ask for whom something works. Keep the list short: each column"
              + " needs more rows. Leave it empty if you have no such column in mind.")
  @Layout(ColumnSection.class)
  @ChoicesProvider(ColumnOffers.WithoutRole.class)
  @ValueReference(ColumnOffers.SlopesRef.class)
  @ValueProvider(ColumnOffers.Slopes.class)
  ColumnFilter slopes = new ColumnFilter();

  @Widget(
      title = ResponseSettings.KIND_TITLE,
      description =
          "What the response is. Choose a kind to give its exposure, trials, event or limits.")
  @Layout(ResponseSection.class)
  @ValueReference(Conditions.KindRef.class)
  @Migration(Choices.SavedKind.class)
  KindChoice family = KindChoice.AUTO;

  @Widget(
      title = "Trials: column with the number of attempts",
      description =
          "The column of the trials, of which the response counts the successes. It is then no covariate.")
  @Layout(ResponseSection.class)
  @OptionalWidget(defaultProvider = Companion.FirstTrials.class)
  @ChoicesProvider(ColumnOffers.Numbers.class)
  @ValueReference(Companion.TrialsRef.class)
  @Effect(predicate = Conditions.YesNo.class, type = EffectType.SHOW)
  @Migration(SavedBefore.NoColumn.class)
  Optional<String> trials = Optional.empty();

  @Widget(
      title = "Exposure: column with the time or size at risk",
      description =
          "The column to which the count is proportional, such as years at risk. It is then no covariate.")
  @Layout(ResponseSection.class)
  @OptionalWidget(defaultProvider = Companion.FirstExposure.class)
  @ChoicesProvider(ColumnOffers.Numbers.class)
  @ValueReference(Companion.ExposureRef.class)
  @Effect(predicate = Conditions.Counted.class, type = EffectType.SHOW)
  @Migration(SavedBefore.NoColumn.class)
  Optional<String> exposure = Optional.empty();

  @Widget(
      title = "Event: column that says whether it happened",
      description =
          "The column that tells whether the time ended in the event (1, true, yes) or was cut off (0, false, no). Without it, every time ended in the event.")
  @Layout(ResponseSection.class)
  @OptionalWidget(defaultProvider = Companion.FirstEvent.class)
  @ChoicesProvider(ColumnOffers.NumbersOrAnswers.class)
  @ValueReference(Companion.EventRef.class)
  @Effect(predicate = Conditions.Timed.class, type = EffectType.SHOW)
  @Migration(SavedBefore.NoColumn.class)
  Optional<String> event = Optional.empty();

  @Widget(
      title = "Floor: lowest value that can be recorded",
      description = "A response at this value means this or less, as at a limit of detection.")
  @Layout(ResponseSection.class)
  @OptionalWidget(defaultProvider = Ranges.FirstFloor.class)
  @Effect(predicate = Conditions.Measured.class, type = EffectType.SHOW)
  @Migration(SavedBefore.NoNumber.class)
  Optional<Double> floor = Optional.empty();

  @Widget(
      title = "Ceiling: highest value that can be recorded",
      description = "A response at this value means this or more, as at the top of a scale.")
  @Layout(ResponseSection.class)
  @OptionalWidget(defaultProvider = Ranges.FirstCeiling.class)
  @Effect(predicate = Conditions.Measured.class, type = EffectType.SHOW)
  @Migration(SavedBefore.NoNumber.class)
  Optional<Double> ceiling = Optional.empty();

  @Widget(
      title = "Keep only the covariates that matter",
      description =
          "Selects among the covariates before the fit, and names those that it kept. Later nodes need only those. Intervals are then too narrow. With the automatic form, this happens by itself once the covariates outnumber half the rows.")
  @Layout(FurtherSection.class)
  @Migration(SavedBefore.Off.class)
  boolean select;

  @Widget(
      title = "Columns that tell who is in which subgroup",
      description =
          "They help to place a row and to word the rules, and may change an effect that differs. They have no effect of their own on the response, unless they are covariates too.")
  @Layout(FurtherSection.class)
  @ChoicesProvider(ColumnOffers.WithoutRole.class)
  @ValueReference(ColumnOffers.MembershipRef.class)
  @ValueProvider(ColumnOffers.Membership.class)
  @Effect(predicate = Conditions.Refined.class, type = EffectType.SHOW)
  @Migration(SavedBefore.NoColumns.class)
  ColumnFilter membership = new ColumnFilter();

  @Widget(
      title = "Sampling weights",
      description =
          "For a survey: how much of the population each row stands for. Only the ratios matter. A row with a weight of 0 is left out of the fit, and still gets a subgroup. It does not combine with frequencies, or with rows that are kept together.")
  @Layout(WeightSection.class)
  @OptionalWidget(defaultProvider = ColumnOffers.FirstWeights.class)
  @ChoicesProvider(ColumnOffers.Numbers.class)
  @ValueReference(ColumnOffers.WeightsRef.class)
  @Migration(SavedBefore.NoColumn.class)
  Optional<String> weights = Optional.empty();

  @Widget(
      title = "Frequencies",
      description =
          "For a table of counted cases: how many identical rows each row stands for. The answer is that of the table with all those rows.")
  @Layout(WeightSection.class)
  @OptionalWidget(defaultProvider = ColumnOffers.FirstWeights.class)
  @ChoicesProvider(ColumnOffers.Numbers.class)
  @ValueReference(ColumnOffers.FrequenciesRef.class)
  @Migration(SavedBefore.NoColumn.class)
  Optional<String> frequencies = Optional.empty();

  @Widget(
      title = "The intercept differs between subgroups",
      description =
          "Lets each subgroup have its own level of the response. Switch it off only if the"
              + " subgroups should differ in nothing but the effects that you chose.")
  @Layout(GroupSection.class)
  boolean interceptDiffers = DEFAULTS.interceptDiffers();

  @Widget(title = "Number of subgroups", description = "Who decides how many subgroups there are.")
  @Layout(GroupSection.class)
  @ValueSwitchWidget
  @ValueReference(Conditions.GroupCountRef.class)
  GroupCount groupCount = GroupCount.AUTOMATIC;

  @Widget(
      title = "Subgroups to find",
      description =
          "You get this many even if the data do not support them. The Group Test tells whether"
              + " there are any.")
  @Layout(GroupSection.class)
  @NumberInputWidget(
      minValidation = IsPositiveIntegerValidation.class,
      maxValidation = Ranges.MostGroups.class)
  @Effect(predicate = Conditions.FixedGroups.class, type = EffectType.SHOW)
  int groups = 2;

  @Widget(title = "Form of the model", description = "How much of the form is taken from the data.")
  @Layout(FormSection.class)
  @ValueSwitchWidget
  @ValueReference(Conditions.FormRef.class)
  @Migration(Choices.SavedStraight.class)
  FormChoice form = FormChoice.valueOf(DEFAULTS.form().name());

  @Widget(
      title = "Scale of the response",
      description =
          "The scale on which the response is modelled. Estimates and predictions stay in its own"
              + " units.")
  @Layout(FormSection.class)
  @ValueSwitchWidget
  @Effect(predicate = Conditions.MayBeMeasured.class, type = EffectType.SHOW)
  @Migration(Choices.SavedScale.class)
  ScaleChoice scale = ScaleChoice.valueOf(DEFAULTS.scale().name());

  @Widget(
      title = "Use as categories",
      description =
          "Those of the columns chosen above whose numbers, or dates written as text, only name"
              + " categories, such as a region's code. Each value then has an effect of its own.")
  @Layout(ReadingSection.class)
  @ChoicesProvider(ColumnOffers.ForCategories.class)
  @Migration(SavedBefore.NoColumns.class)
  ColumnFilter categories = new ColumnFilter();

  @Widget(
      title = "Keep codes for \"unknown\" as numbers",
      description =
          "A value such as -99 or 9999 that is repeated and far outside its column's other values"
              + " is treated as missing, with a warning. Switch this on if such values are real.")
  @Layout(ReadingSection.class)
  @Effect(predicate = Conditions.Detects.class, type = EffectType.SHOW)
  @Migration(SavedBefore.Off.class)
  boolean keepCodes = DEFAULTS.keepCodes();

  @Widget(
      title = "Date order",
      description = "The order of day and month in dates that are written as text.")
  @Layout(ReadingSection.class)
  @Migration(Choices.SavedDateOrder.class)
  DateOrderChoice dateOrder = DateOrderChoice.valueOf(DEFAULTS.dateOrder().name());

  @Widget(
      title = "Add the coefficients on the model's own scale",
      description =
          "The coefficients gain <tt>Coefficient</tt>, its standard error, <tt>Ratio</tt> and"
              + " <tt>Note</tt>, and a row for each subgroup where an effect was found to differ.")
  @Layout(OutputSection.class)
  @Migration(SavedBefore.Off.class)
  boolean fullCoefficients = true;

  @Widget(
      title = "Export the finding as flow variables",
      description =
          "Sets <tt>subgroup_count</tt>, and <tt>subgroup_verdict</tt> to <tt>clear</tt>,"
              + " <tt>tentative</tt> or <tt>none</tt>, so that a workflow can branch on them. Also sets <tt>response_kind</tt>, and <tt>effect_varies_with</tt> and <tt>effect_varies_count</tt> to the columns that change an effect and their number.")
  @Layout(OutputSection.class)
  @Migration(SavedBefore.Off.class)
  boolean exportVariables = true;

  @Widget(title = "Method", description = "How the answer is chosen.")
  @Layout(AnswerSection.class)
  @ValueSwitchWidget
  @ValueReference(Conditions.MethodRef.class)
  MethodChoice method = MethodChoice.valueOf(DEFAULTS.method().name());

  @Widget(
      title = "Largest number of subgroups",
      description = "The most subgroups that the automatic choice considers.")
  @Layout(AnswerSection.class)
  @NumberInputWidget(minValidation = Ranges.FromTwo.class, maxValidation = Ranges.MostGroups.class)
  @Effect(predicate = Conditions.RefinedDecides.class, type = EffectType.SHOW)
  int maxGroups = DEFAULTS.maxGroups();

  @Widget(
      title = "Error distribution",
      description = "What is assumed about the scatter of the rows around their subgroup's line.")
  @Layout(AnswerSection.class)
  @ValueSwitchWidget
  @Effect(predicate = Conditions.MayBeMeasured.class, type = EffectType.SHOW)
  ErrorChoice errors = ErrorChoice.valueOf(DEFAULTS.errors().name());

  @Widget(
      title = "BIC constant (c)",
      description = "The price of a further subgroup in the modified BIC. Larger gives fewer.")
  @Layout(AnswerSection.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Conditions.Refined.class, type = EffectType.HIDE)
  double bicConstant = DEFAULTS.bicConstant();

  @Widget(
      title = "Confidence level",
      description = "The level of the coefficients' intervals, such as 0.95.")
  @Layout(AnswerSection.class)
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToOne.class)
  double confidence = DEFAULTS.confidence();

  @Widget(
      title = "Random seed",
      description =
          "Decides the random starts and samples. The same table and seed give the same answer.")
  @Layout(AnswerSection.class)
  long seed = DEFAULTS.seed();

  @Widget(
      title = "Penalty",
      description = "How the difference between two rows is penalised, which makes them fuse.")
  @Layout(PenaltySection.class)
  @ValueReference(Conditions.PenaltyRef.class)
  PenaltyChoice penalty = PenaltyChoice.valueOf(DEFAULTS.fusion().penalty().name());

  @Widget(
      title = "Concavity (gamma)",
      description =
          "Rows further apart than gamma times lambda no longer attract each other. With theta at"
              + " 1, it must be above 1 for MCP and above 2 for SCAD.")
  @Layout(PenaltySection.class)
  @NumberInputWidget(minValidation = Ranges.FromOne.class)
  @Effect(predicate = Conditions.Concave.class, type = EffectType.SHOW)
  double gamma = DEFAULTS.fusion().concavity();

  @Widget(
      title = "Truncation (tau)",
      description =
          "The distance, in the units of the response, beyond which rows no longer attract each"
              + " other. Unless you set it, it is the standard deviation of the starting residuals.")
  @Layout(PenaltySection.class)
  @OptionalWidget(defaultProvider = Ranges.FirstTau.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Conditions.Truncated.class, type = EffectType.SHOW)
  Optional<Double> tau = Optional.empty();

  @Widget(
      title = "Weight decay (phi)",
      description =
          "Weights a pair of rows by exp(-phi times the squared difference of their responses). At"
              + " 0 all pairs count alike.")
  @Layout(PenaltySection.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Conditions.Lasso.class, type = EffectType.SHOW)
  double phi = DEFAULTS.fusion().weightDecay();

  @Widget(
      title = "Penalty strength (lambda)",
      description = "The larger lambda is, the more rows fuse and the fewer subgroups remain.")
  @Layout(PenaltySection.class)
  @ValueSwitchWidget
  @ValueReference(Conditions.LambdasRef.class)
  Lambdas lambdas = Lambdas.PATH;

  @Widget(title = "Lambda", description = "The one lambda to solve, in the units of the response.")
  @Layout(PenaltySection.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Conditions.OneLambda.class, type = EffectType.SHOW)
  double lambda = 1;

  @Widget(title = "Steps on the path", description = "How many lambdas are solved.")
  @Layout(PenaltySection.class)
  @NumberInputWidget(minValidation = Ranges.FromTwo.class, maxValidation = Ranges.MostSteps.class)
  @Effect(predicate = Conditions.OneLambda.class, type = EffectType.HIDE)
  int steps = DEFAULTS.fusion().steps();

  @Widget(title = "Solver", description = "Whether the fusion treats every row, or bins of rows.")
  @Layout(SolverSection.class)
  @ValueSwitchWidget
  @ValueReference(Conditions.SolverRef.class)
  SolverChoice solver = SolverChoice.valueOf(DEFAULTS.fusion().solver().name());

  @Widget(
      title = "Number of bins",
      description = "How finely the binned solver cuts. Unless you set it, the method chooses.")
  @Layout(SolverSection.class)
  @OptionalWidget(defaultProvider = Ranges.FirstBins.class)
  @NumberInputWidget(minValidation = Ranges.FewestBins.class, maxValidation = Ranges.MostBins.class)
  @Effect(predicate = Conditions.Exact.class, type = EffectType.HIDE)
  Optional<Integer> bins = Optional.empty();

  @Widget(
      title = "Step weight (theta)",
      description = "The penalty parameter of ADMM, the algorithm behind the fusion.")
  @Layout(SolverSection.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  double theta = DEFAULTS.fusion().stepWeight();

  @Widget(
      title = "Tolerance",
      description =
          "Where the iterations stop, relative to the standard deviation of the starting"
              + " residuals.")
  @Layout(SolverSection.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  double tolerance = DEFAULTS.fusion().tolerance();

  @Widget(
      title = "Iteration limit",
      description = "The most iterations for one lambda. A lambda that reaches it is reported.")
  @Layout(SolverSection.class)
  @NumberInputWidget(
      minValidation = IsPositiveIntegerValidation.class,
      maxValidation = Ranges.MostIterations.class)
  int maxIterations = DEFAULTS.fusion().maxIterations();

  /** Checks what needs no table. */
  @Override
  public void validate() {
    LearnerSettings.check(this);
  }
}
