package org.concavefusion.core.model;

import java.util.List;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.message.Words;

/**
 * How one term's effect varies with the known columns, on the model's own scale. With hidden groups
 * it is the effect averaged over them, and every group departs from its own effect alike.
 *
 * @param pValue for one effect for all, allowing for the search; NaN where it was not tested
 * @param average the effect that the solution has without this variation
 * @param effect the effect at a row is their sum; empty where it does not vary. For a rule, each is
 *     one of its groups, by rising effect.
 * @param covariance of their coefficients, as a square in row order. It takes the columns and cuts
 *     as given.
 * @param profiles one for each column that the effect varies with
 */
public record Variation(
    int term,
    EffectScale scale,
    Kind kind,
    double pValue,
    double average,
    List<Addend> effect,
    List<Double> covariance,
    double degreesOfFreedom,
    List<Profile> profiles) {

  /** Above this p-value the sentence says that the finding may be chance. */
  private static final double CLEAR = 0.005;

  /** What was found. */
  public enum Kind {
    /** There was no known column to test, or too few rows. */
    UNTESTED,
    /** One effect for all. */
    ONE,
    /** The solution's hidden groups, and nothing beyond them. */
    HIDDEN,
    /** Groups that a rule describes. */
    RULE,
    /** A smooth change. */
    SMOOTH
  }

  /**
   * The effect along one column, averaged over the rows' other columns.
   *
   * @param at values of the column's term, or for categories their indices
   */
  public record Profile(int covariate, List<Double> at, List<Estimate> effects) {
    /** Copies the lists. */
    public Profile {
      at = List.copyOf(at);
      effects = List.copyOf(effects);
    }
  }

  /** Copies the lists. */
  public Variation {
    effect = List.copyOf(effect);
    covariance = List.copyOf(covariance);
    profiles = List.copyOf(profiles);
  }

  /** An effect that is left as the solution has it. */
  public static Variation none(int term, EffectScale scale, Kind kind, double pValue) {
    return new Variation(term, scale, kind, pValue, 0, List.of(), List.of(), 0, List.of());
  }

  /** Whether the effect follows known columns. */
  public boolean varies() {
    return kind == Kind.RULE || kind == Kind.SMOOTH;
  }

  /** What a row's effect has beyond the solution's. */
  public double departure(double[] terms) {
    return Addend.sum(effect, terms) - average;
  }

  /** The effect at a row with the standard error of its band, where it {@link #varies}. */
  public Estimate at(double[] terms) {
    return combined(effect.stream().mapToDouble(addend -> addend.column(terms)).toArray());
  }

  /** The effect where its columns have these values. */
  public Estimate combined(double[] columns) {
    double value = 0;
    double variance = 0;
    for (int first = 0; first < columns.length; first++) {
      value += effect.get(first).coefficient() * columns[first];
      for (int second = 0; second < columns.length; second++) {
        variance +=
            columns[first] * columns[second] * covariance.get(first * columns.length + second);
      }
    }
    return new Estimate(value, Math.sqrt(Math.max(0, variance)));
  }

  /** The names of the columns that it varies with. */
  public List<String> columns(Encoding encoding) {
    return profiles.stream().map(one -> encoding.covariates().get(one.covariate()).name()).toList();
  }

  /** What was found, for the analyst. */
  public String sentence(Encoding encoding) {
    String subject = "he effect of " + Quoted.name(encoding.name(term)) + scale.on();
    String columns = Quoted.names(columns(encoding), 6);
    String test =
        (pValue < 0.001 ? " (p < 0.001" : " (p = " + Words.number(Math.ceil(pValue * 1e3) / 1e3))
            + ", allowing for the search)."
            + (varies() && pValue > CLEAR ? " This may be chance: check it on new rows." : "");
    return switch (kind) {
      case UNTESTED ->
          "Whether t"
              + subject
              + " varies with known columns was not tested: that takes another column and enough rows.";
      case ONE -> "There is no sign that t" + subject + " varies with the known columns" + test;
      case HIDDEN ->
          "Beyond the hidden subgroups, there is no sign that t"
              + subject
              + " varies with the known columns"
              + test;
      case RULE ->
          "T"
              + subject
              + " differs between "
              + Words.count(effect.size(), "group")
              + " that can be told by "
              + columns
              + test;
      case SMOOTH ->
          "T" + subject + " changes smoothly, not in groups, with " + gradual(encoding) + test;
    };
  }

  /** The numbers of a smooth change, and then the columns that add a step to it. */
  private String gradual(Encoding encoding) {
    List<String> numbers =
        effect.stream()
            .map(addend -> addend.basis().term())
            .filter(at -> at >= 0)
            .map(encoding::columnOf)
            .distinct()
            .toList();
    List<String> others = columns(encoding).stream().filter(one -> !numbers.contains(one)).toList();
    return Quoted.names(numbers, 6)
        + (others.isEmpty() ? "" : ", and also differs by " + Quoted.names(others, 6));
  }

  boolean fits(Encoding encoding) {
    return term >= 0
        && term < encoding.differing()
        && varies() == !effect.isEmpty()
        && Double.isFinite(average)
        && effect.stream().allMatch(addend -> addend.fits(encoding))
        && covariance.size() == effect.size() * effect.size()
        && covariance.stream().allMatch(Double::isFinite)
        && profiles.stream().allMatch(profile -> fits(profile, encoding));
  }

  private static boolean fits(Profile profile, Encoding encoding) {
    if (profile.covariate() < 0 || profile.covariate() >= encoding.covariates().size()) {
      return false;
    }
    int levels = encoding.covariates().get(profile.covariate()).levels().size();
    return profile.at().size() == profile.effects().size()
        && profile.at().stream().allMatch(Double::isFinite)
        && (levels == 0 || levels == profile.at().size());
  }
}
