package org.concavefusion.benchmarks.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.table.ResultTable;

/** The default method on tables with several rows for each subject. */
final class SubjectStudy {
  private static final int SAMPLES = 100;

  private SubjectStudy() {}

  private record Outcome(boolean right, boolean falselyClear, double rand, Hits slopes) {}

  static Table table(Plan plan) {
    Table table =
        new Table(
            "subjects",
            "Case",
            "Samples",
            "Right K",
            "Clear, with too many groups",
            "Adjusted Rand",
            "Slopes covered");
    for (Visits design : Visits.values()) {
      String id = "subjects-" + design.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (plan.includes(id)) {
        List<Outcome> outcomes = plan.repeat(id, SAMPLES, seed -> outcome(design, seed));
        table.add(
            Cells.id(id),
            Integer.toString(outcomes.size()),
            Cells.percent(mean(outcomes, one -> one.right() ? 1 : 0)),
            Cells.percent(mean(outcomes, one -> one.falselyClear() ? 1 : 0)),
            Cells.fixed(design.groups() > 1 ? mean(outcomes, Outcome::rand) : Double.NaN, 3),
            Cells.percent(
                outcomes.stream().map(Outcome::slopes).reduce(Hits.NONE, Hits::add).share()));
      }
    }
    return table;
  }

  private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return outcomes.stream().mapToDouble(value).average().orElseThrow();
  }

  private static Outcome outcome(Visits design, long seed) {
    ResultTable table = design.table(seed);
    Model model = Learner.fit(table, Visits.settings().build(), Job.silent());
    Solution solution = model.solution();
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    Map<String, Integer> groups = new LinkedHashMap<>();
    table.forEach(row -> groups.put(row.text(0), predictor.predict(row).group()));
    int[] found = groups.values().stream().mapToInt(Integer::intValue).toArray();
    int[] truth =
        IntStream.range(0, found.length).map(subject -> subject % design.groups()).toArray();
    boolean right = solution.groups().size() == design.groups();
    double reach =
        TDistribution.of(solution.degreesOfFreedom()).inverseCumulativeProbability(0.975);
    Hits slopes = Hits.NONE;
    for (int group = 0; right && group < design.groups(); group++) {
      Estimate slope = solution.groups().get(commonest(found, group, design.groups())).own().get(1);
      slopes =
          slopes.add(
              Math.abs(slope.value() - design.slope(group)) <= reach * slope.standardError());
    }
    return new Outcome(
        right,
        solution.groups().size() > design.groups() && solution.evidence() == Evidence.CLEAR,
        Agreement.adjustedRand(truth, found),
        slopes);
  }

  /** The found group that holds most of a true one. */
  private static int commonest(int[] found, int group, int groups) {
    int[] counts = new int[groups];
    for (int subject = group; subject < found.length; subject += groups) {
      counts[found[subject]]++;
    }
    return IntStream.range(0, groups).reduce((a, b) -> counts[b] > counts[a] ? b : a).orElseThrow();
  }
}
