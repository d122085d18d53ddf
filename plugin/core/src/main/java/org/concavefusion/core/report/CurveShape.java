package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;

/** Puts the course of a spline into words. */
final class CurveShape {
  private static final int STEPS = 60;

  /** A turn counts where the curve comes back by this share of its whole height. */
  private static final double TURN = 0.1;

  /** One part of a curve is called steeper than another from this ratio of their rises. */
  private static final double STEEPER = 1.5;

  private CurveShape() {}

  /** What the response does as the term rises: "rises until about 45, and then falls". */
  static String of(Encoding encoding, Surface surface, int term) {
    List<Double> knots =
        surface.pieces(term).stream()
            .map(Equation.Piece::basis)
            .filter(Basis::curved)
            .findFirst()
            .orElseThrow()
            .knots();
    double low = knots.get(0);
    double step = (knots.get(knots.size() - 1) - low) / STEPS;
    double[] heights = new double[STEPS + 1];
    Arrays.setAll(heights, at -> surface.expected(0, term, low + at * step));
    List<Integer> ends = stretches(heights);
    String first = heights[ends.get(1)] > heights[ends.get(0)] ? "rises" : "falls";
    if (ends.size() == 2) {
      return first + steepness(heights);
    }
    String second = first.equals("rises") ? "falls" : "rises";
    if (ends.size() > 3) {
      return first + " and " + second + " in turn";
    }
    boolean dated =
        encoding.covariates().get(encoding.terms().get(term).covariate()).dates().isPresent();
    double round = Math.pow(10, Math.floor(Math.log10(2 * step)));
    double turn = round * Math.rint((low + ends.get(1) * step) / round);
    return first
        + (dated ? " at first" : " until about " + Words.number(turn))
        + ", and then "
        + second;
  }

  /** The places between which the curve runs one way, small wiggles aside. */
  private static List<Integer> stretches(double[] heights) {
    int lowest = 0;
    int highest = 0;
    double least =
        TURN
            * (Arrays.stream(heights).max().orElseThrow()
                - Arrays.stream(heights).min().orElseThrow());
    List<Integer> ends = new ArrayList<>();
    int direction = 0;
    for (int at = 1; at < heights.length; at++) {
      lowest = heights[at] < heights[lowest] ? at : lowest;
      highest = heights[at] > heights[highest] ? at : highest;
      if (direction <= 0 && heights[at] - heights[lowest] > least) {
        ends.add(lowest);
        direction = 1;
        highest = at;
      } else if (direction >= 0 && heights[highest] - heights[at] > least) {
        ends.add(highest);
        direction = -1;
        lowest = at;
      }
    }
    ends.add(direction > 0 ? highest : lowest);
    return direction == 0 ? List.of(0, STEPS) : ends;
  }

  private static String steepness(double[] heights) {
    double sign = Math.signum(heights[STEPS] - heights[0]);
    double[] rises = new double[3];
    Arrays.setAll(rises, at -> sign * (heights[(at + 1) * STEPS / 3] - heights[at * STEPS / 3]));
    if (rises[1] > STEEPER * Math.max(rises[0], rises[2])) {
      return " most steeply in the middle of its range";
    }
    if (rises[0] > STEEPER * Math.max(rises[2], 0) && rises[0] > rises[1]) {
      return " steeply at first, and then more slowly";
    }
    return rises[2] > STEEPER * Math.max(rises[0], 0) && rises[2] > rises[1]
        ? " slowly at first, and then more steeply"
        : " unevenly";
  }
}
