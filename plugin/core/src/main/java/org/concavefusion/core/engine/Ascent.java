package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;

/**
 * Fits mixtures of one form by EM, whose M step is one of Fisher scoring. An instance holds scratch
 * arrays, and serves one thread.
 */
public final class Ascent {
  /** A gain in log likelihood below this changes no decision. */
  private static final double SETTLED = 0.02;

  /** EM's gains shrink, so one this many times too small will not close the gap to a rival. */
  private static final double PATIENCE = 25;

  private static final int HALVINGS = 4;

  /** A shape beyond this would let the steep side of a skewed error pass through a few rows. */
  private static final double MOST_SHAPE = 1.1;

  /** The most that a step moves a log or a log odds, where one step does not reach the maximum. */
  private static final double LONGEST_STEP = 2;

  /** A share of zeros with log odds beyond this is none, or all. */
  private static final double MOST_LOG_ODDS = 20;

  /** The steps from the fit of the working values to that of a family which is not direct. */
  private static final int STARTING_STEPS = 3;

  /** A start keeps this share of the working values' spread, since a tiny one is slow to grow. */
  private static final double STARTING_SPREAD = 0.3;

  private final Job job;
  private final Observations units;
  private final Form form;
  private final Observations.Likelihood likelihood;

  /** Prepares to fit the given units. */
  public Ascent(Observations units, Form form, Job job) {
    this.units = units;
    this.form = form;
    this.job = job;
    likelihood = units.likelihood(form, job);
  }

  /** The mixture that fits known groups, for a family that is its own plain relative. */
  public Mixture fromLabels(Labels labels) {
    if (!form.family().direct()) {
      return fromWorkingValues(labels);
    }
    if (likelihood instanceof SubjectLikelihood subjects) {
      return subjects.start(this, labels);
    }
    double[] constants = {units.centre(), Math.log(units.unit()), 0, 0};
    Mixture start =
        Mixture.of(form, (slot, group) -> slot.constant() ? constants[slot.predictor()] : 0);
    Mixture located = relocated(start, labels);
    return advance(located, sum(located, labels));
  }

  private Mixture fromWorkingValues(Labels labels) {
    Family family = form.family();
    Mixture rough =
        new Ascent(units.working(family), form.withFamily(Measurement.NORMAL), job)
            .fromLabels((group, row) -> units.tells(family, row) ? labels.share(group, row) : 0);
    Mixture fitted = settle(rough.as(form), sharingOut(labels), STARTING_STEPS, 1);
    return Mixture.of(
        form,
        (slot, group) ->
            slot.predictor() == Family.SPREAD && slot.constant()
                ? Math.max(
                    fitted.coefficient(slot, group),
                    rough.coefficient(slot, group) + Math.log(STARTING_SPREAD))
                : slot.random()
                    ? Math.max(
                        Math.abs(fitted.coefficient(slot, group)),
                        STARTING_SPREAD * Math.abs(rough.coefficient(slot, group)))
                    : fitted.coefficient(slot, group));
  }

  /** The labels, with the rows that tell nothing of their group shared out as the others are. */
  private Labels sharingOut(Labels labels) {
    double[] shares = new double[form.groups()];
    for (int row = 0; row < units.count(); row++) {
      for (int group = 0; group < shares.length && units.tells(form.family(), row); group++) {
        shares[group] += labels.share(group, row);
      }
    }
    double total = Arrays.stream(shares).sum() + Double.MIN_NORMAL;
    return (group, row) ->
        units.tells(form.family(), row) ? labels.share(group, row) : shares[group] / total;
  }

  /**
   * Steps towards the maximum with the groups known, until the level moves by less than a
   * tolerance.
   */
  Mixture settle(Mixture start, Labels labels, int steps, double tolerance) {
    Mixture mixture = start;
    Sums sums = sum(mixture, labels);
    for (int taken = 0; taken < steps; taken++) {
      Optional<double[]> direction = step(mixture, sums);
      double level = sums.level();
      double gain = Double.NEGATIVE_INFINITY;
      for (int halving = 0;
          direction.isPresent() && halving < 3 * HALVINGS && !(gain > -tolerance);
          halving++) {
        Mixture next = stepped(mixture, direction.get(), Math.scalb(1.0, -halving));
        sums = sum(next, labels);
        gain = sums.level() - level;
        mixture = gain > -tolerance ? next : mixture;
      }
      if (!(gain > tolerance)) {
        break;
      }
    }
    return mixture;
  }

  /** The mixture with its locations fitted to known groups, and its spreads and shape kept. */
  public Mixture relocated(Mixture start, Labels labels) {
    Mixture moved =
        form.family().direct() ? advance(start, sum(start, labels)) : fromLabels(labels);
    return Mixture.of(
        form,
        (slot, group) -> {
          boolean kept = slot.predictor() != Family.LOCATION && slot.predictor() != Slot.MEMBERSHIP;
          return (kept ? start : moved).coefficient(slot, group);
        });
  }

