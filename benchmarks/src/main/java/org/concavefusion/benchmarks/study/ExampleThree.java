package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.OptionalDouble;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.inference.Contrast;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;

/** The paper's Example 3: one group, split by a small lambda, and then tested for a difference. */
final class ExampleThree {
  /** Only a contrast is read, so the overall test gets the fewest resamples that it takes. */
  private static final TestSettings CONTRASTS =
      TestSettings.builder().resamples(19).profileColumns(List.of()).build();

  private ExampleThree() {}

  private record Split(int groups, OptionalDouble pValue) {}

  static Table table(Plan plan) {
    Table table =
        new Table(
            "example-3", "Case", "K", "Samples split", "Quartiles of the p-value", "Below 0.05");
    for (Estimator estimator : Estimator.CONCAVE) {
      for (double lambda : new double[] {0.15, 0.2, 0.25}) {
        String id = "ex3-" + estimator.name() + "-" + lambda;
        if (plan.includes(id)) {
          table.add(
              row(
                  id,
                  plan.repeat(
                      "paper-one", Example.SAMPLES, seed -> split(estimator, lambda, seed))));
        }
      }
    }
    return table;
  }

  private static Split split(Estimator estimator, double lambda, long seed) {
    Sample sample = Scenario.oneGroup(Noise.NORMAL).draw(Example.ROWS, seed);
    var settings = estimator.applyTo(sample.settings()).lambda(lambda).build();
    Model model = Learner.fit(sample.table(), settings, Job.silent());
    OptionalDouble pValue =
        GroupTest.run(model, sample.table(), CONTRASTS, Job.silent()).contrasts().stream()
            .filter(contrast -> contrast.kind() == Contrast.Kind.LARGEST_AGAINST_REST)
            .flatMapToDouble(contrast -> contrast.pValue().stream())
            .findFirst();
    return new Split(model.solution().groups().size(), pValue);
  }

  private static List<String> row(String id, List<Split> splits) {
    double[] pValues =
        splits.stream().flatMapToDouble(split -> split.pValue().stream()).sorted().toArray();
    List<String> quartiles =
        List.of(0.25, 0.5, 0.75).stream()
            .filter(share -> pValues.length > 0)
            .map(share -> Cells.fixed(Quantiles.at(pValues, share), 3))
            .toList();
    return List.of(
        Cells.id(id),
        Spread.of(splits, Split::groups).cell(2),
        Cells.percent((double) pValues.length / splits.size()),
        String.join(", ", quartiles),
        Cells.percent((double) Quantiles.below(pValues, 0.05) / splits.size()));
  }
}
