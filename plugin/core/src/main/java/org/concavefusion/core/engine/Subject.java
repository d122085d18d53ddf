package org.concavefusion.core.engine;

import java.util.Arrays;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Factors;

/**
 * One subject at a time under a mixture: the E step. All groups share the covariance V of its rows.
 * Its columns are the form's features and, last, the residuals from the first group.
 */
final class Subject {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  /** The columns' products {@code X' V⁻¹ X}. */
  final double[][] products;

  /** By factor and column. */
  final double[][] loadings;

  /** By group, the combination of the columns that is its residuals r. */
  final double[][] contrasts;

  /** By group, {@code X' V⁻¹ r}. */
  final double[][] pulls;

  /** By group, {@code r' V⁻¹ r}. */
  final double[] squares;

  /** The features in the subject's first row. */
  final double[] traits;

  final double[] prior;
  final double[] posterior;
  final double logSpread;
  int rows;
  double logLikelihood;

  private final Panel panel;
  private final double[] response;

  /** Of each row; empty where the errors' spread is theirs. */
  private final double[] precisions;

  private final double[][] features;
  private final double[] line;
  private final double[][] odds;
  private final boolean gated;
  private final double[] logPrior;
  private final double[] scratch;
  private double logPeak;

  Subject(Subjects subjects, Mixture mixture) {
    this(subjects, mixture, subjects.design().response(), new double[0]);
  }

  /**
   * Takes normal responses that stand for the rows', with their precisions unless those are empty.
   */
  Subject(Subjects subjects, Mixture mixture, double[] response, double[] precisions) {
    Form form = mixture.form();
    panel = subjects.panel();
    this.response = response;
    this.precisions = precisions;
    features = form.features().stream().map(subjects::values).toArray(double[][]::new);
    int size = features.length + 1;
    int groups = form.groups();
    products = Block.arrays(size, size);
    loadings = Block.arrays(form.factors(), size);
    contrasts = Block.arrays(groups, size);
    pulls = Block.arrays(groups, size);
    odds = Block.arrays(groups, features.length);
    squares = new double[groups];
    prior = new double[groups];
    logPrior = new double[groups];
    posterior = new double[groups];
    traits = new double[features.length];
    scratch = new double[size];
    logSpread = precisions.length > 0 ? 0 : mixture.constant(Family.SPREAD, 0);
    gated = !form.slopes(Slot.MEMBERSHIP).isEmpty();
    for (Channel channel : form.channels()) {
      for (int index = 0; index < channel.features().length; index++) {
        spread(channel, channel.features()[index], mixture.value(channel.at() + index));
      }
    }
    line = Arrays.copyOf(contrasts[0], features.length);
    for (double[] contrast : contrasts) {
      for (int feature = 0; feature < line.length; feature++) {
        contrast[feature] = line[feature] - contrast[feature];
      }
      contrast[line.length] = 1;
    }
    traits[0] = 1;
    findPriors();
  }

  private void spread(Channel channel, int feature, double value) {
    if (channel.membership()) {
      odds[channel.group()][feature] = value;
    } else if (channel.predictor() >= Slot.FACTOR) {
      loadings[channel.predictor() - Slot.FACTOR][feature] = value;
    } else if (channel.predictor() == Family.LOCATION) {
      for (int group = 0; group < contrasts.length; group++) {
        contrasts[group][feature] += channel.actsOn(group) ? value : 0;
      }
    }
  }

  private void findPriors() {
    Factors.times(odds, traits, logPrior);
    double total = normalise(logPrior, prior);
    for (int group = 0; group < prior.length; group++) {
      logPrior[group] -= total;
    }
  }

  /** Overwrites {@code shares} with the probabilities behind log weights; returns their log sum. */
  static double normalise(double[] logs, double[] shares) {
    double top = logs[0];
    for (double log : logs) {
      top = log > top ? log : top;
    }
    double sum = 0;
    for (int at = 0; at < logs.length; at++) {
      shares[at] = logs[at] == top ? 1 : logs[at] < top - 40 ? 0 : Math.exp(logs[at] - top);
      sum += shares[at];
    }
    for (int at = 0; at < logs.length; at++) {
      shares[at] /= sum;
    }
    return top + Math.log(sum);
  }

  /** Computes all but the posterior for a subject. */
  void load(int subject) {
    int last = features.length;
    rows = panel.size(subject);
    for (double[] row : products) {
      Arrays.fill(row, 0);
    }
    // Backwards, so that the first row's features are left behind.
    for (int row = panel.to(subject) - 1; row >= panel.from(subject); row--) {
      double residual = response[row];
      double precision = precisions.length == 0 ? 1 : precisions[row];
      for (int a = 0; a < last; a++) {
        traits[a] = features[a][row];
        residual -= line[a] * traits[a];
        for (int b = 0; b <= a; b++) {
          products[a][b] += precision * traits[a] * traits[b];
        }
      }
      for (int a = 0; a < last; a++) {
        products[last][a] += precision * residual * traits[a];
      }
      products[last][last] += precision * residual * residual;
    }
    for (int a = 1; a <= last; a++) {
      for (int b = 0; b < a; b++) {
        products[b][a] = products[a][b];
      }
    }
    logPeak =
        -(rows * LOG_TWO_PI + Factors.absorb(products, loadings, logSpread, rows, scratch)) / 2;
    for (int group = 0; group < squares.length; group++) {
      Factors.times(products, contrasts[group], pulls[group]);
      squares[group] = Factors.dot(contrasts[group], pulls[group]);
    }
    if (gated) {
      findPriors();
    }
  }

  /** Computes the posterior and the log likelihood. */
  void weigh() {
    for (int group = 0; group < squares.length; group++) {
      posterior[group] = logPrior[group] - squares[group] / 2;
    }
    logLikelihood = logPeak + normalise(posterior, posterior);
  }

  /** Takes the posterior from labels instead; the log likelihood is that given the groups. */
  void label(Labels labels, int subject) {
    logLikelihood = 0;
    for (int group = 0; group < squares.length; group++) {
      posterior[group] = labels.share(group, panel.from(subject));
      logLikelihood += posterior[group] * (logPeak - squares[group] / 2);
    }
  }

  /** The squared distance between two groups, in spreads of this subject's estimate. */
  double distance(int a, int b) {
    double sum = 0;
    for (int at = 0; at < features.length; at++) {
      sum += (contrasts[a][at] - contrasts[b][at]) * (pulls[a][at] - pulls[b][at]);
    }
    return Math.max(0, sum);
  }
}
