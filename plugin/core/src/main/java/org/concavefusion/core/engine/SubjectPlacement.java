package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.linear.Factors;
import org.concavefusion.core.linear.Vectors;

/** Where a mixture puts each subject of a sample. Each row has its subject's probabilities. */
public final class SubjectPlacement extends Placement {
  /** A third group lies between two unless they make about a right angle at it, as in a grid. */
  private static final double RIGHT_ANGLE = 0.9;

  private final Subjects subjects;
  private final Panel panel;

  /** By subject and two groups: their squared distance; on the diagonal, the subject's own. */
  private double[][][] distances = {};

  private double[][] normal = {};

  SubjectPlacement(Subjects subjects, Mixture mixture) {
    super(subjects, mixture, block -> weigh(subjects, mixture, block));
    this.subjects = subjects;
    panel = subjects.panel();
  }

  private static void weigh(Subjects subjects, Mixture mixture, Block block) {
    Panel panel = subjects.panel();
    IntFunction<double[]> posteriors = posteriors(subjects, mixture);
    for (int at = 0; at < panel.count(); at++) {
      double[] posterior = posteriors.apply(at);
      for (int group = 0; group < mixture.groups(); group++) {
        Arrays.fill(block.posterior[group], panel.from(at), panel.to(at), posterior[group]);
      }
    }
  }

  private static IntFunction<double[]> posteriors(Subjects subjects, Mixture mixture) {
    if (mixture.form().family().direct()) {
      Subject subject = new Subject(subjects, mixture);
      return at -> {
        subject.load(at);
        subject.weigh();
        return subject.posterior;
      };
    }
    LevelSubject subject = new LevelSubject(subjects, mixture);
    return at -> {
      subject.load(at);
      subject.weigh();
      return subject.posterior;
    };
  }

  private boolean direct() {
    return mixture().form().family().direct();
  }

  /** Distances and directions are those of normal rows, or of such rows as stand for the others. */
  private Subject subject() {
    if (direct()) {
      return new Subject(subjects, mixture());
    }
    if (normal.length == 0) {
      normal = new LevelSubject(subjects, mixture()).linearised(subjects.unit());
    }
    return new Subject(subjects, mixture(), normal[0], normal[1]);
  }

  /** That of the subjects whose rows all lie in one heap. */
  @Override
  public double heaped(int group) {
    Design design = subjects.design();
    Family family = mixture().form().family();
    return IntStream.range(0, direct() ? 0 : panel.count())
            .filter(
                at ->
                    IntStream.range(panel.from(at), panel.to(at))
                        .allMatch(
                            row ->
                                family.heaped(design.response()[row], design.known(row))
                                    && (design.response()[row] == 0)
                                        == (design.response()[panel.from(at)] == 0)))
            .mapToDouble(at -> share(group, panel.from(at)))
            .sum()
        / units(group);
  }

  @Override
  public double units(int group) {
    return IntStream.range(0, panel.count()).mapToDouble(at -> share(group, panel.from(at))).sum()
        + 1e-9;
  }

  /** Each row's value of a factor, in a new array. */
  public double[] factor(int factor) {
    double[] values = new double[subjects.count()];
    for (Slot slot : mixture().form().select(slot -> slot.predictor() == Slot.FACTOR + factor)) {
      Vectors.addScaled(
          mixture().coefficient(slot, 0), subjects.values(slot.feature()), values, values.length);
    }
    return values;
  }

  /** By factor and subject, the number that multiplies the factor, as expected in a group. */
  public double[][] effects(int group) {
    double[][] effects = Block.arrays(mixture().form().factors(), panel.count());
    Subject subject = subject();
    for (int at = 0; at < panel.count(); at++) {
      subject.load(at);
      for (int factor = 0; factor < effects.length; factor++) {
        effects[factor][at] = Factors.dot(subject.loadings[factor], subject.pulls[group]);
      }
    }
    return effects;
  }

  /** {@code V⁻¹ r}: what a subject's effects leave of its residuals, over the errors' variance. */
  private double[] whitened(int group) {
    if (!direct()) {
      return new LevelSubject(subjects, mixture()).scores(group);
    }
    double[] left = residuals(group);
    double[][] effects = effects(group);
    for (int factor = 0; factor < effects.length; factor++) {
      double[] values = factor(factor);
      for (int at = 0; at < panel.count(); at++) {
        for (int row = panel.from(at); row < panel.to(at); row++) {
          left[row] -= effects[factor][at] * values[row];
        }
      }
    }
    Vectors.standardise(left, 0, 0, Math.pow(mixture().spread(0), -2), left, left.length);
    return left;
  }

