package org.concavefusion.core.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Maximum;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.Shaper;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Equation;

/**
 * The two questions that only yes/no treatments raise: whether the groups are alike in one arm, and
 * which group in one arm is which in another. Neither changes the number of groups.
 */
public final class Arms {
  /** The most rows on which the arms of a large table are matched. */
  public static final int MATCHED_ROWS = 200_000;

  /** Each arm costs fits of its own. */
  private static final int MOST_ARMS = 6;

  /** In spreads: exchanging levels that are nearer than this hardly changes an effect. */
  private static final double APART = 0.5;

  /**
   * What two groups must gain by changing places between arms: the least that counts as evidence,
   * by the usual scale for BIC. Keeping their order claims the smaller difference in effects.
   */
  private static final double CROSSING = 2;

  private final Ground ground;
  private final Freedom freedom;
  private final Job job;
  private final Shaper shaper;

  /** The combinations of values that the named effects take, in rising order. */
  private final List<double[]> arms = new ArrayList<>();

  /**
   * A fit once both questions are settled.
   *
   * @param levelInDoubt whether the lines meet although separate levels fit somewhat better
   * @param lead over the likeliest other matching, in the criterion; infinite where there is none
   */
  public record Settled(Fit fit, boolean levelInDoubt, double lead) {
    /** Whether the groups could as well be matched another way. */
    public boolean matchInDoubt() {
      return lead < Criterion.CLOSE;
    }
  }

  /** There are no arms unless the intercept differs, and only yes/no terms are named with it. */
  public Arms(Ground ground, Freedom freedom, Job job) {
    this.ground = ground;
    this.freedom = freedom;
    this.job = job;
    shaper = new Shaper(ground, freedom, job);
    Encoding encoding = ground.recorded().encoding();
    List<Equation.Span> named = ground.features().spans().subList(0, encoding.differing());
    if (!named.isEmpty()
        && encoding.interceptDiffers()
        && named.stream().allMatch(Equation.Span::twoValued)
        && IntStream.range(0, named.size()).allMatch(ground.rows()::describesUnits)) {
      TreeSet<double[]> seen = new TreeSet<>(Arrays::compare);
      for (int row = 0; row < ground.rows().count() && seen.size() <= MOST_ARMS; row++) {
        seen.add(arm(row));
      }
      arms.addAll(seen.size() > MOST_ARMS ? List.of() : seen);
    }
  }

  private double[] arm(int row) {
    Design design = ground.recorded();
    return IntStream.range(0, design.encoding().differing())
        .mapToDouble(term -> design.column(term)[row])
        .toArray();
  }

  private boolean applies(Form form) {
    return !arms.isEmpty()
        && form.slopes(Family.LOCATION).stream().filter(Slot::own).count() == arms.get(0).length;
  }

  /** The best fit whose lines meet in one arm, if it is within a margin of the given one. */
  Optional<Fit> meeting(Fit fit, double margin) {
    Form form = fit.form();
    if (!applies(form) || !form.constant(Family.LOCATION).own()) {
      return Optional.empty();
    }
    double bar = Criterion.of(fit, ground) + margin;
    Placement placement = ground.place(fit.mixture());
    List<Slot> own = form.own();
    return arms.stream()
        .map(
            arm ->
                own.stream()
                    .map(
                        slot ->
                            slot.constant()
                                ? slot.owned(false)
                                : new Slot(
                                    Family.LOCATION, slot.feature().zeroAt(arm[slot.term()]), true))
                    .toList())
        .map(slots -> shaper.refit(placement, form.changed(own::contains, slots), bar))
        .filter(met -> Criterion.of(met, ground) < bar)
        .min(Comparator.comparingDouble(met -> Criterion.of(met, ground)));
  }

  /**
   * Settles a candidate. The rows of an arm in which the groups are alike cannot show their group,
   * and a chance difference would hand them all confident probabilities. So in a table that needs
   * no sample it is not enough for a difference to pay for its parameters.
   */
  public Settled settle(Candidate candidate) {
    Fit fit = candidate.fit();
    if (!applies(fit.form()) || candidate.flaw().isPresent()) {
      return new Settled(fit, false, Double.POSITIVE_INFINITY);
    }
    Settled matched = match(fit, false);
    if (ground.rows().count() < ground.rows().scale().tableRows()) {
      return matched;
    }
    // The gap in an arm is d as fitted, -d under the next best matching, or 0. Weighted by their
    // evidence, the mean is nearer to 0 than to d unless the gap gains more than this.
    double margin = -2 * Math.log(Math.max(0, 1 - 3 * Math.exp(-matched.lead() / 2)));
    boolean apart = fit.form().constant(Family.LOCATION).own();
    Optional<Fit> met = apart ? meeting(fit, Math.min(Criterion.CLOSE, margin)) : Optional.of(fit);
    return met.filter(level -> sound(candidate, level))
        .map(level -> match(oneSpread(candidate, level), apart))
        .orElse(matched);
  }

