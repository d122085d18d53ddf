package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.study.PaperRuns.Grid;

/** Varies what the paper leaves unsaid, to see which choice gives the figures that it prints. */
record GridStudy(Plan plan, PaperRuns runs) {
  private record Row(String id, Example example, Estimator estimator, int bicConstant) {}

  /** MCP and SCAD with c = 5, where the start of the grid decides K. */
  Table concave() {
    Table table =
        new Table(
            "grid",
            "Case",
            "Whole grid",
            "From 0.15",
            "From 0.2",
            "From 0.25",
            "From 0.3",
            "Paper");
    List<Row> rows = new ArrayList<>(exampleOne(Estimator.CONCAVE, 5));
    rows.addAll(exampleFour(Estimator.CONCAVE));
    for (Row row : rows) {
      add(
          table,
          row,
          Stream.of(Grid.WHOLE, Grid.FROM_015, Grid.FROM_020, Grid.FROM_025, Grid.FROM_030)
              .map(grid -> cell(row, row.estimator(), grid))
              .toList());
    }
    return table;
  }

  /** Weighted L1, where the end of the grid and the source of the weights decide. */
  Table weighted() {
    List<Row> rows = new ArrayList<>(exampleOne(Estimator.WEIGHTED, 10));
    rows.addAll(exampleOne(Estimator.WEIGHTED, 5));
    return l1("grid-l1", rows, "Weights on residuals", Estimator::withWeightsOnResiduals);
  }

  /** Truncated L1, where the end of the grid and the point at which ADMM stops decide. */
  Table truncated() {
    return l1(
        "grid-truncated",
        exampleFour(Estimator.TRUNCATED),
        Estimator.FEW_ITERATIONS + " iterations",
        Estimator::stoppedEarly);
  }

  private Table l1(String id, List<Row> rows, String variant, UnaryOperator<Estimator> change) {
    Table table = new Table(id, "Case", "As stated", "Up to 0.5", variant, "Both", "Paper");
    for (Row row : rows) {
      List<String> variants = new ArrayList<>();
      for (Estimator estimator : List.of(row.estimator(), change.apply(row.estimator()))) {
        variants.add(cell(row, estimator, Grid.WHOLE));
        variants.add(cell(row, estimator, Grid.UP_TO_050));
      }
      add(table, row, variants);
    }
    return table;
  }

  private List<Row> exampleOne(List<Estimator> estimators, int c) {
    List<Row> rows = new ArrayList<>();
    for (Estimator estimator : estimators) {
      for (double alpha : Example.ALPHAS) {
        String id = "ex1-c" + c + "-" + estimator.name() + "-" + alpha;
        rows.add(new Row(id, Example.twoGroups(alpha), estimator, c));
      }
    }
    return rows.stream().filter(row -> plan.includes(row.id())).toList();
  }

  private List<Row> exampleFour(List<Estimator> estimators) {
    List<Row> rows = new ArrayList<>();
    for (Example example : Example.THREE_GROUPS) {
      for (Estimator estimator : estimators) {
        rows.add(new Row("ex4-" + example.name() + "-" + estimator.name(), example, estimator, 5));
      }
    }
    return rows.stream().filter(row -> plan.includes(row.id())).toList();
  }

  private static void add(Table table, Row row, List<String> variants) {
    List<String> cells = new ArrayList<>(List.of(Cells.id(row.id())));
    cells.addAll(variants);
    cells.add(means(Published.spreads(row.id())));
    table.add(cells);
  }

  /** K and the error of mu, in bold where both are within Monte Carlo error of the paper's. */
  private String cell(Row row, Estimator estimator, Grid grid) {
    List<Recovery> results = runs.of(row.example(), estimator, row.bicConstant(), grid);
    List<Spread> figures =
        List.of(Spread.of(results, Recovery::groups), Spread.of(results, Recovery::interceptError));
    boolean within = PaperStudy.distance(row.id(), figures) <= PaperStudy.MONTE_CARLO_ERROR;
    return within ? "**" + means(figures) + "**" : means(figures);
  }

  private static String means(List<Spread> figures) {
    return Cells.fixed(figures.get(0).mean(), 2) + ", " + Cells.fixed(figures.get(1).mean(), 3);
  }
}
