package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.RowSource;

/** A table with the model that the Learner fits to it. */
record Fitted(RowSource table, Model model) {
  static final String RESPONSE = "</script><script>console.error('ran')</script><!--";
  static final String NUMBER = "<img src=x onerror=console.error('ran')> \"&amp;\u2028\\";
  static final String CATEGORY = "a_very_long_größe_名前_😀_".repeat(8);
  static final String LEVEL = "<b>bold</b> </style>";

  static Fitted of(RowSource table, FitSettings.Builder settings) {
    return new Fitted(table, Learner.fit(table, settings.build(), Job.silent()));
  }

  static Fitted of(Scenario scenario, int rows) {
    return of(scenario.stream(rows, 1), scenario.settings());
  }

  static Fitted of(Formed formed) {
    return new Fitted(formed.table(), formed.model());
  }

  /**
   * Two groups of 60 rows in the given units, with awkward names, a text covariate, and a last row
   * without a response.
   */
  static Fitted awkward(double origin, double unit) {
    SplittableRandom random = new SplittableRandom(1);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 120; row++) {
      double x = random.nextGaussian();
      double y = 6 * (row % 2) + x + row % 3 + 0.5 * random.nextGaussian();
      rows.add(
          List.of(origin + unit * y, origin + unit * x, List.of("a", LEVEL, "c").get(row % 3)));
    }
    rows.add(Arrays.asList(null, origin, "a"));
    List<Column> columns =
        List.of(
            new Column(RESPONSE, ColumnType.NUMBER),
            new Column(NUMBER, ColumnType.NUMBER),
            new Column(CATEGORY, ColumnType.TEXT));
    return of(
        new ResultTable(columns, rows),
        FitSettings.of(RESPONSE).covariates(List.of(NUMBER, CATEGORY)));
  }

  /** Sixty rows whose response is x plus the given offset. */
  static Fitted line(IntToDoubleFunction offset, FitSettings.Builder settings) {
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 60; row++) {
      double x = row / 2 / 10.0;
      rows.add(List.of(x + offset.applyAsDouble(row), x));
    }
    List<Column> columns =
        List.of(new Column("y", ColumnType.NUMBER), new Column("x", ColumnType.NUMBER));
    return of(new ResultTable(columns, rows), settings.covariates(List.of("x")));
  }

  /** The report, with the row keys Row0, Row1 and so on. */
  String report(Host host) {
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    ReportCollector collector = ReportCollector.of(model, predictor.subjects());
    int[] row = {0};
    table.forEach(cells -> collector.add("Row" + row[0]++, predictor.predict(cells)));
    return Pages.report(new PageData(collector.finish().json()), host);
  }

  int size(int group) {
    return model.solution().groups().get(group).size();
  }
}
