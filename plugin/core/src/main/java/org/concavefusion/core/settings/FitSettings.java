package org.concavefusion.core.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.concavefusion.core.message.InputException;

/**
 * Everything that decides a fit. Make one with {@link #of}.
 *
 * @param covariates columns whose effect is the same in every subgroup
 * @param slopes columns whose effect differs between subgroups
 * @param groups the number of subgroups asked for; by default the method decides
 * @param maxGroups the most subgroups that the refined method considers when it decides
 * @param bicConstant the constant c of the paper's modified BIC
 * @param confidence the level of the intervals
 * @param form whether the form of the model, and what a column holds, may be taken from the data
 * @param scale the scale on which a measured response is modelled
 * @param keepCodes whether a value that looks like a code for "unknown", such as -99, is used as
 *     the number that it is
 * @param dateOrder how a date such as 01/02/03 is read
 * @param categories chosen columns to use as categories, though they hold numbers or spell dates
 * @param subject the column whose rows are kept together in one subgroup, such as a patient
 * @param weights the column of sampling weights, of which only the ratios matter
 * @param frequencies the column that tells how many identical rows each stands for
 * @param outcome the kind of the response, and the columns and limits that go with it
 * @param columns those that tell membership, and how covariates are picked
 */
public record FitSettings(
    String response,
    List<String> covariates,
    List<String> slopes,
    boolean interceptDiffers,
    Method method,
    OptionalInt groups,
    int maxGroups,
    Errors errors,
    double bicConstant,
    double confidence,
    long seed,
    FusionSettings fusion,
    ModelForm form,
    ResponseScale scale,
    boolean keepCodes,
    DateOrder dateOrder,
    List<String> categories,
    Optional<String> subject,
    Optional<String> weights,
    Optional<String> frequencies,
    ResponseSettings outcome,
    ColumnSettings columns) {

  /** The most subgroups that can be asked for. */
  public static final int GROUP_LIMIT = 50;

  /** What dialogs and messages call the choice of a subject. */
  public static final String SUBJECT_TITLE = "Keep together the rows of each";

  /** Checks each value. Column names are checked against the table later. */
  public FitSettings {
    covariates = List.copyOf(covariates);
    slopes = List.copyOf(slopes);
    categories = List.copyOf(categories);
    groups.ifPresent(value -> Limits.between("The number of subgroups", value, 1, GROUP_LIMIT));
    Limits.between("The largest number of subgroups", maxGroups, 2, GROUP_LIMIT);
    Limits.positive("The BIC constant", bicConstant);
    Limits.share("The confidence level", confidence, "0.95");
    if (Stream.of(subject, weights, frequencies).filter(Optional::isPresent).count() > 1) {
      throw new InputException(
          "Rows can be kept together, have sampling weights or have frequencies, but only one of the three. Remove the others.");
    }
    if ((weights.isPresent() || frequencies.isPresent()) && method == Method.PAPER) {
      throw new InputException(
          "The paper's method counts every row once, so it takes no weights or frequencies. Use the refined method.");
    }
    if (outcome.beyondMeasurement() && method == Method.PAPER) {
      throw new InputException(
          "The paper's method is for measurements without a floor or a ceiling. Use the refined method.");
    }
    if ((scale != ResponseScale.AUTO || errors != Errors.AUTO)
        && outcome.stated() != ResponseKind.AUTO
        && outcome.stated() != ResponseKind.MEASUREMENT) {
      throw new InputException(
          "Only a measurement has a choice of scale and of errors, but the response is "
              + outcome.stated().words()
              + ". Set the scale of the response and the error distribution to automatic.");
    }
    if (!columns.membership().isEmpty() && method == Method.PAPER) {
      throw new InputException(
          "The paper's method has no columns that tell who is in which subgroup. Use the refined method.");
    }
    if (!interceptDiffers && slopes.isEmpty()) {
      throw new InputException(
          "Nothing is allowed to differ between subgroups. Let the intercept differ, or choose a"
              + " column whose effect differs.");
    }
  }

  /** Settings with the default form, scale and reading of columns. */
  public FitSettings(
      String response,
      List<String> covariates,
      List<String> slopes,
      boolean interceptDiffers,
      Method method,
      OptionalInt groups,
      int maxGroups,
      Errors errors,
      double bicConstant,
      double confidence,
      long seed,
      FusionSettings fusion) {
    this(
        response,
        covariates,
        slopes,
        interceptDiffers,
        method,
        groups,
        maxGroups,
        errors,
        bicConstant,
        confidence,
        seed,
        fusion,
        ModelForm.AUTO,
        ResponseScale.AUTO,
        false,
        DateOrder.AUTO,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        ResponseSettings.AUTO,
        ColumnSettings.NONE);
  }

  /** Whether nothing says or implies that numbers are a measurement, or any other kind. */
  public boolean leavesKindOpen() {
    return outcome.stated() == ResponseKind.AUTO && form == ModelForm.AUTO && !assumesMeasurement();
  }

  /** Whether the method, the scale or the errors that are chosen suit only a measurement. */
  public boolean assumesMeasurement() {
    return method == Method.PAPER || scale != ResponseScale.AUTO || errors == Errors.NORMAL;
  }

  /** The column of the sampling weights or of the frequencies, whichever is chosen. */
  public Optional<String> weighting() {
    return weights.or(() -> frequencies);
  }

  /** The same with other covariates. */
  public FitSettings withCovariates(List<String> others) {
    return new FitSettings(
        response,
        others,
        slopes,
        interceptDiffers,
        method,
        groups,
        maxGroups,
        errors,
        bicConstant,
        confidence,
        seed,
        fusion,
        form,
        scale,
        keepCodes,
        dateOrder,
        categories,
        subject,
        weights,
        frequencies,
        outcome,
        columns);
  }

  /** The default settings for a response, ready to be changed. */
  public static Builder of(String response) {
    return new Builder(response);
  }

  /** Collects settings; {@link #build} checks them. Each method sets the component of its name. */
  public static final class Builder {
    private final String response;
    private List<String> covariates = List.of();
    private List<String> slopes = List.of();
    private boolean interceptDiffers = true;
    private Method method = Method.REFINED;
    private OptionalInt groups = OptionalInt.empty();
    private int maxGroups = 12;
    private Errors errors = Errors.AUTO;
    private double bicConstant = 10;
    private double confidence = 0.95;
    private long seed = 1;
    private PenaltyKind penalty = PenaltyKind.MCP;
    private double concavity = 3;
    private double stepWeight = 1;
    private OptionalDouble truncation = OptionalDouble.empty();
    private double weightDecay = 0;
    private OptionalDouble lambda = OptionalDouble.empty();
    private int steps = 30;
    private double tolerance = 1e-4;
    private int maxIterations = 20_000;
    private Solver solver = Solver.AUTO;
    private OptionalInt bins = OptionalInt.empty();
    private ModelForm form = ModelForm.AUTO;
    private ResponseScale scale = ResponseScale.AUTO;
    private boolean keepCodes;
    private DateOrder dateOrder = DateOrder.AUTO;
    private List<String> categories = List.of();
    private Optional<String> subject = Optional.empty();
    private Optional<String> weights = Optional.empty();
    private Optional<String> frequencies = Optional.empty();
    private ResponseKind family = ResponseKind.AUTO;
    private Optional<String> trials = Optional.empty();
    private Optional<String> exposure = Optional.empty();
    private Optional<String> event = Optional.empty();
    private OptionalDouble floor = OptionalDouble.empty();
    private OptionalDouble ceiling = OptionalDouble.empty();

    private List<String> membership = List.of();
    private boolean allCovariates;
    private List<String> except = List.of();
    private boolean select;

    private Builder(String response) {
      this.response = response;
    }

    public Builder covariates(List<String> value) {
      covariates = value;
      return this;
    }

    public Builder slopes(List<String> value) {
      slopes = value;
      return this;
    }

    public Builder interceptDiffers(boolean value) {
      interceptDiffers = value;
      return this;
    }

    public Builder method(Method value) {
      method = value;
      return this;
    }

    public Builder groups(int value) {
      groups = OptionalInt.of(value);
      return this;
    }

    public Builder maxGroups(int value) {
      maxGroups = value;
      return this;
    }

    public Builder errors(Errors value) {
      errors = value;
      return this;
    }

    public Builder bicConstant(double value) {
      bicConstant = value;
      return this;
    }

    public Builder confidence(double value) {
      confidence = value;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder penalty(PenaltyKind value) {
      penalty = value;
      return this;
    }

    public Builder concavity(double value) {
      concavity = value;
      return this;
    }

    public Builder stepWeight(double value) {
      stepWeight = value;
      return this;
    }

    public Builder truncation(double value) {
      truncation = OptionalDouble.of(value);
      return this;
    }

    public Builder weightDecay(double value) {
      weightDecay = value;
      return this;
    }

    public Builder lambda(double value) {
      lambda = OptionalDouble.of(value);
      return this;
    }

    public Builder steps(int value) {
      steps = value;
      return this;
    }

    public Builder tolerance(double value) {
      tolerance = value;
      return this;
    }

    public Builder maxIterations(int value) {
      maxIterations = value;
      return this;
    }

    public Builder solver(Solver value) {
      solver = value;
      return this;
    }

    public Builder bins(int value) {
      bins = OptionalInt.of(value);
      return this;
    }

    public Builder form(ModelForm value) {
      form = value;
      return this;
    }

    public Builder scale(ResponseScale value) {
      scale = value;
      return this;
    }

    public Builder keepCodes(boolean value) {
      keepCodes = value;
      return this;
    }

    public Builder dateOrder(DateOrder value) {
      dateOrder = value;
      return this;
    }

    public Builder categories(List<String> value) {
      categories = value;
      return this;
    }

    public Builder subject(String value) {
      subject = Optional.of(value);
      return this;
    }

    public Builder weights(String value) {
      weights = Optional.of(value);
      return this;
    }

    public Builder frequencies(String value) {
      frequencies = Optional.of(value);
      return this;
    }

    public Builder family(ResponseKind value) {
      family = value;
      return this;
    }

    public Builder trials(String value) {
      trials = Optional.of(value);
      return this;
    }

    public Builder exposure(String value) {
      exposure = Optional.of(value);
      return this;
    }

    public Builder event(String value) {
      event = Optional.of(value);
      return this;
    }

    public Builder floor(double value) {
      floor = OptionalDouble.of(value);
      return this;
    }

    public Builder ceiling(double value) {
      ceiling = OptionalDouble.of(value);
      return this;
    }

    public Builder membership(List<String> value) {
      membership = value;
      return this;
    }

    public Builder allCovariates(boolean value) {
      allCovariates = value;
      return this;
    }

    public Builder except(List<String> value) {
      except = value;
      return this;
    }

    public Builder select(boolean value) {
      select = value;
      return this;
    }

    /** The checked settings. */
    public FitSettings build() {
      return new FitSettings(
          response,
          covariates,
          slopes,
          interceptDiffers,
          method,
          groups,
          maxGroups,
          errors,
          bicConstant,
          confidence,
          seed,
          new FusionSettings(
              penalty,
              concavity,
              stepWeight,
              truncation,
              weightDecay,
              lambda,
              steps,
              tolerance,
              maxIterations,
              solver,
              bins),
          form,
          scale,
          keepCodes,
          dateOrder,
          categories,
          subject,
          weights,
          frequencies,
          new ResponseSettings(family, trials, exposure, event, floor, ceiling),
          new ColumnSettings(membership, allCovariates, except, select));
    }
  }
}
