package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;
import org.concavefusion.core.linear.Vectors;

/** Sums over subjects, and over a large table on all threads. */
final class SubjectLikelihood implements Observations.Likelihood {
  /** A start keeps each factor at this many spreads at least, since none can grow from zero. */
  private static final double LEAST_LOADING = 0.1;

  /** One is exact where all subjects are measured alike. */
  private static final int STARTING_STEPS = 2;

  private final Subjects subjects;
  private final Form form;
  private final Job job;

  SubjectLikelihood(Subjects subjects, Form form, Job job) {
    this.subjects = subjects;
    this.form = form;
    this.job = job;
  }

  /** With known groups the curvature is always the expected one, as in the linear mixed model. */
  @Override
  public Sums sum(Mixture mixture, Optional<Labels> labels, Observations.Curvature curvature) {
    return sum(
        mixture, labels, labels.isPresent() ? Observations.Curvature.COMPLETE : curvature, true);
  }

  private Sums sum(
      Mixture mixture, Optional<Labels> labels, Observations.Curvature curvature, boolean damped) {
    Chunks.Partial chunk =
        (from, to) -> {
          job.checkCancelled();
          Subject subject = new Subject(subjects, mixture);
          SubjectInformation information = new SubjectInformation(subject, form, curvature);
          for (int at = from; at < to; at++) {
            subject.load(at);
            if (labels.isPresent()) {
              subject.label(labels.get(), at);
            } else {
              subject.weigh();
            }
            information.add();
          }
          return information.values();
        };
    double[] values = Chunks.sum(subjects.units(), job, chunk);
    Sums sums =
        new Sums(form, Arrays.copyOf(values, values.length - form.factors() * form.factors()));
    if (damped) {
      SubjectInformation.damp(form, values, sums);
    }
    return sums;
  }

  /** The mixture that fits known groups. Its steps are taken in the effects' covariance itself. */
  Mixture start(Ascent ascent, Labels labels) {
    List<Feature> random = form.random();
    double[] constants = {subjects.centre(), Math.log(subjects.unit()), 0, 0};
    Mixture mixture =
        Mixture.of(
            form,
            (slot, group) ->
                slot.random()
                    ? (slot.feature() == random.get(slot.predictor() - Slot.FACTOR)
                        ? subjects.unit() / 2
                        : 0)
                    : (slot.constant() ? constants[slot.predictor()] : 0));
    mixture = ascent.relocated(mixture, labels);
    for (int step = 0; step < STARTING_STEPS; step++) {
      Sums sums = sum(mixture, Optional.of(labels), Observations.Curvature.COMPLETE, false);
      mixture =
          squared(
              mixture, ascent.advance(mixture, Ridge.add(mixture, subjects.unit(), sums)), random);
    }
    return mixture;
  }

  /** After a step of the loadings from L to M, those of the covariance {@code LM' + ML' - LL'}. */
  private Mixture squared(Mixture before, Mixture after, List<Feature> random) {
    int size = random.size();
    double[][] covariance = Block.arrays(size, size);
    for (int factor = 0; factor < size; factor++) {
      double[] from = loadings(before, factor, random);
      double[] to = loadings(after, factor, random);
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          covariance[a][b] += from[a] * to[b] + to[a] * from[b] - from[a] * from[b];
        }
      }
    }
    // An overshoot of the spread, which unbalanced subjects can cause, takes many steps to undo.
    double logSpread =
        Math.max(after.constant(Family.SPREAD, 0), before.constant(Family.SPREAD, 0) - 3);
    double least = LEAST_LOADING * Math.exp(logSpread);
    double[][] factors = Block.arrays(size, size);
    for (int factor = size - 1; factor >= 0; factor--) {
      double[] loading = factors[factor];
      loading[factor] = Math.sqrt(Math.max(least * least, covariance[factor][factor]));
      for (int a = 0; a < factor; a++) {
        double most = Math.sqrt(Math.max(0, covariance[a][a]));
        loading[a] = Math.max(-most, Math.min(most, covariance[a][factor] / loading[factor]));
      }
      for (int a = 0; a < factor; a++) {
        Vectors.addScaled(-loading[a], loading, covariance[a], size);
      }
    }
    return Mixture.of(
        form,
        (slot, group) ->
            slot.random()
                ? factors[slot.predictor() - Slot.FACTOR][random.indexOf(slot.feature())]
                : slot.predictor() == Family.SPREAD ? logSpread : after.coefficient(slot, group));
  }

  private static double[] loadings(Mixture mixture, int factor, List<Feature> random) {
    return random.stream()
        .mapToDouble(
            feature -> mixture.coefficient(new Slot(Slot.FACTOR + factor, feature, false), 0))
        .toArray();
  }
}
