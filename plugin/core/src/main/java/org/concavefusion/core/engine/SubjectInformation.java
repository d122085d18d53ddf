package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Factors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The score and curvature of subjects. A group's curvature is the expected one, and the observed
 * information takes the variance of the groups' scores from it, by Louis's identity.
 */
final class SubjectInformation {
  private final Subject subject;
  private final Observations.Curvature curvature;
  private final Sums sums;
  private final int spreadAt;

  /** The columns that the subjects have effects of. */
  private final int[] random;

  /** By group and column, the parameter of the location; negative where there is none. */
  private final int[][] places;

  private final List<Channel> gates;

  /** The parameter of each factor's constant; its other loadings follow. */
  private final int[] factorAt;

  /** Twice the derivative by the covariance of the subjects' effects. */
  private final double[][] slope;

  /** By factor: {@code X' V⁻¹ g}, and {@code g' V⁻¹ g} with each factor. */
  private final double[][] loaded;

  private final double[][] between;
  private final double[] score;
  private final double[] mean;

  SubjectInformation(Subject subject, Form form, Observations.Curvature curvature) {
    this.subject = subject;
    this.curvature = curvature;
    sums = new Sums(form);
    spreadAt = form.place(form.indexOf(Family.SPREAD, Feature.CONSTANT), 0);
    random = form.random().stream().mapToInt(form.features()::indexOf).toArray();
    places = new int[form.groups()][form.features().size()];
    for (int column = 0; column < places[0].length; column++) {
      int slot = form.indexOf(Family.LOCATION, form.features().get(column));
      for (int group = 0; group < places.length; group++) {
        places[group][column] = slot < 0 ? -1 : form.place(slot, group);
      }
    }
    gates = form.channels().stream().filter(Channel::membership).toList();
    factorAt = new int[random.length];
    Arrays.setAll(factorAt, at -> form.place(form.indexOf(Slot.FACTOR + at, Feature.CONSTANT), 0));
    slope = Block.arrays(random.length, random.length);
    between = Block.arrays(random.length, random.length);
    loaded = Block.arrays(random.length, subject.products.length);
    score = new double[form.parameters()];
    mean = new double[form.parameters()];
  }

  /** Adds the subject, which has been weighed. */
  void add() {
    sums.addUnit(subject.logLikelihood, subject.posterior);
    for (int factor = 0; factor < random.length; factor++) {
      Factors.times(subject.products, subject.loadings[factor], loaded[factor]);
      Factors.times(subject.loadings, loaded[factor], between[factor]);
    }
    Arrays.fill(mean, 0);
    double total = 0;
    double doubt = 1;
    for (double share : subject.posterior) {
      doubt = Math.min(doubt, 1 - share);
    }
    boolean louis = curvature == Observations.Curvature.OBSERVED && doubt > 1e-9;
    for (int group = 0; group < places.length; group++) {
      double share = subject.posterior[group];
      if (share > 1e-12) {
        total += share;
        addGroup(group, share);
        if (louis) {
          sums.addOuter(-share, score);
        }
      }
    }
    for (int at = 0; at < mean.length; at++) {
      sums.addScore(at, mean[at]);
    }
    sums.addKnown(total * subject.products[0][0]);
    if (louis || curvature == Observations.Curvature.OUTER) {
      sums.addOuter(1, mean);
    }
    if (curvature != Observations.Curvature.OUTER) {
      addVariances(total);
      addGates(total);
    }
  }

