package org.concavefusion.benchmarks.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.study.UncertaintyStudy.Hits;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.table.ResultTable;

/** The default method on tables with several rows for each subject, or with sampling weights. */
final class SubjectStudy {
  /** Under weights, a right answer has every share of the population within this. */
  private static final double SHARE_GAP = 0.02;

  private SubjectStudy() {}

  /** One sample. Intervals are judged where the number of groups is right. */
  record Outcome(boolean right, boolean falselyClear, double rand, Hits intercepts, Hits slopes) {}

  static Table table(Plan plan) {
    Table table =
        new Table(
            "subjects",
            "Case",
            "Samples",
            "Right",
            "Clear, with too many groups",
            "Adjusted Rand",
            "Intercepts covered",
            "Slopes covered");
    for (Cohort design : Cohort.all()) {
      if (plan.includes(design.id())) {
        List<Outcome> outcomes =
            plan.repeat(design.id(), design.samples(), seed -> outcome(design, seed));
        table.add(
            Cells.id(design.id()),
            Integer.toString(outcomes.size()),
            Cells.percent(mean(outcomes, one -> one.right() ? 1 : 0)),
            Cells.percent(mean(outcomes, one -> one.falselyClear() ? 1 : 0)),
            Cells.fixed(design.groups() > 1 ? mean(outcomes, Outcome::rand) : Double.NaN, 3),
            covered(outcomes, Outcome::intercepts),
            covered(outcomes, Outcome::slopes));
      }
    }
    return table;
  }

  private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return outcomes.stream().mapToDouble(value).average().orElseThrow();
  }

  private static String covered(List<Outcome> outcomes, Function<Outcome, Hits> hits) {
    return Cells.percent(outcomes.stream().map(hits).reduce(Hits.NONE, Hits::add).share());
  }

  static Outcome outcome(Cohort design, long seed) {
    ResultTable table = design.tables().apply(seed);
    Model model = Learner.fit(table, design.settings(), Job.silent());
    Solution solution = model.solution();
    Refinement.Effects effects = solution.refinement().orElseThrow().effects();
    int[] found = groups(model, table);
    boolean counted = solution.groups().size() == design.groups();
    boolean right = counted;
    double reach =
        TDistribution.of(solution.degreesOfFreedom()).inverseCumulativeProbability(0.975);
    Hits intercepts = Hits.NONE;
    Hits slopes = Hits.NONE;
    for (int group = 0; counted && group < design.groups(); group++) {
      Cohort.Line truth = design.lines().get(group);
      int match = commonest(found, group, design.groups());
      List<Estimate> line = effects.lines().get(match);
      intercepts = intercepts.add(covers(line.get(0), truth.intercept(), reach));
      slopes = slopes.add(covers(line.get(1), truth.slope(), reach));
      right &=
          design.settings().weights().isEmpty()
              || Math.abs(effects.shares().get(match) - truth.share()) <= SHARE_GAP;
    }
    return new Outcome(
        right,
        solution.groups().size() > design.groups() && solution.evidence() == Evidence.CLEAR,
        Agreement.adjustedRand(design.truth(found.length), found),
        intercepts,
        slopes);
  }

  /** Each unit's group, in the table's order. */
  static int[] groups(Model model, ResultTable table) {
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    Map<String, Integer> groups = new LinkedHashMap<>();
    table.forEach(row -> groups.put(row.text(0), predictor.predict(row).group()));
    return groups.values().stream().mapToInt(Integer::intValue).toArray();
  }

  private static boolean covers(Estimate estimate, double truth, double reach) {
    return Math.abs(estimate.value() - truth) <= reach * estimate.standardError();
  }

  /** The found group that holds most of a true one. */
  private static int commonest(int[] found, int group, int groups) {
    int[] counts = new int[groups];
    for (int unit = group; unit < found.length; unit += groups) {
      counts[found[unit]]++;
    }
    return IntStream.range(0, groups).reduce((a, b) -> counts[b] > counts[a] ? b : a).orElseThrow();
  }
}
