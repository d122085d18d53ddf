package org.concavefusion.core.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Factors;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.FusedGroups;

/**
 * Places a subject from its rows, leaving out those that its other rows belie. It serves one
 * thread.
 */
final class SubjectPlacer implements Placer {
  /** Among more rows than this, one wild row cannot make another look half as wild. */
  private static final int MANY_ROWS = 50;

  private final Formula formula;
  private final Optional<FusedGroups> fused;
  private final double logSpread;
  private final double reach;
  private final int factors;
  private final int groups;
  private final double[][] loadings;

  /** Whether the groups' lines include the variations. */
  private final boolean varied;

  SubjectPlacer(
      Formula formula,
      Optional<FusedGroups> fused,
      double logSpread,
      double reach,
      boolean varied) {
    this.varied = varied;
    this.fused = fused;
    this.formula = formula;
    this.logSpread = logSpread;
    this.reach = reach;
    factors = formula.factors.length;
    groups = formula.logOdds.length;
    loadings = new double[factors][factors + groups];
    for (int factor = 0; factor < factors; factor++) {
      loadings[factor][factor] = 1;
    }
  }

  @Override
  public Standing place(Design design, int subject) {
    Panel panel = design.panel().orElseThrow();
    double[] terms = new double[design.terms()];
    double[] logOdds = new double[groups];
    List<double[]> rows = new ArrayList<>();
    for (int row = panel.from(subject); row < panel.to(subject); row++) {
      design.loadRow(row, terms);
      add(design.response()[row], terms, rows);
      Vectors.addScaled(1.0 / panel.size(subject), formula.logOdds, logOdds, groups);
    }
    Standing standing = place(rows, logOdds);
    return fused.map(rule -> FusedSubjects.kept(rule, design, subject, standing)).orElse(standing);
  }

  @Override
  public Standing place(double response, double[] terms) {
    List<double[]> rows = new ArrayList<>();
    add(response, terms, rows);
    return place(rows, formula.logOdds);
  }

  /** A row is its factors, and then its residual from each group. */
  private void add(double response, double[] terms, List<double[]> rows) {
    formula.evaluate(terms);
    double prepared = formula.family.prepare(response) - (varied ? formula.shift() : 0);
    if (Double.isFinite(prepared)) {
      double[] row = Arrays.copyOf(formula.factors, factors + groups);
      for (int group = 0; group < groups; group++) {
        row[factors + group] = prepared - formula.at[Family.LOCATION][group];
      }
      rows.add(row);
    }
  }

  private Standing place(List<double[]> rows, double[] logOdds) {
    Standing all = weigh(rows, logOdds);
    Standing standing = all;
    while (!rows.isEmpty()) {
      Standing held = standing;
      double[] worst =
          Collections.max(rows, Comparator.comparingDouble(row -> surprise(held, row)));
      double most = surprise(held, worst);
      if (!(most > reach)) {
        break;
      }
      double bar = rows.size() > MANY_ROWS ? Math.max(reach, most / 2) : Double.POSITIVE_INFINITY;
      rows.removeIf(row -> row == worst || surprise(held, row) > bar);
      standing =
          rows.isEmpty()
              ? new Standing(all.group(), all.probabilities(), all.effects(), all.doubt(), true)
              : weigh(rows, logOdds);
    }
    return standing;
  }

  /** A row's distance from what the other rows foretell, in standard deviations. */
  private double surprise(Standing standing, double[] row) {
    double[] values = Arrays.copyOf(row, factors);
    double variance = Math.exp(2 * logSpread);
    return Math.abs(row[factors + standing.group()] - standing.shift(standing.group(), values))
        / Math.sqrt(Math.max(1e-12 * variance, variance - standing.variance(values)));
  }

  private Standing weigh(List<double[]> rows, double[] logOdds) {
    int size = factors + groups;
    double[][] products = new double[size][size];
    for (double[] row : rows) {
      for (int at = 0; at < size; at++) {
        Vectors.addScaled(row[at], row, products[at], size);
      }
    }
    Factors.absorb(products, loadings, logSpread, rows.size(), new double[size]);
    double[] probabilities = new double[groups];
    double[][] effects = new double[groups][];
    for (int group = 0; group < groups; group++) {
      probabilities[group] = logOdds[group] - products[factors + group][factors + group] / 2;
      effects[group] = Arrays.copyOf(products[factors + group], factors);
    }
    double[][] doubt = new double[factors][factors];
    for (int a = 0; a < factors; a++) {
      for (int b = 0; b < factors; b++) {
        doubt[a][b] = (a == b ? 1 : 0) - products[a][b];
      }
    }
    int group = Scorer.normalise(probabilities, probabilities, 0);
    return new Standing(
        group,
        probabilities,
        effects,
        doubt,
        Factors.dot(effects[group], effects[group]) > reach * reach);
  }
}
