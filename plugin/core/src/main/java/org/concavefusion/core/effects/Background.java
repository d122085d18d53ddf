package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Condition;
import org.concavefusion.core.model.Region;

/**
 * All that must not pass for a variation of one term's effect: the lines and curves of the other
 * terms, and its own curve. The tests use only what the other terms do not foretell of the term, so
 * a main effect that these curves miss does harm only where they also miss how the term was dealt
 * out.
 */
final class Background {
  /** At most so many terms get a curve, and one for every {@link #ROWS_PER_CURVE} rows. */
  private static final int MOST_CURVES = 20;

  private static final int ROWS_PER_CURVE = 30;

  /** The deviance that a needless curve gains in one table of a hundred. */
  private static final double NEEDED = 11;

  final Cases cases;
  final Job job;

  /** The term less its mean. */
  final double[] dose;

  /** What the other terms do not foretell of it. */
  final double[] surprise;

  /** What the solution leaves of the response. */
  final double[] response;

  final Projection projection;

  /** The same without the other terms' curves. */
  private final Projection straight;

  private final List<Curve> curves;

  /** A search asks for the same columns and rows again and again. Never write to them. */
  private final Map<Addend, double[]> made = new HashMap<>();

  private final Map<Region, int[]> picked = new HashMap<>();
  private List<Known> known = List.of();

  /**
   * The bends of one term.
   *
   * @param alone takes out these and the term's line
   * @param left how little they explain of the response and of the term that is studied
   */
  private record Curve(List<double[]> bends, Projection alone, double left) {}

  /** Takes further columns to allow for, such as the variations of other terms. */
  Background(Cases cases, int term, List<double[]> further, Job job) {
    this.cases = cases;
    this.job = job;
    dose = dose(cases, term);
    response = cases.residuals();
    Projection lines = Projection.of(cases);
    int[] others =
        IntStream.range(0, cases.encoding().terms().size()).filter(at -> at != term).toArray();
    for (int other : others) {
      job.checkCancelled();
      lines = lines.with(List.of(cases.column(terms -> terms[other])));
    }
    curves = curves(lines, others);
    Projection curved = lines.with(curves.stream().flatMap(one -> one.bends().stream()).toList());
    surprise = curved.residuals(dose);
    List<double[]> own = new ArrayList<>(further);
    for (Addend bend : Shapes.bends(cases, term, Shapes.USUAL)) {
      // Without its average slope, so that the term's coefficient stays its average effect.
      double[] column = cases.column(bend::column);
      Vectors.addScaled(-Shapes.averageSlope(cases, bend.basis()), dose, column, column.length);
      own.add(column);
    }
    projection = curved.with(own);
    straight = lines.with(own);
  }

  /**
   * The projection with only those curves that are needed beside some columns. A needless curve
   * blurs a step in its term, and so where the step lies.
   */
  Projection lean(List<double[]> columns) {
    Regression fit = new Regression(straight, columns, response);
    double bar = fit.squares() - NEEDED * noise(fit);
    List<double[]> needed =
        curves.stream()
            .filter(curve -> curve.alone().squares(fit.residuals()) < bar)
            .flatMap(curve -> curve.bends().stream())
            .toList();
    return straight.with(needed);
  }

  /** The columns to search; a mere fit never pays for sorting them. */
  List<Known> known() {
    known = known.isEmpty() ? Known.of(cases) : known;
    return known;
  }

  static double[] dose(Cases cases, int term) {
    double mean = cases.encoding().terms().get(term).mean();
    return cases.column(terms -> terms[term] - mean);
  }

  /** The bends that explain most of the response or of the term. */
  private List<Curve> curves(Projection lines, int[] terms) {
    double[] straightResponse = lines.residuals(response);
    double[] straightDose = lines.residuals(dose);
    Projection mean = Projection.of(cases);
    List<Curve> all = new ArrayList<>();
    for (int term : terms) {
      job.checkCancelled();
      List<double[]> spline =
          Shapes.bases(cases, term, Shapes.USUAL).stream()
              .map(basis -> cases.column(basis.reader()))
              .toList();
      if (spline.size() > 1) {
        Projection alone = mean.with(spline);
        all.add(
            new Curve(
                spline.subList(1, spline.size()),
                alone,
                alone.squares(straightResponse) * alone.squares(straightDose)));
      }
    }
    return all.stream()
        .sorted(Comparator.comparingDouble(Curve::left))
        .limit(Math.min(MOST_CURVES, cases.size() / ROWS_PER_CURVE))
        .toList();
  }

  List<double[]> columns(List<Addend> addends) {
    return addends.stream()
        .map(addend -> made.computeIfAbsent(addend, one -> cases.column(one::column)))
        .toList();
  }

  /** The rows that meet some conditions. */
  int[] rows(List<Condition> conditions) {
    return picked.computeIfAbsent(
        Region.of(conditions),
        region ->
            IntStream.range(0, cases.size())
                .filter(row -> region.holds(cases.terms(row)))
                .toArray());
  }

  /** The columns, each times the term. */
  List<double[]> dosed(List<double[]> columns) {
    return dosed(columns, dose);
  }

  static List<double[]> dosed(List<double[]> columns, double[] dose) {
    List<double[]> products = new ArrayList<>();
    for (double[] column : columns) {
      double[] product = new double[column.length];
      Arrays.setAll(product, row -> column[row] * dose[row]);
      products.add(product);
    }
    return products;
  }

  Regression fit(Pattern pattern) {
    return fit(pattern.effect(), projection.with(columns(pattern.main())));
  }

  Regression fit(List<Addend> effect, Projection others) {
    job.checkCancelled();
    return new Regression(others, dosed(columns(effect)), response);
  }

  /**
   * The index of the pattern with the least deviance and charge, or -1 if none can be fitted. All
   * get the main effects of all, so that they compete on the variation alone.
   */
  int best(List<Pattern> patterns) {
    Projection mains =
        projection.with(
            columns(patterns.stream().flatMap(one -> one.main().stream()).distinct().toList()));
    List<Regression> fits = patterns.stream().map(one -> fit(one.effect(), mains)).toList();
    double dispersion =
        fits.stream().mapToDouble(fit -> dispersion(fit.residuals())).min().orElse(0);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < fits.size(); at++) {
      double loss = fits.get(at).squares() + dispersion * patterns.get(at).charge();
      if (fits.get(at).determined() && loss < least) {
        best = at;
        least = loss;
      }
    }
    return best;
  }

  /** The variance of a row of weight 1. A few working residuals can swamp their sum of squares. */
  double noise(Regression fit) {
    return cases.direct() ? fit.squares() / cases.size() : dispersion(fit.residuals());
  }

  /**
   * A fit's covariance. Rows that all say no leave no residuals to measure it by, so a variance of
   * a working response is at least what the precisions give.
   */
  double[] covariance(Regression fit) {
    double[] covariance = fit.covariance();
    int count = (int) Math.round(Math.sqrt(covariance.length));
    for (int at = 0; at < count && !cases.direct(); at++) {
      covariance[at * count + at] =
          Math.max(covariance[at * count + at], noise(fit) * fit.nominalVariance(at));
    }
    return covariance;
  }

  /** The variance of the errors as an effect feels it, with weights and subjects. */
  double dispersion(double[] residuals) {
    double squares = 0;
    double ofUnit = 0;
    for (int row = 0; row < residuals.length; row++) {
      ofUnit += cases.weights()[row] * surprise[row] * residuals[row];
      if (cases.closes(row)) {
        squares += ofUnit * ofUnit;
        ofUnit = 0;
      }
    }
    return squares / projection.dot(surprise, surprise);
  }
}
