package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** Tables of y on x (1 to 10) and z (standard normal), each of which calls for one form. */
public enum Formed {
  ONE_LINE(1, (group, x, z, e) -> 3 + 2 * x - z + e),
  TWO_LINES(2, (group, x, z, e) -> 8 * group + 2 * x - z + e),
  LOG_SCALE(2, (group, x, z, e) -> Math.exp(1 + 2 * group + 0.2 * x + 0.3 * z + 0.3 * e)),
  LOG_LOG(2, (group, x, z, e) -> Math.exp(6 + 1.5 * group - 2 * Math.log(x) + 0.3 * z + 0.15 * e)),
  SPLINE(2, (group, x, z, e) -> 9 * group + 0.5 * (x - 5) * (x - 5) - z + e - 6),
  OWN_SLOPES(2, (group, x, z, e) -> 12 * group + (1 + 2 * group) * x - z + e - 8),
  LOG_OWN_SLOPES(2, (group, x, z, e) -> Math.exp(2 * group + (0.1 + 0.2 * group) * x + 0.2 * e)),
  GROWING_SPREAD(2, (group, x, z, e) -> 20 * group + 2 * x - z + 0.25 * Math.exp(0.25 * x) * e - 9),
  SKEWED(2, (group, x, z, e) -> 20 * group + 2 * x - z + (e > 0 ? 2.5 * e : 0.5 * e) - 9);

  public static final int ROWS = 600;
  public static final List<Column> COLUMNS =
      Stream.of("y", "x", "z").map(name -> new Column(name, ColumnType.NUMBER)).toList();

  private interface Truth {
    double response(int group, double x, double z, double error);
  }

  private final int groups;
  private final Truth truth;
  private Model model;

  Formed(int groups, Truth truth) {
    this.groups = groups;
    this.truth = truth;
  }

  public ResultTable table(int rows, long seed) {
    Random random = new Random(seed);
    List<List<Object>> cells = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      double x = 1 + 9 * random.nextDouble();
      double z = random.nextGaussian();
      cells.add(List.of(truth.response(row % groups, x, z, random.nextGaussian()), x, z));
    }
    return new ResultTable(COLUMNS, cells);
  }

  /** The rows that {@link #model} is learned from; row i is of group i modulo their number. */
  public ResultTable table() {
    return table(ROWS, 1);
  }

  public static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(List.of("x", "z")).maxGroups(4);
  }

  public synchronized Model model() {
    if (model == null) {
      model = Learner.fit(table(), settings().build(), Job.silent());
    }
    return model;
  }

  public Equation equation() {
    return model().solution().refinement().orElseThrow().equation();
  }

  /** A table of one row; the response may be null. */
  public static ResultTable row(Double y, double x, double z) {
    return new ResultTable(COLUMNS, List.of(Arrays.<Object>asList(y, x, z)));
  }
}
