package org.concavefusion.core.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.settings.ResponseKind;

/**
 * Counts every row, by group, in fine bins of the adjusted response: the response that the row
 * would have with the common covariates at their means. The page merges the bins for display. Their
 * range comes from the model, so one pass is enough and a wild value cannot stretch it. The bins
 * are even on the model's scale.
 */
final class AdjustedBins {
  private static final int BINS = 2048;

  /** Standard deviations covered on each side of a group; a skewed group needs this many. */
  private static final double REACH = 8;

  /** A spread that changes is taken to reach so many times its typical size. */
  private static final double CHANGING_SPREAD = 2;

  /** The same for a response that starts at zero, and the width of a bin of shares. */
  private static final double LONG_TAIL = 30;

  private static final double SHARE_STEP = 0.05;

  /** A smaller group may be a wild value that the paper's method gave a group of its own. */
  private static final int SOLID_GROUP = 3;

  private final Optional<Surface> bent;
  private final boolean logScale;
  private final int[] differing;
  private final double[] centres;
  private final double[] held;
  private final double[] slopes;
  private final double[] means;
  private final double[][] counts;
  private final double from;
  private final double width;
  private final boolean measured;
  private final Outcome outcome;
  private final boolean amount;
  private double outside;
  private double heaped;

  AdjustedBins(Model model) {
    Encoding encoding = model.encoding();
    Lines lines = new Lines(model);
    bent = lines.bent();
    logScale = lines.logScale();
    measured = lines.measured();
    outcome = encoding.outcome();
    amount = bent.filter(fitted -> fitted.family().kind() == ResponseKind.AMOUNT).isPresent();
    differing = lines.differing().stream().mapToInt(Integer::intValue).toArray();
    centres = IntStream.range(0, lines.groups()).mapToDouble(lines::centre).toArray();
    slopes = new double[encoding.terms().size()];
    means = new double[slopes.length];
    for (int term = 0; term < slopes.length; term++) {
      slopes[term] = lines.differs(term) ? 0 : lines.coefficient(0, term).value();
      means[term] = encoding.terms().get(term).mean();
    }
    held = means.clone();
    counts = new double[lines.groups()][];
    Range range = measured ? range(model, lines) : fromZero(model);
    from = range.low();
    width = (range.high() - range.low()) / BINS;
  }

  private record Range(double low, double high) {}

  private Range range(Model model, Lines lines) {
    int largest = 0;
    for (int group = 0; group < lines.groups(); group++) {
      largest = Math.max(largest, model.solution().groups().get(group).size());
    }
    boolean changing =
        lines.surface().filter(fitted -> !fitted.equation().spreadChanges().isEmpty()).isPresent();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int group = 0; group < lines.groups(); group++) {
      if (model.solution().groups().get(group).size() >= Math.min(SOLID_GROUP, largest)) {
        double centre = onScale(centres[group]);
        double spread = lines.deviation(group) * (changing ? CHANGING_SPREAD : 1);
        for (int term : differing) {
          double step = model.encoding().terms().get(term).spread();
          spread +=
              bent.isPresent()
                  ? Math.max(
                      Math.abs(
                          onScale(bent.get().expected(group, term, means[term] + step)) - centre),
                      Math.abs(
                          onScale(bent.get().expected(group, term, means[term] - step)) - centre))
                  : Math.abs(lines.coefficient(group, term).value()) * step;
        }
        low = Math.min(low, centre - REACH * spread);
        high = Math.max(high, centre + REACH * spread);
      }
    }
    // Room for tiny groups near the edge, and for rounding where the fit is exact.
    double least = Math.max(1e-12 * Math.max(Math.abs(low), Math.abs(high)), 1e-100);
    double room = Math.max((high - low) / 4, least);
    return new Range(low - room, high + room);
  }

  /**
   * Other responses are drawn as they are, in bins that do not part a whole number or a round
   * share.
   */
  private Range fromZero(Model model) {
    Family family = bent.orElseThrow().family();
    double highest = Arrays.stream(centres).max().orElseThrow();
    double step =
        family.link() == Family.Link.LOGIT
            ? SHARE_STEP
            : LONG_TAIL * (highest + (outcome.sized() ? highest : model.solution().sigma())) / BINS;
    step = family.ruler().isPresent() && !outcome.sized() ? Math.ceil(step) : step;
    double from = family.ruler().isEmpty() ? 0 : outcome.sized() ? -step / 2 : -0.5;
    return new Range(from, from + BINS * step);
  }

  private double onScale(double response) {
    return logScale ? Math.log(response) : response;
  }

  /** A row's adjusted response, in the response's own units. */
  double adjust(Prediction row) {
    if (!measured) {
      return bent.orElseThrow().perUnit(row.response(), row.known());
    }
    double[] terms = row.terms();
    if (bent.isPresent()) {
      for (int term : differing) {
        held[term] = terms[term];
      }
      double expected =
          differing.length == 0 ? centres[row.group()] : bent.get().expected(row.group(), held);
      return bent.get().moved(row.response(), row.predictionUnder(row.group()), expected);
    }
    double adjusted = row.response();
    for (int term = 0; term < slopes.length; term++) {
      adjusted -= slopes[term] * (terms[term] - means[term]);
    }
    return adjusted;
  }

  /**
   * Rows at a limit have no value to adjust, and an amount's zeros would swamp its small values.
   */
  void add(Prediction row, double adjusted) {
    int group = row.group();
    double weight = row.weight();
    double position = (onScale(adjusted) - from) / width;
    if (amount ? row.response() == 0 : outcome.seen(row.response()) != Outcome.SEEN) {
      heaped += weight;
    } else if (position >= 0 && position < BINS) {
      if (counts[group] == null) {
        counts[group] = new double[BINS];
      }
      counts[group][(int) position] += weight;
    } else {
      outside += weight;
    }
  }

  /** Takes what turns the weights into rows. */
  void write(PageWriter out, double scale) throws IOException {
    out.name("bins").beginObject().name("from").number(from).name("width").number(width);
    out.name("heaped").whole(Math.round(scale * heaped));
    out.name("outside").whole(Math.round(scale * outside)).name("counts").beginList();
    for (double[] group : counts) {
      out.beginList();
      for (int bin = 0; group != null && bin < BINS; bin++) {
        if (group[bin] > 0) {
          double rows = scale * group[bin];
          if (rows == Math.rint(rows)) {
            out.whole(bin).whole((long) rows);
          } else {
            out.whole(bin).number(rows);
          }
        }
      }
      out.endList();
    }
    out.endList();
    out.endObject();
  }
}
