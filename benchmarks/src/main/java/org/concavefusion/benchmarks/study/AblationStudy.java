package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.method.DefaultMethod;
import org.concavefusion.core.method.Sources;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Refinement.Source;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.proposal.Pilots;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;

/** The default method with each source of candidates switched off in turn. */
final class AblationStudy {
  /** Samples of each of the study's cases, which are many. */
  private static final int SAMPLES = 5;

  /** Larger tables are searched on a sample, so they would add only time. */
  private static final int MOST_ROWS = 10_000;

  private AblationStudy() {}

  private record Result(int groups, double agreement, double seconds) {}

  /** Takes the folder of public tables; without it, only simulated ones are used. */
  static Table table(Plan plan, Path real) throws IOException {
    Table table =
        new Table(
            "ablation",
            "Switched off",
            "Same K",
            "Right K",
            "Time",
            "Public: same K",
            "Public: ARI",
            "Public: time");
    Map<String, Sources> variants = new LinkedHashMap<>();
    variants.put("off-nothing", Sources.ALL);
    variants.put("off-all-but-fusion", Sources.ALL.without(Source.SPLIT, Source.SHIFT));
    variants.put("off-fusion", Sources.ALL.without(Source.FUSION));
    variants.put("off-splits", Sources.ALL.without(Source.SPLIT));
    variants.put("off-shifts", Sources.ALL.without(Source.SHIFT));
    variants.put("off-curved-pilot", Sources.ALL.without(Pilots.Kind.CURVES));
    variants.put("off-ends-pilot", Sources.ALL.without(Pilots.Kind.ENDS));
    variants.put("off-fan-pilot", Sources.ALL.without(Pilots.Kind.FAN));
    if (variants.keySet().stream().noneMatch(plan::includes)) {
      return table;
    }
    List<Labelled> simulated = simulated(plan);
    List<Labelled> published = Files.isDirectory(real) ? Labelled.read(real) : List.of();
    List<Sources> all = List.copyOf(variants.values());
    List<List<Result>> onSimulated = run(simulated, all, plan);
    List<List<Result>> onPublished = run(published, all, plan);
    System.err.println(simulated.size() + " simulated and " + published.size() + " public tables");
    List<String> names = List.copyOf(variants.keySet());
    for (int index = 0; index < all.size(); index++) {
      int at = index;
      long right =
          IntStream.range(0, simulated.size())
              .filter(one -> onSimulated.get(one).get(at).groups() == simulated.get(one).groups())
              .count();
      table.add(
          Cells.id(names.get(at)),
          same(onSimulated, at),
          Cells.percent((double) right / simulated.size()),
          time(onSimulated, at),
          published.isEmpty() ? "" : same(onPublished, at),
          published.isEmpty()
              ? ""
              : Cells.fixed(
                  Spread.of(onPublished, results -> results.get(at).agreement()).mean(), 3),
          published.isEmpty() ? "" : time(onPublished, at));
    }
    return table;
  }

  private static String same(List<List<Result>> results, int at) {
    return Cells.percent(
        Spread.of(results, one -> one.get(at).groups() == one.get(0).groups() ? 1 : 0).mean());
  }

  private static String time(List<List<Result>> results, int at) {
    return Cells.fixed(
        Spread.of(results, one -> one.get(at).seconds()).mean()
            / Spread.of(results, one -> one.get(0).seconds()).mean(),
        2);
  }

  private static List<Labelled> simulated(Plan plan) {
    List<Labelled> tables = new ArrayList<>();
    for (int index = 0; index < plan.samples(SAMPLES); index++) {
      for (Case row :
          Stream.of(Cases.groups(), Cases.oneGroup(), Cases.slopes())
              .flatMap(List::stream)
              .toList()) {
        if (row.rows() <= MOST_ROWS) {
          Sample sample = row.draw(plan.seedOf(row.series(), index));
          tables.add(new Labelled(sample.design(), row.settings().build(), sample.truth()));
        }
      }
      for (Awkward design : Awkward.ALL) {
        if (design.groups() > 1) {
          tables.add(Labelled.of(design, 400, plan.seedOf(design.name(), index)));
        }
      }
    }
    return tables;
  }

  /**
   * By table and variant. The variants take turns on each table, so a busy machine slows all alike.
   */
  private static List<List<Result>> run(List<Labelled> tables, List<Sources> variants, Plan plan) {
    return Job.of(Monitor.SILENT, plan.threads())
        .map(
            tables.size(),
            at -> variants.stream().map(sources -> fit(tables.get(at), sources)).toList());
  }

  private static Result fit(Labelled table, Sources sources) {
    long start = System.nanoTime();
    Findings findings = DefaultMethod.fit(table.design(), table.settings(), sources, Job.silent());
    double seconds = (System.nanoTime() - start) / 1e9;
    Solution solution = findings.solutions().get(findings.choice().solution());
    int[] labels =
        Scorer.of(table.design().encoding(), solution, findings.wildDistance())
            .groups(table.design());
    return new Result(
        solution.groups().size(), Agreement.adjustedRand(labels, table.truth()), seconds);
  }
}
