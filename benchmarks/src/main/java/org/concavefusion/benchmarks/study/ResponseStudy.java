package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.rivals.Rival;
import org.concavefusion.benchmarks.rivals.Rivals;
import org.concavefusion.benchmarks.rivals.Scratch;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.Interval;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Responses;
import org.concavefusion.core.table.ResultTable;

/** The default method on counts, yes/no, amounts, times and limits, beside flexmix. */
final class ResponseStudy {
  private static final int SAMPLES = 100;
  private static final int COSTLY_SAMPLES = 30;
  private static final int RIVAL_SAMPLES = 10;

  /** The designs for which flexmix has a family, with its name in R. */
  private static final Map<String, String> IN_FLEXMIX =
      Map.of(
          "poisson",
          "poisson",
          "negative-binomial",
          "poisson",
          "zero-inflated",
          "poisson",
          "two-rates",
          "poisson",
          "trials",
          "binomial",
          "beta-binomial",
          "binomial",
          "two-chances",
          "binomial");

  private ResponseStudy() {}

  /**
   * @param covered whether the interval of x's coefficient holds the truth; empty for a wrong K
   */
  record Result(
      boolean right,
      boolean falselyClear,
      double rand,
      double bestRand,
      Optional<Boolean> covered) {}

  static Table table(Plan plan, Rivals.Mode rivals) throws IOException {
    Table table =
        new Table(
            "responses",
            "Case",
            "Rows",
            "Right K",
            "Clear, with too many groups",
            "Adjusted Rand (best)",
            "Slope covered",
            "flexmix: right K");
    for (Responses design : Responses.ALL) {
      String id = "kind-" + design.name();
      if (!plan.includes(id)) {
        continue;
      }
      List<Integer> sizes =
          design.rowsEach() > 1
              ? List.of(100 * design.rowsEach())
              : design.groups() > 1 ? List.of(400) : List.of(200, 2000);
      List<List<Result>> bySize =
          sizes.stream()
              .map(
                  rows ->
                      plan.repeat(
                          id + rows,
                          design.rowsEach() > 1 || rows > 400 ? COSTLY_SAMPLES : SAMPLES,
                          seed -> result(design, rows, seed)))
              .toList();
      List<Result> all = bySize.stream().flatMap(List::stream).toList();
      // A rating is rounded and cut off at both ends, so no model has its slope.
      double covered =
          design.name().equals("rating")
              ? Double.NaN
              : all.stream()
                  .flatMap(one -> one.covered().stream())
                  .mapToDouble(hit -> hit ? 1 : 0)
                  .average()
                  .orElse(Double.NaN);
      table.add(
          Cells.id(id),
          String.join("; ", sizes.stream().map(Words::whole).toList()),
          String.join(
              "; ",
              bySize.stream()
                  .map(results -> Cells.percent(mean(results, one -> one.right() ? 1 : 0)))
                  .toList()),
          Cells.percent(mean(all, one -> one.falselyClear() ? 1 : 0)),
          design.groups() == 1
              ? ""
              : Cells.fixed(mean(all, Result::rand), 3)
                  + " ("
                  + Cells.fixed(mean(all, Result::bestRand), 3)
                  + ")",
          Cells.percent(covered),
          rivals == Rivals.Mode.RUN
                  && IN_FLEXMIX.containsKey(design.name())
                  && Rival.FLEXMIX.isInstalled()
              ? Cells.percent(flexmix(plan, design, id + sizes.get(0), sizes.get(0)))
              : "");
    }
    return table;
  }

  private static double mean(List<Result> results, ToDoubleFunction<Result> value) {
    return results.stream().mapToDouble(value).average().orElseThrow();
  }

  static Result result(Responses design, int rows, long seed) {
    ResultTable table = design.table(rows, seed);
    Model model = Learner.fit(table, design.settings().build(), Job.silent());
    Solution solution = model.solution();
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    IntStream.Builder found = IntStream.builder();
    table.forEach(row -> found.add(predictor.predict(row).group()));
    boolean right = solution.groups().size() == design.groups();
    List<Equation.Piece> pieces = solution.refinement().orElseThrow().equation().location();
    Interval slope = Interval.of(pieces.get(1).in(0), model);
    return new Result(
        right,
        solution.groups().size() > design.groups() && solution.evidence() == Evidence.CLEAR,
        Agreement.adjustedRand(column(table, 4), found.build().toArray()),
        Agreement.adjustedRand(column(table, 4), column(table, 5)),
        Optional.of(slope.lower() <= Responses.SLOPE && Responses.SLOPE <= slope.upper())
            .filter(hit -> right));
  }

  private static int[] column(ResultTable table, int column) {
    return table.rows().stream().mapToInt(row -> (Integer) row.get(column)).toArray();
  }

  /** The share of the first samples in which flexmix's BIC picks the right number of groups. */
  private static double flexmix(Plan plan, Responses design, String series, int rows)
      throws IOException {
    try (Scratch scratch = Scratch.create()) {
      for (int sample = 0; sample < plan.samples(RIVAL_SAMPLES); sample++) {
        Files.write(
            scratch.folder().resolve(sample + ".txt"),
            design.table(rows, plan.seedOf(series, sample)).rows().stream()
                .map(row -> row.get(0) + " " + row.get(1) + " " + row.get(2))
                .toList());
      }
      Process r =
          Rival.FLEXMIX
              .command(
                  "responses.R",
                  List.of(IN_FLEXMIX.get(design.name()), scratch.folder().toString()))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String answers = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (r.onExit().join().exitValue() != 0) {
        throw new IOException("flexmix failed; R's message is above.");
      }
      return answers
          .lines()
          .mapToDouble(line -> Integer.parseInt(line.strip()) == design.groups() ? 1 : 0)
          .average()
          .orElseThrow();
    }
  }
}