  /** Leaves the group's score behind. */
  private void addGroup(int group, double share) {
    double[] pull = subject.pulls[group];
    int[] place = places[group];
    Arrays.fill(score, 0);
    for (int a = 0; a < place.length; a++) {
      if (place[a] >= 0) {
        score[place[a]] = pull[a];
        for (int b = 0; b < place.length && curvature != Observations.Curvature.OUTER; b++) {
          if (place[b] >= place[a]) {
            sums.addCurvature(place[a], place[b], share * subject.products[a][b]);
          }
        }
      }
    }
    score[spreadAt] = subject.squares[group] - subject.rows;
    for (int factor = 0; factor < random.length; factor++) {
      double effect = Factors.dot(subject.loadings[factor], pull);
      score[spreadAt] += between[factor][factor] - effect * effect;
      for (int a = 0; a <= factor; a++) {
        score[factorAt[factor] + a] = pull[random[a]] * effect - loaded[factor][random[a]];
        slope[factor][a] +=
            share
                * (pull[random[factor]] * pull[random[a]]
                    - subject.products[random[factor]][random[a]]);
      }
    }
    for (Channel gate : gates) {
      double surprise = (gate.group() == group ? 1 : 0) - subject.prior[gate.group()];
      for (int a = 0; a < gate.features().length; a++) {
        score[gate.at() + a] = surprise * subject.traits[gate.features()[a]];
      }
    }
    for (int at = 0; at < score.length; at++) {
      mean[at] += share * score[at];
    }
  }

  /** Half the trace of {@code V⁻¹ dV V⁻¹ dV}, for the log spread and each loading. */
  private void addVariances(double weight) {
    double onSpread = subject.rows;
    for (int f = 0; f < random.length; f++) {
      onSpread += Factors.dot(between[f], between[f]) - 2 * between[f][f];
      for (int a = 0; a <= f; a++) {
        double withSpread = loaded[f][random[a]];
        for (int g = 0; g < random.length; g++) {
          withSpread -= between[f][g] * loaded[g][random[a]];
          for (int b = g == f ? a : 0; g >= f && b <= g; b++) {
            double both =
                subject.products[random[a]][random[b]] * between[f][g]
                    + loaded[g][random[a]] * loaded[f][random[b]];
            sums.addCurvature(factorAt[f] + a, factorAt[g] + b, weight * both);
          }
        }
        sums.addCurvature(spreadAt, factorAt[f] + a, 2 * weight * withSpread);
      }
    }
    sums.addCurvature(spreadAt, spreadAt, 2 * weight * onSpread);
  }

  private void addGates(double weight) {
    for (int one = 0; one < gates.size(); one++) {
      Channel gate = gates.get(one);
      int[] features = gate.features();
      for (int next = one; next < gates.size(); next++) {
        Channel other = gates.get(next);
        double both =
            weight
                * subject.prior[gate.group()]
                * ((next == one ? 1 : 0) - subject.prior[other.group()]);
        for (int a = 0; a < features.length; a++) {
          for (int b = next == one ? a : 0; b < features.length; b++) {
            sums.addCurvature(
                gate.at() + a,
                other.at() + b,
                both * subject.traits[features[a]] * subject.traits[features[b]]);
          }
        }
      }
    }
  }

  /** The sums, and after them the lower triangle of the derivative that {@link #damp} needs. */
  double[] values() {
    return DoubleStream.concat(
            Arrays.stream(sums.values()), Arrays.stream(slope).flatMapToDouble(Arrays::stream))
        .toArray();
  }

  /**
   * The expected curvature of a loading vanishes with it, which would throw a small one far off.
   * This adds the size of the part that the expectation drops, which is zero at an inner maximum.
   *
   * @param values as {@link #values} gives them
   */
  static void damp(Form form, double[] values, Sums sums) {
    int size = form.factors();
    int from = values.length - size * size;
    DMatrixRMaj slope = new DMatrixRMaj(size, size);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        slope.set(a, b, values[from + Math.max(a, b) * size + Math.min(a, b)]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!Arrays.stream(slope.data).allMatch(Double::isFinite) || !eigen.decompose(slope)) {
      return;
    }
    for (int factor = 0; factor < size; factor++) {
      int at = form.place(form.indexOf(Slot.FACTOR + factor, Feature.CONSTANT), 0);
      for (int root = 0; root < size; root++) {
        double[] vector = eigen.getEigenVector(root).data;
        double weight = Math.abs(eigen.getEigenvalue(root).real);
        for (int a = 0; a <= factor; a++) {
          for (int b = a; b <= factor; b++) {
            sums.addCurvature(at + a, at + b, weight * vector[a] * vector[b]);
          }
        }
      }
    }
  }
}
