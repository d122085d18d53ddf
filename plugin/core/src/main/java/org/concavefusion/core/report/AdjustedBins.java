package org.concavefusion.core.report;

import java.io.IOException;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Model;

/**
 * Counts every row, by group, in fine bins of the adjusted response: the response that the row
 * would have with the common covariates at their means. The page merges the bins for display. Their
 * range comes from the model, so one pass is enough and a wild value cannot stretch it.
 */
final class AdjustedBins {
  private static final int BINS = 2048;

  /** Standard deviations covered on each side of a group; a skewed group needs this many. */
  private static final double REACH = 8;

  /** A smaller group may be a wild value that the paper's method gave a group of its own. */
  private static final int SOLID_GROUP = 3;

  private final int firstCommon;
  private final double[] slopes;
  private final double[] means;
  private final int[][] counts;
  private final double from;
  private final double width;
  private long outside;

  AdjustedBins(Model model) {
    Encoding encoding = model.encoding();
    Lines lines = new Lines(model);
    firstCommon = encoding.differing();
    slopes = new double[encoding.terms().size()];
    means = new double[slopes.length];
    for (int term = firstCommon; term < slopes.length; term++) {
      slopes[term] = lines.coefficient(0, term).value();
      means[term] = encoding.terms().get(term).mean();
    }
    counts = new int[lines.groups()][];
    Range range = range(model, lines);
    from = range.low();
    width = (range.high() - range.low()) / BINS;
  }

  private record Range(double low, double high) {}

  private static Range range(Model model, Lines lines) {
    int largest = 0;
    for (int group = 0; group < lines.groups(); group++) {
      largest = Math.max(largest, model.solution().groups().get(group).size());
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int group = 0; group < lines.groups(); group++) {
      if (model.solution().groups().get(group).size() >= Math.min(SOLID_GROUP, largest)) {
        double spread = lines.deviation(group);
        for (int term = 0; term < model.encoding().differing(); term++) {
          double slope = lines.coefficient(group, term).value();
          spread += Math.abs(slope) * model.encoding().terms().get(term).spread();
        }
        low = Math.min(low, lines.centre(group) - REACH * spread);
        high = Math.max(high, lines.centre(group) + REACH * spread);
      }
    }
    // Room for tiny groups near the edge, and for rounding where the fit is exact.
    double least = Math.max(1e-12 * Math.max(Math.abs(low), Math.abs(high)), 1e-100);
    double room = Math.max((high - low) / 4, least);
    return new Range(low - room, high + room);
  }

  double adjust(double response, double[] terms) {
    double adjusted = response;
    for (int term = firstCommon; term < slopes.length; term++) {
      adjusted -= slopes[term] * (terms[term] - means[term]);
    }
    return adjusted;
  }

  void add(int group, double adjusted) {
    double position = (adjusted - from) / width;
    if (position >= 0 && position < BINS) {
      if (counts[group] == null) {
        counts[group] = new int[BINS];
      }
      counts[group][(int) position]++;
    } else {
      outside++;
    }
  }

  void write(PageWriter out) throws IOException {
    out.name("bins").beginObject().name("from").number(from).name("width").number(width);
    out.name("outside").whole(outside).name("counts").beginList();
    for (int[] group : counts) {
      out.beginList();
      for (int bin = 0; group != null && bin < BINS; bin++) {
        if (group[bin] > 0) {
          out.whole(bin).whole(group[bin]);
        }
      }
      out.endList();
    }
    out.endList();
    out.endObject();
  }
}
