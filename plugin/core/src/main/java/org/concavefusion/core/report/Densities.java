package org.concavefusion.core.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.family.Family;

/**
 * The density that a refined solution gives each group's adjusted response, on the model's scale.
 * Slopes of its own and a changing spread make it differ from row to row, so it is an average. Like
 * the bars, it leaves out what lies at a floor or a ceiling.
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

  /** A row's predictors once it is adjusted, and where the limits then lie on the model's scale. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Moved(double[] predictors, double floor, double ceiling) {}

  static void write(Lines lines, int group, List<Row> rows, PageWriter out) throws IOException {
    Surface surface = lines.surface().orElseThrow();
    Family family = surface.family();
    Outcome outcome = surface.outcome();
    boolean alike =
        lines.differing().isEmpty()
            && surface.equation().spreadChanges().isEmpty()
            && !outcome.limited();
    int stride = alike ? Math.max(1, rows.size()) : 1 + rows.size() / MOST_ROWS;
    double floor = family.prepare(outcome.floor().orElse(Double.NaN));
    double ceiling = family.prepare(outcome.ceiling().orElse(Double.NaN));
    List<Moved> moved = new ArrayList<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < rows.size(); index += stride) {
      Row row = rows.get(index);
      double[] at = surface.predictors(group, row.terms());
      double shift = family.prepare(row.adjusted()) - family.prepare(row.response());
      at[Family.LOCATION] += shift;
      double reach = REACH * Math.sqrt(family.variance(at));
      if (Double.isFinite(at[Family.LOCATION] + reach)) {
        moved.add(new Moved(at, floor + shift, ceiling + shift));
        low = Math.min(low, family.mean(at) - reach);
        high = Math.max(high, family.mean(at) + reach);
      }
    }
    double step = (high - low) / (PLACES - 1);
    out.beginObject().name("from").number(low).name("step").number(step);
    out.name("values").beginList();
    for (double value : step > 0 ? average(family, moved, low, step) : new double[0]) {
      out.number(value);
    }
    out.endList();
    out.endObject();
  }

  private static double[] average(Family family, List<Moved> rows, double from, double step) {
    double[] places = new double[PLACES];
    Arrays.setAll(places, place -> from + place * step);
    double[][] at = new double[Family.WIDTH][PLACES];
    double[] one = new double[PLACES];
    double[] average = new double[PLACES];
    for (Moved row : rows) {
      for (int predictor = 0; predictor < at.length; predictor++) {
        Arrays.fill(at[predictor], row.predictors()[predictor]);
      }
      family.logDensity(places, at, PLACES, one);
      for (int place = 0; place < PLACES; place++) {
        // An absent limit is NaN, which no place lies beyond.
        boolean beyond = places[place] < row.floor() || places[place] > row.ceiling();
        average[place] += beyond ? 0 : Math.exp(one[place]) / rows.size();
      }
    }
    return average;
  }
}
