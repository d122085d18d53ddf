package org.concavefusion.core.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Maximum;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Rows;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.SubjectSample;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.SubjectSpread;

/** Estimates a fit of subjects in full. */
final class SubjectEstimation {
  /** A row that was wild can hide another, or make one look wild. */
  private static final int ROUNDS = 3;

  private SubjectEstimation() {}

  /** The maximum on the rows that it does not find wild, unless that empties a group. */
  static Estimation of(Ground ground, Design design, Mixture found, int steps, Job job) {
    Mixture start = withRandomSlopes(ground, found, job);
    Parameters searched = new Parameters(start, design.encoding(), design.units());
    Tally screen =
        new Tally(design, searched.equation(ground.features().spans(), reach(searched)), job);
    Estimation estimation = without(screen, ground, design, start, steps, job);
    for (int round = 1;
        round < ROUNDS && estimation.tally().wildRows() != screen.wildRows();
        round++) {
      screen = estimation.tally();
      estimation = without(screen, ground, design, estimation.mixture(), steps, job.quiet());
    }
    return steps > 0 && estimation.tally().hasEmptyGroup()
        ? of(ground, design, start, 0, job.quiet())
        : estimation;
  }

  /**
   * One group gets back the random slopes that the search dropped. Few subjects seldom make one
   * pay, and without it the effect's interval is too narrow.
   */
  private static Mixture withRandomSlopes(Ground ground, Mixture found, Job job) {
    Form line = ground.line().form();
    return found.groups() > 1 || found.form().factors() >= line.factors()
        ? found
        : new Ascent(ground.rows(), found.form().withRandom(line.random()), job)
            .fromLabels((group, row) -> 1);
  }

  private static double reach(Parameters parameters) {
    return SubjectSample.REACH
        * (parameters.mixture().form().family().direct() ? parameters.spread(0) : 1);
  }

  private static Estimation without(
      Tally screen, Ground ground, Design design, Mixture start, int steps, Job job) {
    Design tame =
        screen.wildRows() == 0 || screen.wildRows() == design.rows()
            ? design
            : design.select(
                IntStream.range(0, design.rows()).filter(row -> !screen.isWild(row)).toArray());
    Rows rows = ground.asRecorded(tame, Math.min(ground.blur(), start.spread(0)));
    Maximum maximum =
        start.groups() == 1
            ? Maximum.given(rows, start, (group, row) -> 1, job)
            : Maximum.of(rows, start, steps, job);
    int between =
        start.form().slopes(Family.LOCATION).stream()
            .filter(slot -> rows.describesUnits(slot.term()))
            .mapToInt(slot -> slot.own() ? start.groups() : 1)
            .sum();
    Parameters parameters = new Parameters(maximum, design.encoding(), tame.units(), between);
    double wild =
        (design.rows() - tame.rows()) * Math.log(rows.scale().wildDensity() / rows.unit());
    return Estimation.of(
        ground, design, parameters, reach(parameters), maximum.sums().logLikelihood() + wild, job);
  }

  /** The groups' subjects, and the covariance of their own effects. */
  static SubjectSpread spread(Parameters parameters, Tally tally) {
    Form form = parameters.mixture().form();
    List<Feature> random = new ArrayList<>(form.random());
    random.sort(Comparator.comparingInt(feature -> feature.basis().term()));
    List<Estimate> deviations = new ArrayList<>();
    List<Estimate> correlations = new ArrayList<>();
    for (int a = 0; a < random.size(); a++) {
      Quantity variance = covariance(parameters, random.get(a), random.get(a));
      deviations.add(parameters.estimate(power(variance, 0.5)));
      for (int b = 0; b < a; b++) {
        Quantity both = product(variance, covariance(parameters, random.get(b), random.get(b)));
        correlations.add(
            parameters.estimate(
                product(covariance(parameters, random.get(a), random.get(b)), power(both, -0.5))));
      }
    }
    return new SubjectSpread(
        IntStream.range(0, form.groups()).mapToObj(tally::units).toList(),
        random.stream().map(feature -> feature.basis().term()).toList(),
        deviations,
        correlations);
  }

  private static Quantity covariance(Parameters parameters, Feature one, Feature other) {
    Form form = parameters.mixture().form();
    Quantity sum = Quantity.zero(form.parameters());
    for (int predictor = Slot.FACTOR; predictor < Slot.FACTOR + form.factors(); predictor++) {
      sum =
          sum.plus(
              1,
              product(loading(parameters, predictor, one), loading(parameters, predictor, other)));
    }
    return sum;
  }

  private static Quantity loading(Parameters parameters, int predictor, Feature feature) {
    Form form = parameters.mixture().form();
    if (form.indexOf(predictor, feature) < 0) {
      return Quantity.zero(form.parameters());
    }
    Slot slot = new Slot(predictor, feature, false);
    return slot.constant() ? parameters.constant(predictor, 0) : parameters.coefficient(slot, 0);
  }

  private static Quantity product(Quantity one, Quantity other) {
    Quantity slopes =
        Quantity.zero(one.gradient().length).plus(other.value(), one).plus(one.value(), other);
    return new Quantity(one.value() * other.value(), slopes.gradient(), 0);
  }

  /** Zero stays zero. */
  private static Quantity power(Quantity base, double exponent) {
    Quantity zero = Quantity.zero(base.gradient().length);
    double value = Math.pow(base.value(), exponent);
    return base.value() > 1e-150
        ? new Quantity(value, zero.plus(exponent * value / base.value(), base).gradient(), 0)
        : zero;
  }
}