  @Override
  public double[] leanings(int group, Feature feature) {
    double[] leanings = whitened(group);
    Vectors.multiply(leanings, subjects.values(feature), leanings, leanings.length);
    for (int at = 0; at < panel.count(); at++) {
      Arrays.fill(
          leanings,
          panel.from(at),
          panel.to(at),
          Arrays.stream(leanings, panel.from(at), panel.to(at)).sum());
    }
    return leanings;
  }

  /**
   * For a direction d, which is a combination of the form's features: each subject's {@code d' V⁻¹
   * r} from the first group, and then its {@code d' V⁻¹ d}. Their ratio estimates how far along d
   * it lies, and the second is that estimate's precision.
   */
  public double[][] along(Map<Feature, Double> direction) {
    double[] shares =
        mixture().form().features().stream()
            .mapToDouble(feature -> direction.getOrDefault(feature, 0.0))
            .toArray();
    double[][] found = Block.arrays(2, panel.count());
    Subject subject = subject();
    for (int at = 0; at < panel.count(); at++) {
      subject.load(at);
      found[0][at] = Factors.dot(shares, subject.pulls[0]);
      for (int column = 0; column < shares.length; column++) {
        found[1][at] += shares[column] * Factors.dot(shares, subject.products[column]);
      }
    }
    return found;
  }

  /** That of the spread is only a guide: it leaves out what the subjects' effects take up. */
  @Override
  public double[][] scores(int group) {
    double[][] scores = Block.arrays(Slot.MEMBERSHIP + 1, subjects.count());
    double[] whitened = whitened(group);

    for (int row = 0; row < whitened.length; row++) {
      scores[Family.LOCATION][row] = share(group, row) * whitened[row];
      scores[Slot.MEMBERSHIP][row] =
          subjects.leads(row) ? share(group, row) - prior(group)[row] : 0;
    }
    Vectors.multiply(scores[Family.LOCATION], whitened, whitened, whitened.length);
    double usual = Arrays.stream(whitened).sum() / weight(group) + Double.MIN_NORMAL;
    for (int row = 0; direct() && row < whitened.length; row++) {
      scores[Family.SPREAD][row] = whitened[row] / usual - share(group, row);
    }
    return scores;
  }

  private double[][][] distances() {
    if (distances.length == 0) {
      int groups = mixture().groups();
      distances = new double[panel.count()][groups][groups];
      Subject subject = subject();
      for (int at = 0; at < distances.length; at++) {
        subject.load(at);
        for (int a = 0; a < groups; a++) {
          for (int b = 0; b < groups; b++) {
            distances[at][a][b] = a == b ? subject.squares[a] : subject.distance(a, b);
          }
        }
      }
    }
    return distances;
  }

  /**
   * Each subject is measured in spreads of its own estimate, which are drawn as the errors' one.
   */
  @Override
  public Axis axis(int a, int b) {
    double[] second = new double[subjects.count()];
    double[] response = new double[subjects.count()];
    double spread = mixture().spread(0);
    for (int at = 0; at < panel.count(); at++) {
      double[][] squares = distances()[at];
      double gap = Math.sqrt(squares[a][b]);
      second[panel.from(at)] = spread * gap;
      response[panel.from(at)] =
          gap > 0 ? spread * (squares[a][a] - squares[b][b] + squares[a][b]) / (2 * gap) : 0;
    }
    double[] logSpread = new double[second.length];
    Arrays.fill(logSpread, mixture().constant(Family.SPREAD, 0));
    return new Axis(new double[second.length], second, logSpread, response);
  }

  @Override
  public Family errors() {
    return Measurement.NORMAL;
  }

  @Override
  public double seen(int row) {
    return Outcome.SEEN;
  }

  @Override
  public int[] neighbouring(int a, int b) {
    return IntStream.range(0, panel.count())
        .filter(at -> free(distances()[at], a, b))
        .map(panel::from)
        .toArray();
  }

  private static boolean free(double[][] squares, int a, int b) {
    for (int other = 0; other < squares.length; other++) {
      if (other != a
          && other != b
          && squares[a][other] + squares[other][b] < RIGHT_ANGLE * squares[a][b]) {
        return false;
      }
    }
    return true;
  }
}
