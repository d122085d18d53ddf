package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.Interval;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.table.ResultTable;

/** Whether the default finds the form of the model, and whether its intervals then cover. */
final class FormStudy {
  private static final int SAMPLES = 200;

  private FormStudy() {}

  /** One sample; {@code covered} of {@code intervals} held the true average effect of x1. */
  record Outcome(boolean right, boolean clear, double rand, int intervals, int covered) {}

  static Table table(Plan plan) {
    Table table =
        new Table(
            "form", "Case", "Samples", "Right K", "Clear", "Rand", "Coverage", "Target", "Result");
    for (Awkward design : Awkward.ALL) {
      boolean plain =
          design.groups() > 1
              || design.named()
              || List.of("code", "months").contains(design.name());
      for (int rows : plain ? new int[] {400} : new int[] {200, 2000}) {
        String id = "form-" + design.name() + "-" + rows;
        if (plan.includes(id)) {
          List<Outcome> outcomes =
              plan.repeat(
                  id, rows > 1000 ? SAMPLES / 2 : SAMPLES, seed -> outcome(design, rows, seed));
          double target = plain ? 0.9 : 0.97;
          int intervals = outcomes.stream().mapToInt(Outcome::intervals).sum();
          table.add(
              Cells.id(id),
              Integer.toString(outcomes.size()),
              Cells.percent(share(outcomes, Outcome::right)),
              Cells.percent(share(outcomes, Outcome::clear)),
              design.groups() > 1 ? Cells.fixed(Spread.of(outcomes, Outcome::rand).mean(), 3) : "",
              intervals > 0
                  ? Cells.percent(
                      (double) outcomes.stream().mapToInt(Outcome::covered).sum() / intervals)
                  : "",
              "K in " + Cells.percent(target),
              Cells.verdict(share(outcomes, Outcome::right) >= target));
        }
      }
    }
    return table;
  }

  private static double share(List<Outcome> outcomes, Predicate<Outcome> condition) {
    return (double) outcomes.stream().filter(condition).count() / outcomes.size();
  }

  static Outcome outcome(Awkward design, int rows, long seed) {
    List<Awkward.Draw> draws = design.draw(rows, seed);
    ResultTable table = Awkward.table(draws);
    Model model = Learner.fit(table, design.settings(table), Job.silent());
    Predictor predictor = Predictor.bind(model, table.columns());
    IntStream.Builder found = IntStream.builder();
    table.forEach(row -> found.add(predictor.predict(row).group()));
    int[] labels = found.build().toArray();
    int[] truth = draws.stream().mapToInt(Awkward.Draw::group).toArray();
    boolean right = model.solution().groups().size() == design.groups();
    int intervals = right && !Double.isNaN(draws.get(0).effect()) ? design.groups() : 0;
    int covered = 0;
    for (int group = 0; group < intervals; group++) {
      int fitted = group;
      long upper =
          Math.round(
              IntStream.range(0, rows)
                  .filter(row -> labels[row] == fitted)
                  .map(row -> truth[row])
                  .average()
                  .orElse(0));
      double effect =
          draws.stream()
              .filter(draw -> draw.group() == upper)
              .mapToDouble(Awkward.Draw::effect)
              .average()
              .orElseThrow();
      Estimate estimate =
          model.solution().refinement().orElseThrow().effects().lines().get(group).get(1);
      Interval interval = Interval.of(estimate, model);
      covered += interval.lower() <= effect && effect <= interval.upper() ? 1 : 0;
    }
    return new Outcome(
        right,
        model.solution().evidence() == Evidence.CLEAR,
        Agreement.rand(labels, truth),
        intervals,
        covered);
  }
}
