package org.concavefusion.core.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;

/**
 * Each group as a straight line in the response's own units. Where the model is one, these are its
 * coefficients; else the effects are averages, and the intercept keeps the group's average level.
 */
public final class Lines {
  private final Parameters parameters;
  private final Encoding encoding;
  private final List<Integer> differing;
  private final List<Double> shares;

  /** By the group's place, the intercept and then each term; a last place holds all groups'. */
  private final Quantity[][] lines;

  private final Quantity[] levels;

  /** The solution of a straight form, without sizes, and with the groups' spreads pooled evenly. */
  public static Solution evenly(
      Parameters parameters, int rows, double criterion, Optional<String> rejection) {
    int groups = parameters.mixture().groups();
    return new Lines(
            parameters, Collections.nCopies(groups, 1.0 / groups), Optional.empty(), List.of())
        .solution(
            parameters.equation(List.of(), Double.POSITIVE_INFINITY), rows, criterion, rejection);
  }

  /**
   * Takes each group's share of the rows and its mean response, by its place.
   *
   * @param averages present where the form is not straight
   */
  Lines(
      Parameters parameters, List<Double> shares, Optional<Averages> averages, List<Double> means) {
    this.parameters = parameters;
    this.shares = shares;
    encoding = parameters.encoding();
    differing = parameters.differing();
    Form form = parameters.mixture().form();
    int groups = form.groups();
    int terms = encoding.terms().size();
    lines = new Quantity[groups + 1][terms + 1];
    levels = new Quantity[groups];
    boolean log = form.family().corrected();
    boolean mixed =
        form.family().link() != Family.Link.IDENTITY
            || (!form.family().additive() && !form.slopes(Family.SPREAD).isEmpty());
    boolean straight = averages.isEmpty();
    Quantity zero = Quantity.zero(form.parameters());
    Arrays.fill(lines[groups], zero);
    for (int place = 0; place < groups; place++) {
      int group = parameters.group(place);
      double factor =
          log ? means.get(place) / averages.orElseThrow().level(group, true).value() : 1;
      levels[place] =
          straight
              ? parameters.constant(Family.LOCATION, group)
              : zero.plus(factor, averages.orElseThrow().level(group, false));
      lines[place][0] = levels[place];
      Arrays.fill(lines[place], encoding.effects() + 1, terms + 1, zero);
      for (int term = 0; term < encoding.effects(); term++) {
        List<Slot> slots = form.ofTerm(term);
        boolean plain = !mixed && slots.size() == 1 && !slots.get(0).feature().basis().curved();
        Quantity effect =
            plain
                ? parameters.coefficient(slots.get(0), group)
                : zero.plus(factor, averages.orElseThrow().effect(group, term, log));
        lines[place][term + 1] = effect;
        lines[groups][term + 1] =
            plain && !slots.get(0).own()
                ? effect
                : lines[groups][term + 1].plus(shares.get(place), effect);
      }
    }
    for (int place = 0; place < groups; place++) {
      Quantity rise = zero;
      for (int term = 0; term < terms; term++) {
        rise =
            rise.plus(
                encoding.terms().get(term).mean(),
                lines[differing.contains(term) ? place : groups][term + 1]);
      }
      levels[place] = levels[place].plus(straight ? 1 : 0, rise);
      lines[place][0] = lines[place][0].plus(straight ? 0 : -1, rise);
      lines[groups][0] = lines[groups][0].plus(shares.get(place), lines[place][0]);
    }
  }

  /** The effects, given each group's standard deviation. */
  Refinement.Effects effects(List<Double> sigmas, List<Double> shareErrors) {
    List<List<Estimate>> estimates =
        Arrays.stream(lines, 0, levels.length)
            .map(line -> Arrays.stream(line).map(parameters::estimate).toList())
            .toList();
    return new Refinement.Effects(
        differing,
        estimates,
        covariance(differing),
        Arrays.stream(levels).map(parameters::estimate).toList(),
        shares,
        sigmas,
        shareErrors);
  }

  private List<Double> covariance(List<Integer> terms) {
    List<Quantity> own = new ArrayList<>();
    for (int place = 0; place < levels.length; place++) {
      Quantity[] line = lines[place];
      own.addAll(encoding.interceptDiffers() ? List.of(line[0]) : List.of());
      terms.forEach(term -> own.add(line[term + 1]));
    }
    return parameters.covariance(own);
  }

  /**
   * The solution, as yet without group sizes and the figures that come from them.
   *
   * @param equation the parameters'
   */
  Solution solution(Equation equation, int rows, double criterion, Optional<String> rejection) {
    List<Group> groups = new ArrayList<>();
    List<Equation.Piece> odds = equation.membership().pieces();
    double variance = 0;
    for (int place = 0; place < levels.length; place++) {
      Quantity[] line = lines[place];
      Double[] membership = new Double[odds.size() > 1 ? line.length : 1];
      Arrays.fill(membership, 0.0);
      for (Equation.Piece piece : odds) {
        membership[piece.basis().term() + 1] = piece.in(place).value();
      }
      List<Estimate> own =
          IntStream.range(0, encoding.ownCount())
              .mapToObj(at -> parameters.estimate(line[encoding.ownTerm(at) + 1]))
              .toList();
      groups.add(
          new Group(0, own, parameters.spread(parameters.group(place)), List.of(membership)));
      variance += shares.get(place) * Math.pow(parameters.sigma(parameters.group(place)), 2);
    }
    boolean heavy = parameters.mixture().form().family().traits().contains(Family.Trait.HEAVY);
    return new Solution(
        groups,
        IntStream.range(0, encoding.commonCount())
            .mapToObj(at -> parameters.estimate(lines[levels.length][encoding.commonTerm(at) + 1]))
            .toList(),
        heavy ? ErrorShape.HEAVY_TAILED : ErrorShape.NORMAL,
        covariance(IntStream.range(0, encoding.differing()).boxed().toList()),
        parameters.degreesOfFreedom(),
        Math.sqrt(variance),
        criterion,
        rows,
        Double.NaN,
        Double.NaN,
        rejection,
        Optional.empty());
  }
}
