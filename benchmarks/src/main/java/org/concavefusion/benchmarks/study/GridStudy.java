package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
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

  /** The L1 penalties, where the end of the grid and the source of the weights decide. */
  Table l1() {
    Table table =
        new Table(
            "grid-l1", "Case", "As stated", "Up to 0.5", "Weights on residuals", "Both", "Paper");
    List<Row> rows = new ArrayList<>(exampleOne(Estimator.WEIGHTED, 10));
    rows.addAll(exampleOne(Estimator.WEIGHTED, 5));
    rows.addAll(exampleFour(Estimator.TRUNCATED));
    for (Row row : rows) {
      Estimator stated = row.estimator();
      Estimator changed = stated.withWeightsOnResiduals();
      boolean weighted = Estimator.WEIGHTED.contains(stated);
      add(
          table,
          row,
          List.of(
              cell(row, stated, Grid.WHOLE),
              cell(row, stated, Grid.UP_TO_050),
              weighted ? cell(row, changed, Grid.WHOLE) : "",
              weighted ? cell(row, changed, Grid.UP_TO_050) : ""));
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