  Sums sum(Mixture mixture, Labels labels) {
    return sum(mixture, Optional.of(labels), Observations.Curvature.COMPLETE);
  }

  /** The sums that standard errors come from, where the groups are known. */
  Sums information(Mixture mixture, Labels labels) {
    return form.family().rough() || form.factors() > 0
        ? sum(mixture, Optional.of(labels), Observations.Curvature.OBSERVED)
        : sum(mixture, labels);
  }

  Sums sum(Mixture mixture, Observations.Curvature curvature) {
    return sum(mixture, Optional.empty(), curvature);
  }

  private Sums sum(Mixture mixture, Optional<Labels> labels, Observations.Curvature curvature) {
    return Ridge.add(mixture, units.unit(), likelihood.sum(mixture, labels, curvature));
  }

  /** How the score varies between samples, where the units have sampling weights. */
  Optional<Sums> scatter(Mixture mixture, Optional<Labels> labels) {
    return units.sampled()
        ? Optional.of(likelihood.sum(mixture, labels, Observations.Curvature.SCATTER))
        : Optional.empty();
  }

  /** The mixture after the step that EM's sums call for. */
  Mixture advance(Mixture mixture, Sums sums) {
    return step(mixture, sums).map(step -> stepped(mixture, step, 1)).orElse(mixture);
  }

  /** Iterates until the fit settles or the iterations are used up. */
  public Fit improve(Mixture start, int iterations) {
    return improve(start, iterations, Double.NEGATIVE_INFINITY);
  }

  /** The same, but gives up once the level plainly will not reach the goal. */
  public Fit improve(Mixture start, int iterations, double goal) {
    Mixture mixture = start;
    Sums sums = sum(mixture, Observations.Curvature.COMPLETE);
    double level = sums.level();
    for (int iteration = 0; iteration < iterations && Double.isFinite(level); iteration++) {
      Optional<double[]> direction = step(mixture, sums);
      if (direction.isEmpty()) {
        break;
      }
      double gain = Double.NEGATIVE_INFINITY;
      for (int halving = 0; halving < HALVINGS && gain <= -SETTLED; halving++) {
        Mixture next = stepped(mixture, direction.get(), Math.scalb(1.0, -halving));
        sums = sum(next, Observations.Curvature.COMPLETE);
        gain = sums.level() - level;
        if (gain >= 0) {
          mixture = next;
          level += gain;
        }
      }
      if (gain < SETTLED) {
        return new Fit(mixture, level, true);
      }
      if (iteration >= 1 && level + PATIENCE * gain < goal) {
        break;
      }
    }
    return new Fit(mixture, level, false);
  }

  /**
   * Fisher's step, which overshoots on a log scale. So a constant spread takes the step that is
   * exact for normal errors, and constant shares take theirs.
   */
  private Optional<double[]> step(Mixture mixture, Sums sums) {
    Optional<double[]> solved = sums.factored().map(curvature -> curvature.solve(sums.scores()));
    double[] step = solved.orElse(new double[form.parameters()]);
    for (Channel channel : form.channels()) {
      int at = channel.at();
      if (channel.membership() && channel.features().length == 1) {
        step[at] =
            Math.log((sums.units(channel.group()) + 1e-6) / (sums.units(0) + 1e-6))
                - mixture.value(at);
      } else if (!form.family().direct() && !channel.membership()) {
        shorten(channel, step);
      } else if (channel.predictor() == Family.SPREAD) {
        for (int feature : channel.features()) {
          step[at] =
              feature == 0
                  ? 0.5 * Math.log(Math.max(1e-12, 1 + 2 * step[at]))
                  : Math.tanh(step[at]);
          at++;
        }
      }
    }
    return solved;
  }

  /** Keeps a channel's step within the stretch over which its curvature can be trusted. */
  private void shorten(Channel channel, double[] step) {
    boolean location = channel.predictor() == Family.LOCATION || channel.predictor() >= Slot.FACTOR;
    double most =
        !location
            ? LONGEST_STEP / 2
            : form.family().ruler().isPresent() ? LONGEST_STEP : Double.POSITIVE_INFINITY;
    int end = channel.at() + channel.features().length;
    double longest = Arrays.stream(step, channel.at(), end).map(Math::abs).max().orElseThrow();
    for (int at = channel.at(); longest > most && at < end; at++) {
      step[at] *= most / longest;
    }
  }

  /** A mixture after a share of a step, with its spreads and its shape within their bounds. */
  Mixture stepped(Mixture mixture, double[] step, double share) {
    double[] next = mixture.values();
    Vectors.addScaled(share, step, next, next.length);
    for (Channel channel : form.channels()) {
      int at = channel.at();
      if (channel.predictor() == Family.SPREAD && channel.features()[0] == 0) {
        next[at] = Math.max(Math.log(units.leastSpread()), next[at]);
      } else if (channel.predictor() == Family.SHAPE) {
        double most = form.family().direct() ? MOST_SHAPE : MOST_LOG_ODDS;
        next[at] = Math.max(-most, Math.min(most, next[at]));
      }
    }
    return new Mixture(form, next);
  }
}
