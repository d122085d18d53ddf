package org.concavefusion.core.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.effects.Cases;
import org.concavefusion.core.effects.HeldOut;
import org.concavefusion.core.effects.Known;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Region;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.model.Rules;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.model.Variations;
import org.concavefusion.core.settings.FitSettings;

/** Describes groups by the known columns, and measures each rule on rows that did not shape it. */
public final class RuleSearch {
  /** With fewer units, half of them can confirm no rule. */
  private static final int LEAST_UNITS = 20;

  /** A hidden group's rule must beat the group's share with this two-sided confidence. */
  private static final double SURE = 0.99;

  /** It must close this much of the gap between that share and certainty. */
  private static final double LEAST_LIFT = 0.25;

  /** And it must pick this much of the group. */
  private static final double LEAST_COVER = 1.0 / 3;

  /** A hidden group's rule reports the effects of at most so many terms. */
  private static final int MOST_EFFECTS = 6;

  /** Hidden groups are described from so many rows, and from more where one of them is small. */
  private static final int USUAL_ROWS = 2000;

  private static final int MOST_ROWS = 8000;
  private static final int ROWS_OF_SMALLEST = 80;

  private final Cases cases;
  private final Variations variations;
  private final double confidence;
  private final Job job;

  private RuleSearch(Cases cases, Variations variations, double confidence, Job job) {
    this.cases = cases;
    this.variations = variations;
    this.confidence = confidence;
    this.job = job;
  }

  /**
   * The rules of a solution's hidden groups and of its variations' groups; none under the paper's
   * method, or without a known column.
   */
  public static Rules find(
      Design design, Solution solution, Variations variations, FitSettings settings, Job job) {
    List<Variation> ruled =
        variations.effects().stream().filter(one -> one.kind() == Variation.Kind.RULE).toList();
    int hidden = solution.groups().size() > 1 ? solution.groups().size() : 0;
    boolean known = design.terms() > design.encoding().differing();
    if (solution.refinement().isEmpty() || !known || (hidden == 0 && ruled.isEmpty())) {
      return Rules.NONE;
    }
    List<Rule> rules = new ArrayList<>();
    job.progress(0, "Looking for rules that tell who is who");
    Job quiet = job.quiet();
    if (hidden > 0) {
      Cases few = Cases.of(design, solution, sampleSize(solution), settings.seed(), quiet);
      rules.addAll(new RuleSearch(few, variations, settings.confidence(), quiet).ofHidden());
    }
    if (!ruled.isEmpty()) {
      // Fewer rows than found a variation might not confirm it.
      Cases cases = Cases.of(design, solution, settings.seed(), quiet);
      RuleSearch search = new RuleSearch(cases, variations, settings.confidence(), quiet);
      ruled.forEach(variation -> rules.addAll(search.of(variation)));
    }
    return new Rules(
        rules,
        IntStream.range(0, hidden)
            .filter(
                at -> rules.stream().noneMatch(one -> one.term().isEmpty() && one.group() == at))
            .boxed()
            .toList());
  }

  private static int sampleSize(Solution solution) {
    IntSummaryStatistics sizes =
        solution.groups().stream().mapToInt(Group::size).summaryStatistics();
    double wanted = (double) ROWS_OF_SMALLEST * sizes.getSum() / Math.max(1, sizes.getMin());
    int size = (int) Math.max(USUAL_ROWS, Math.min(MOST_ROWS, wanted));
    // A subject stands for several rows of a sample, but is only one case for a rule.
    return solution.subjects().isPresent() ? 2 * size : size;
  }

  /** Half of the units shape each rule, and the other half measure it. */
  private List<Rule> ofHidden() {
    if (cases.units() < LEAST_UNITS) {
      return List.of();
    }
    Cases shaping = cases.select(unit -> unit % 2 == 0);
    Cases checking = cases.select(unit -> unit % 2 == 1);
    List<Known> known = Known.of(shaping);
    HeldOut heldOut = new HeldOut(checking.telling(), variations, confidence, job);
    return IntStream.range(0, known.isEmpty() ? 0 : cases.groups())
        .mapToObj(
            group ->
                Box.find(shaping, known, group, job)
                    .flatMap(region -> checked(region, group, checking, heldOut)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Rule> checked(Region region, int group, Cases checking, HeldOut heldOut) {
    double[] picked = picked(checking, region);
    double[] shares = checking.shares(group);
    double usual = checking.mean(shares);
    Rule.Range sure = share(checking, shares, picked, SURE);
    boolean describes =
        sure.lower() > usual
            && sure.value() > Math.max(0.5, usual + LEAST_LIFT * (1 - usual))
            && sure.value() * checking.mean(picked) >= LEAST_COVER * usual;
    if (!describes) {
      return Optional.empty();
    }
    int terms = cases.direct() ? Math.min(MOST_EFFECTS, cases.encoding().differing()) : 0;
    return Optional.of(
        new Rule(
            OptionalInt.empty(),
            group,
            region,
            cases.mean(picked(cases, region)),
            share(checking, shares, picked, confidence),
            IntStream.range(0, terms)
                .mapToObj(term -> heldOut.among(term, picked))
                .flatMap(Optional::stream)
                .toList()));
  }

  /** The rules come from all rows, and their figures from cross-validation of the search. */
  private List<Rule> of(Variation variation) {
    Cases telling = cases.telling();
    HeldOut heldOut = new HeldOut(telling, variations, confidence, job);
    int[] labels = heldOut.place(variation);
    int count = variation.effect().size();
    List<Optional<Rule.Effect>> effects = heldOut.byLabel(variation.term(), labels, count);
    List<Rule> rules = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      int group = at;
      Region region = variation.effect().get(group).where();
      double[] alike = Arrays.stream(labels).mapToDouble(one -> one == group ? 1 : 0).toArray();
      rules.add(
          new Rule(
              OptionalInt.of(variation.term()),
              group,
              region,
              cases.mean(picked(cases, region)),
              share(telling, alike, picked(telling, region), confidence),
              effects.get(group).stream().toList()));
    }
    return rules;
  }

  private static double[] picked(Cases rows, Region region) {
    return rows.column(terms -> region.holds(terms) ? 1 : 0);
  }

  /** Wilson's interval, for as many units as the picked rows are worth. */
  private static Rule.Range share(Cases rows, double[] values, double[] picked, double level) {
    double units = rows.unitsIn(picked);
    if (units == 0) {
      return new Rule.Range(0, 0, 1);
    }
    Estimate mean = rows.meanWhere(values, picked);
    double value = Math.max(0, Math.min(1, mean.value()));
    double spread = value * (1 - value);
    double squared = Math.pow(mean.standardError(), 2);
    double worth = spread > 1e-9 && squared > 0 ? Math.min(units, spread / squared) : units;
    double z = NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - level) / 2);
    double pull = z * z / worth;
    double centre = (value + pull / 2) / (1 + pull);
    double reach = Math.sqrt(pull * spread + pull * pull / 4) / (1 + pull);
    return new Rule.Range(value, Math.max(0, centre - reach), Math.min(1, centre + reach));
  }
}
