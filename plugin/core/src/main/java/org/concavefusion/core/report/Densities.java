package org.concavefusion.core.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.family.Family;

/**
 * The density that a refined solution gives each group's adjusted response, on the model's scale.
 * Slopes of its own and a changing spread make it differ from row to row, so it is an average.
 */
final class Densities {
  private static final int PLACES = 200;
  private static final int MOST_ROWS = 150;

  /** Standard deviations that are traced beyond the outermost rows' means. */
  private static final double REACH = 5;

  private Densities() {}

  /** A row of a group. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Row(double[] terms, double response, double adjusted) {}

  static void write(Lines lines, int group, List<Row> rows, PageWriter out) throws IOException {
    Surface surface = lines.surface().orElseThrow();
    Family family = surface.family();
    boolean alike = lines.differing().isEmpty() && surface.equation().spreadChanges().isEmpty();
    int stride = alike ? Math.max(1, rows.size()) : 1 + rows.size() / MOST_ROWS;
    List<double[]> predictors = new ArrayList<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < rows.size(); index += stride) {
      Row row = rows.get(index);
      double[] at = surface.predictors(group, row.terms());
      at[Family.LOCATION] += family.prepare(row.adjusted()) - family.prepare(row.response());
      double reach = REACH * Math.sqrt(family.variance(at));
      if (Double.isFinite(at[Family.LOCATION] + reach)) {
        predictors.add(at);
        low = Math.min(low, family.mean(at) - reach);
        high = Math.max(high, family.mean(at) + reach);
      }
    }
    double step = (high - low) / (PLACES - 1);
    out.beginObject().name("from").number(low).name("step").number(step);
    out.name("values").beginList();
    for (double value : step > 0 ? average(family, predictors, low, step) : new double[0]) {
      out.number(value);
    }
    out.endList();
    out.endObject();
  }

  private static double[] average(Family family, List<double[]> rows, double from, double step) {
    double[] places = new double[PLACES];
    Arrays.setAll(places, place -> from + place * step);
    double[][] at = new double[Family.WIDTH][PLACES];
    double[] one = new double[PLACES];
    double[] average = new double[PLACES];
    for (double[] row : rows) {
      for (int predictor = 0; predictor < at.length; predictor++) {
        Arrays.fill(at[predictor], row[predictor]);
      }
      family.logDensity(places, at, PLACES, one);
      for (int place = 0; place < PLACES; place++) {
        average[place] += Math.exp(one[place]) / rows.size();
      }
    }
    return average;
  }
}
