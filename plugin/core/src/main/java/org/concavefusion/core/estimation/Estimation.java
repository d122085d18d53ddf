package org.concavefusion.core.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Maximum;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Rows;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.Shaper;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.selection.OneGroup;

/**
 * A fit of the search, estimated in full on rows as the table has them.
 *
 * @param logLikelihood of the response in its own units
 */
public record Estimation(
    Ground ground,
    Design design,
    Parameters parameters,
    Equation equation,
    Tally tally,
    double logLikelihood) {
  /** The Newton steps for the answer, and for an alternative that is only offered. */
  public static final int ANSWER_STEPS = 12;

  public static final int ALTERNATIVE_STEPS = 1;

  /**
   * Without subgroups, a long tail is part of the response: wild rows lie so many times further.
   */
  private static final double LONG_TAIL = 2;

  /** Effects are averaged over so many rows at most, and over fewer as the terms' square grows. */
  private static final int AVERAGED_ROWS = 20_000;

  /** A mixture taken to its maximum, unless that empties a group that was asked for. */
  public static Estimation ofGroups(
      Ground ground, Design design, Mixture start, int steps, Job job) {
    if (design.panel().isPresent()) {
      return SubjectEstimation.of(ground, design, start, steps, job);
    }
    double narrowest =
        IntStream.range(0, start.groups()).mapToDouble(start::spread).min().orElseThrow();
    Rows rows = ground.asRecorded(design, Math.min(ground.blur(), narrowest));
    Maximum maximum = Maximum.of(rows, start, steps, job);
    Mixture mixture = maximum.mixture();
    double widest =
        IntStream.range(0, start.groups()).mapToDouble(mixture::spread).max().orElseThrow();
    Family family = mixture.form().family();
    double reach =
        family.direct()
            ? widest
                * rows.scale()
                    .reach(family, widest, mixture.constant(Family.SHAPE, 0), mixture.groups())
            : rows.scale().depth();
    Parameters parameters = new Parameters(maximum, design.encoding(), design.worth());
    Estimation estimation =
        of(ground, design, parameters, reach, maximum.sums().logLikelihood(), job);
    return steps > 0 && estimation.tally.hasEmptyGroup()
        ? ofGroups(ground, design, start, 0, job)
        : estimation;
  }

  /**
   * One group in the plain family, which is least squares, on the rows that its best fit does not
   * find wild. A long tail is part of the errors: then only rows beyond a t's reach are wild.
   */
  public static Estimation ofOneGroup(OneGroup single, Design design, Job job) {
    Ground ground = single.ground();
    Mixture best = new Shaper(ground, Freedom.NONE, job).loosened(single.fit()).mixture();
    if (design.panel().isPresent()) {
      return SubjectEstimation.of(ground, design, best, ANSWER_STEPS, job);
    }
    if (!best.form().family().direct()) {
      return inItsFamily(ground, design, best, job);
    }
    Set<Family.Trait> traits = best.form().family().traits();
    boolean tailed =
        traits.contains(Family.Trait.SKEWED)
            || (traits.contains(Family.Trait.HEAVY)
                && Criterion.of(single.fit(), ground) + Criterion.LOOSENING
                    < single.normalCriterion());
    Parameters robust = new Parameters(best, design.encoding(), ground.rows().count());
    double spread =
        tailed
            ? best.spread(0) * Math.exp(Math.abs(best.constant(Family.SHAPE, 0)))
            : robust.sigma(0);
    double reach =
        ground.rows().scale().reach(tailed ? Measurement.HEAVY : Measurement.NORMAL, spread, 0, 1);
    double distance = Math.max(ground.exactness(), reach * spread);
    Tally screen = new Tally(design, robust.equation(ground.features().spans(), distance), job);
    Mixture start = Shaper.inFamily(best, best.form().withFamily(ground.family()));
    Maximum maximum =
        Maximum.given(
            ground.asRecorded(design, 0), start, (group, row) -> screen.isWild(row) ? 0 : 1, job);
    double wild =
        screen.wildWeight() * Math.log(ground.rows().scale().wildDensity() / ground.rows().unit());
    Parameters parameters =
        new Parameters(maximum, design.encoding(), design.represented() - screen.wildRows());
    return of(ground, design, parameters, distance, maximum.sums().logLikelihood() + wild, job);
  }

  /** One group in the family that fits best, as R's glm, glm.nb and survreg estimate it. */
  private static Estimation inItsFamily(Ground ground, Design design, Mixture best, Job job) {
    double reach = LONG_TAIL * ground.rows().scale().depth();
    Tally screen =
        new Tally(
            design,
            new Parameters(best, design.encoding(), design.rows())
                .equation(ground.features().spans(), reach)
                .upTo(ground.highest()),
            job);
    Labels tame = (group, row) -> screen.isWild(row) ? 0 : 1;
    Rows rows = ground.asRecorded(design, 0);
    Maximum maximum = Maximum.given(rows, best, tame, job);
    double logLikelihood =
        maximum.sums().logLikelihood() + screen.wildWeight() * Math.log(rows.scale().wildDensity());
    Family family = best.form().family();
    if (family.errors().direct()) {
      // The spread of a part that is least squares has its degrees of freedom.
      double told =
          IntStream.range(0, design.rows())
              .filter(row -> rows.tells(family, row))
              .mapToDouble(row -> design.weight(row) * tame.share(0, row))
              .sum();
      double widening = Math.log(told / Math.max(1, told - best.form().coefficients())) / 2;
      Mixture likeliest = maximum.mixture();
      maximum =
          Maximum.at(
              rows,
              Mixture.of(
                  best.form(),
                  (slot, group) ->
                      likeliest.coefficient(slot, group)
                          + (slot.predictor() == Family.SPREAD && slot.constant() ? widening : 0)),
              tame,
              job);
    }
    return of(
        ground,
        design,
        new Parameters(maximum, design.encoding(), design.represented() - screen.wildRows()),
        reach,
        logLikelihood,
        job);
  }

  static Estimation of(
      Ground ground,
      Design design,
      Parameters parameters,
      double wildDistance,
      double onScale,
      Job job) {
    Equation equation =
        parameters.equation(ground.features().spans(), wildDistance).upTo(ground.highest());
    Tally tally = new Tally(design, equation, job);
    if (ground.family().corrected()) {
      equation = equation.with(tally.corrections(), equation.reach());
      tally = new Tally(design, equation, job);
    }
    return new Estimation(
        ground,
        design,
        parameters,
        equation,
        tally,
        onScale + Ground.jacobian(ground.family(), design));
  }

  public Mixture mixture() {
    return parameters.mixture();
  }

  /** The figures to report. */
  public Refinement.Figures figures() {
    int smallest = IntStream.range(0, mixture().groups()).map(tally::units).min().orElseThrow();
    return new Refinement.Figures(
        design.represented(),
        logLikelihood,
        mixture().form().parameters(),
        tally.entropy(),
        smallest,
        design.panel().stream().mapToInt(Panel::count).findAny());
  }

  /** What the selection says of a solution; see {@link Solution} and {@link Refinement}. */
  public record Verdict(
      double criterion,
      Optional<String> rejection,
      List<String> doubts,
      double separation,
      Evidence evidence,
      Refinement.Origin origin) {}

  /**
   * The solution.
   *
   * @param compared its figures on the rows on which all solutions were compared
   * @param sample gives so many of the design's rows, in a way that does not depend on their order
   */
  public Solution solution(
      Verdict verdict, Refinement.Figures compared, IntFunction<Design> sample) {
    int size =
        (int)
            Math.max(
                200, Math.min(AVERAGED_ROWS, 100.0 * AVERAGED_ROWS / Math.pow(design.terms(), 2)));
    Optional<Averages> averages =
        Optional.of(mixture())
            .filter(mixture -> !mixture.form().straight())
            .map(
                mixture ->
                    ground
                        .asRecorded(
                            design.rows() > size
                                ? sample.apply(
                                    Math.max(
                                        1, (int) ((long) size * design.units() / design.rows())))
                                : design,
                            0)
                        .place(mixture))
            .map(placement -> new Averages(placement, equation, design.represented()));
    Lines lines = new Lines(parameters, tally.shares(), averages, tally.means());
    Solution bare =
        lines.solution(equation, design.represented(), verdict.criterion(), verdict.rejection());
    List<Group> groups = new ArrayList<>();
    List<Double> sigmas = new ArrayList<>();
    double variance = 0;
    for (Group group : bare.groups()) {
      int place = groups.size();
      // In the response's own units, an uneven spread is known only from the residuals.
      sigmas.add(
          equation.evenSpread()
              ? parameters.sigma(parameters.group(place))
              : Math.sqrt(
                  tally.variances().get(place)
                      * (bare.groups().size() > 1 && design.sampled()
                          ? design.worth()
                          : design.panel().isPresent() ? design.units() : design.represented())
                      / bare.degreesOfFreedom()));
      variance += tally.shares().get(place) * sigmas.get(place) * sigmas.get(place);
      groups.add(
          new Group(
              tally.size(place),
              group.own(),
              equation.evenSpread() ? group.scale() : sigmas.get(place),
              group.membership()));
    }
    Refinement.Effects effects =
        lines.effects(sigmas, Shares.errors(parameters, ground.place(mixture()), design.units()));
    return new Solution(
        groups,
        bare.common(),
        bare.errors(),
        bare.covariance(),
        bare.degreesOfFreedom(),
        Math.sqrt(variance),
        bare.criterion(),
        design.represented(),
        tally.rSquared(),
        tally.daviesBouldin(effects),
        bare.rejection(),
        Optional.empty(),
        verdict.doubts(),
        Optional.of(
            new Refinement(
                equation,
                effects,
                figures(),
                compared,
                verdict.separation(),
                verdict.evidence(),
                verdict.origin(),
                design.panel().map(panel -> SubjectEstimation.spread(parameters, tally)),
                Optional.empty())));
  }
}
