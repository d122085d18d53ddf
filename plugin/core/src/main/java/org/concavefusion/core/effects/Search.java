package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.model.Variation.Kind;

/**
 * What the search for one term's variation found.
 *
 * @param pattern present where the effect varies
 */
record Search(Kind kind, double pValue, Optional<Pattern> pattern) {
  /** The share of tables without any variation in which one may be claimed. */
  private static final double LEVEL = 0.05;

  /** The level for each further cut or column, low so that a rule seldom names a needless one. */
  private static final double FURTHER = 0.02;

  /** Fewer units, or rows beyond the background's coefficients, are not tested. */
  private static final int LEAST_UNITS = 20;

  /** A share of a sum of squares that is rounding error, or as good as none. */
  private static final double NOTHING = 1e-12;

  /**
   * Tests whether the effect varies, and if so lets groups and a smooth change compete.
   *
   * @param tests the number of terms that share the level
   * @param freeScale whether the scale of the response was left to the data
   */
  static Search of(Background background, int tests, boolean freeScale) {
    Cases cases = background.cases;
    Projection mean = Projection.of(cases);
    if (background.known().isEmpty()
        || Math.min(cases.units(), cases.size() - background.projection.rank()) < LEAST_UNITS
        || mean.squares(background.surprise) < 1e-6 * mean.squares(background.dose)) {
      return new Search(Kind.UNTESTED, Double.NaN, Optional.empty());
    }
    Regression single = background.fit(Pattern.ONE);
    boolean exact =
        cases.direct()
            && single.squares()
                <= NOTHING * mean.squares(onScale(cases, cases.equation().logScale()));
    double pValue = exact ? 1 : pValue(background, single.residuals(), tests);
    Kind plain = cases.groups() > 1 ? Kind.HIDDEN : Kind.ONE;
    if (pValue > LEVEL) {
      return new Search(plain, pValue, Optional.empty());
    }
    Optional<Pattern> smooth = Smooth.grow(background, FURTHER);
    List<Pattern> patterns =
        Stream.of(Tree.grow(background, FURTHER), smooth).flatMap(Optional::stream).toList();
    int best = background.best(patterns);
    if (best < 0) {
      return new Search(Kind.UNTESTED, Double.NaN, Optional.empty());
    }
    Optional<Pattern> pattern = Optional.of(patterns.get(best));
    if (freeScale && cases.direct()) {
      pValue = Math.max(pValue, onOtherScale(background, pattern.get(), tests));
    }
    return pValue > LEVEL
        ? new Search(plain, pValue, Optional.empty())
        : new Search(pattern.equals(smooth) ? Kind.SMOOTH : Kind.RULE, pValue, pattern);
  }

  private static double pValue(Background background, double[] residuals, int tests) {
    int[] rows = IntStream.range(0, residuals.length).toArray();
    double least =
        Scan.of(background, rows, residuals).stream().mapToDouble(Scan::logP).min().orElseThrow();
    return Math.min(1, Math.exp(least) * background.known().size() * tests);
  }

  static double[] onScale(Cases cases, boolean log) {
    return log ? Arrays.stream(cases.response()).map(Math::log).toArray() : cases.response();
  }

  /**
   * An effect that is the same in percent varies in units, and the other way round. So where one
   * effect on the other scale fits about as well as the variation, its p-value counts; else 0.
   */
  private static double onOtherScale(Background background, Pattern pattern, int tests) {
    Cases cases = background.cases;
    double[] logs = onScale(cases, true);
    if (!Arrays.stream(logs).allMatch(Double::isFinite)) {
      return 0;
    }
    List<double[]> groups = IntStream.range(0, cases.groups()).mapToObj(cases::shares).toList();
    List<double[]> shared = new ArrayList<>(background.columns(pattern.main()));
    shared.addAll(groups);
    shared.addAll(background.dosed(groups));
    Projection single = background.projection.with(shared);
    Projection varying = single.with(background.dosed(background.columns(pattern.effect())));
    boolean log = cases.equation().logScale();
    double[] other = onScale(cases, !log);
    double jacobian = (log ? -2 : 2) * cases.mean(logs);
    double gain =
        cases.units()
            * (Math.log(single.squares(other) / varying.squares(onScale(cases, log))) + jacobian);
    return gain > pattern.charge() ? 0 : pValue(background, single.residuals(other), tests);
  }
}