  private boolean sound(Candidate candidate, Fit fit) {
    return Candidate.judge(candidate.proposal(), ground, fit, freedom.errors()).flaw().isEmpty();
  }

  /** A spread for each group must gain as much as heavy tails, which it imitates. */
  private Fit oneSpread(Candidate candidate, Fit fit) {
    List<Slot> own = fit.form().select(slot -> slot.predictor() == Family.SPREAD && slot.own());
    double bar = Criterion.of(fit, ground) + Criterion.LOOSENING;
    Fit shared =
        own.isEmpty()
            ? fit
            : shaper.improve(
                fit.mixture().as(fit.form().with(List.of(own.get(0).owned(false)))), bar);
    return Criterion.of(shared, ground) < bar && sound(candidate, shared) ? shared : fit;
  }

  /**
   * No row is seen in two arms, so only the groups' sizes, spreads and covariates match them up.
   * Each matching is a maximum of its own, so each two groups are exchanged in each arm until none
   * gains.
   */
  public Settled match(Fit start, boolean levelInDoubt) {
    Fit held = Maximum.of(ground.rows(), start.mixture(), 3, job).fit();
    Placement placement = ground.place(held.mixture());
    List<Fit> others = new ArrayList<>();
    for (Exchange exchange : exchanges(held.mixture())) {
      Labels swapped =
          (group, row) ->
              placement.share(
                  Arrays.equals(arm(row), exchange.changed()) ? exchange.other(group) : group, row);
      Form plain = held.form().withFamily(ground.family());
      Mixture moved =
          new Ascent(ground.rows(), plain, job).relocated(held.mixture().as(plain), swapped);
      Mixture turned =
          Mixture.of(
              held.form(),
              (slot, group) ->
                  (slot.predictor() == Family.SHAPE ? held.mixture() : moved)
                      .coefficient(slot, group));
      Fit other = Maximum.of(ground.rows(), turned, 3, job).fit();
      if (!other.failed()
          && held.form().slopes(Slot.MEMBERSHIP).stream()
              .anyMatch(slot -> slot.term() < arms.get(0).length)) {
        // Membership may have followed the treatment only to make up for a wrong matching.
        List<Fit> steps = new Shaper(ground, Freedom.NONE, job).shape(other);
        other = steps.get(steps.size() - 1);
      }
      // A fit that slid back to the held matching is no rival to it.
      if (!other.failed()
          && exchange.inOrder(other.mixture()) != exchange.inOrder(held.mixture())) {
        others.add(other);
      }
    }
    double nearest =
        others.stream()
            .mapToDouble(other -> Criterion.of(other, ground))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return others.stream()
        .max(Comparator.comparingDouble(this::merit))
        .filter(other -> merit(other) > merit(held) + 0.1)
        .map(better -> match(better, levelInDoubt))
        .orElse(new Settled(held, levelInDoubt, nearest - Criterion.of(held, ground)));
  }

  private double merit(Fit fit) {
    long crossings =
        exchanges(fit.mixture()).stream()
            .filter(exchange -> !exchange.inOrder(fit.mixture()))
            .count();
    return -Criterion.of(fit, ground) - CROSSING * crossings;
  }

  private List<Exchange> exchanges(Mixture mixture) {
    List<Exchange> exchanges = new ArrayList<>();
    for (int a = 0; a < mixture.groups(); a++) {
      for (int b = a + 1; b < mixture.groups(); b++) {
        double least = APART * (mixture.spread(a) + mixture.spread(b)) / 2;
        double[] kept = {};
        for (double[] arm : arms) {
          if (Math.abs(gap(mixture, a, b, arm)) > least) {
            kept = kept.length == 0 ? arm : kept;
            exchanges.add(new Exchange(a, b, kept, arm));
          }
        }
      }
    }
    exchanges.removeIf(exchange -> Arrays.equals(exchange.kept(), exchange.changed()));
    return exchanges;
  }

  /** How far the second group's line lies above the first's in an arm. */
  private static double gap(Mixture mixture, int first, int second, double[] arm) {
    double gap = 0;
    for (Slot slot : mixture.form().own()) {
      double value =
          slot.constant()
              ? 1
              : (arm[slot.term()] - slot.feature().centre()) / slot.feature().unit();
      gap += value * (mixture.coefficient(slot, second) - mixture.coefficient(slot, first));
    }
    return gap;
  }

  /** Two groups change places in one arm, and keep theirs in another. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Exchange(int first, int second, double[] kept, double[] changed) {
    int other(int group) {
      return group == first ? second : group == second ? first : group;
    }

    /** Whether the same group lies higher in both arms. */
    boolean inOrder(Mixture mixture) {
      return gap(mixture, first, second, kept) * gap(mixture, first, second, changed) > 0;
    }
  }
}
