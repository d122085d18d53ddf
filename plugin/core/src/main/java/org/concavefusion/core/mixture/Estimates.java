package org.concavefusion.core.mixture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;

/** Turns a mixture into a solution in the table's units, with its groups in rising order. */
public final class Estimates {
  /** Tuned for the intervals' coverage with 100 rows and groups three to four scales apart. */
  private static final double OVERLAP_COST = 2.8;

  private static final double LEAST_SHARE = 0.4;

  private final Mixture mixture;
  private final Form form;
  private final Frame frame;
  private final Encoding encoding;
  private final Optional<Symmetric> information;
  private final int rows;

  /** Undoes the likelihood's underestimate of variances. */
  private final double inflation;

  private final double sigma;

  private final List<Integer> order = new ArrayList<>();

  private Estimates(Mixture mixture, Optional<Newton> maximum, Encoding encoding, int rows) {
    this.mixture = mixture;
    this.form = mixture.form();
    this.frame = form.frame();
    this.encoding = encoding;
    this.information = maximum.flatMap(Newton::information);
    this.rows = rows;
    // As n - p does in least squares. Where groups overlap, each parameter also bends the rows'
    // assignment its way, and so takes up more than one degree of freedom.
    double known = (double) rows / Math.max(1, rows - form.coefficients());
    double share =
        Math.max(LEAST_SHARE, Math.min(1, maximum.map(Newton::informationShare).orElse(1.0)));
    inflation = known * (1 + OVERLAP_COST * form.parameters() / rows * (1 / (share * share) - 1));
    double scale = maximum.map(Newton::pooledScale).orElse(mixture.scale(0));
    sigma = scale * frame.responseUnit() * Math.sqrt(known) * form.shape().deviation();
    for (int group = 0; group < form.groups(); group++) {
      order.add(group);
    }
    order.sort(Comparator.comparingDouble(this::firstDiffering));
  }

  /** Estimates with standard errors from the observed information of so many rows. */
  public static Estimates of(Newton maximum, Encoding encoding, int rows) {
    return new Estimates(maximum.fit().mixture(), Optional.of(maximum), encoding, rows);
  }

  /** Estimates without standard errors. */
  public static Estimates of(Mixture mixture, Encoding encoding, int rows) {
    return new Estimates(mixture, Optional.empty(), encoding, rows);
  }

  /** The intercept, unless the lines meet at zero and so have the same. */
  private double firstDiffering(int group) {
    int term = encoding.ownTerm(0);
    boolean sameIntercept = frame.ownFeature(0) > 0;
    for (int feature = 1; feature <= frame.differing(); feature++) {
      sameIntercept &= frame.centre(feature) == 0;
    }
    return value(group, sameIntercept ? 0 : term);
  }

  /** The solution, as yet without group sizes and the figures that come from them. */
  public Solution solution(double criterion, Optional<String> rejection) {
    List<Component> components = mixture.components();
    List<Group> groups = new ArrayList<>();
    List<double[]> ownLoadings = new ArrayList<>();
    for (int group : order) {
      List<Estimate> own = new ArrayList<>();
      for (int index = 0; index < encoding.ownCount(); index++) {
        own.add(estimate(group, encoding.ownTerm(index)));
        ownLoadings.add(loading(group, encoding.ownTerm(index)));
      }
      double scale = mixture.scale(group) * frame.responseUnit() * Math.sqrt(inflation);
      groups.add(new Group(0, own, scale, membership(components.get(group))));
    }
    List<Estimate> common = new ArrayList<>();
    for (int index = 0; index < encoding.commonCount(); index++) {
      common.add(estimate(0, encoding.commonTerm(index)));
    }
    return new Solution(
        groups,
        common,
        form.shape(),
        covariance(ownLoadings),
        Math.max(1, rows - form.parameters() + 1),
        sigma,
        criterion,
        rows,
        Double.NaN,
        Double.NaN,
        rejection,
        Optional.empty());
  }

  /** How a group's coefficient of a term (-1 for the intercept) depends on the parameters. */
  private double[] loading(int group, int term) {
    double[] loading = new double[form.parameters()];
    for (int index = 0; index < frame.commonCount(); index++) {
      loading[index] = weight(frame.commonFeature(index), term);
    }
    for (int index = 0; index < frame.ownCount(); index++) {
      loading[form.ownAt(group) + index] = weight(frame.ownFeature(index), term);
    }
    return loading;
  }

  private double weight(int feature, int term) {
    double factor = frame.responseUnit() / frame.unit(feature);
    if (feature == term + 1) {
      return factor;
    }
    return term < 0 ? -factor * frame.centre(feature) : 0;
  }

  /** The coefficient of a term (-1 for the intercept) in a group, as the mixture numbers it. */
  public double value(int group, int term) {
    double[] loading = loading(group, term);
    double value = term < 0 ? frame.responseCentre() : 0;
    for (int index = 0; index < form.coefficients(); index++) {
      value += loading[index] * mixture.value(index);
    }
    return value;
  }

  private Estimate estimate(int group, int term) {
    double[] loading = loading(group, term);
    double variance =
        information
            .map(factor -> Vectors.dot(loading, factor.solve(loading), loading.length))
            .orElse(0.0);
    return new Estimate(
        value(group, term), variance > 0 ? Math.sqrt(inflation * variance) : Double.NaN);
  }

  private List<Double> covariance(List<double[]> loadings) {
    List<Double> covariance = new ArrayList<>();
    if (information.isPresent() && loadings.size() <= Solution.COVARIANCE_LIMIT) {
      for (double[] row : loadings) {
        double[] solved = information.get().solve(row);
        for (double[] column : loadings) {
          covariance.add(inflation * Vectors.dot(column, solved, solved.length));
        }
      }
    }
    return covariance;
  }

  private List<Double> membership(Component component) {
    List<Double> weights = new ArrayList<>(List.of(component.logOdds(0)));
    for (int feature = 1; !form.gate().isEmpty() && feature < frame.features(); feature++) {
      double weight = component.logOdds(feature) / frame.unit(feature);
      weights.add(weight);
      weights.set(0, weights.get(0) - weight * frame.centre(feature));
    }
    return weights;
  }
}
