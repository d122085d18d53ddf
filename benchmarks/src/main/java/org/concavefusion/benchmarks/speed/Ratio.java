package org.concavefusion.benchmarks.speed;

import java.util.List;
import org.concavefusion.benchmarks.results.Cells;

/**
 * One row of the speed table, as its cells.
 *
 * @param measured our side
 * @param beside what it is compared with, measured in the same run
 */
record Ratio(String measured, String beside, String ratio, String target, String result) {
  /** A figure with what it belongs to. */
  record Side(String what, double seconds) {
    String cell() {
      return what + ": " + time(seconds);
    }
  }

  /** Ours must be that many times as fast, and another condition must hold. */
  static Ratio faster(Side ours, Side other, double least, String condition, boolean holds) {
    double ratio = other.seconds() / ours.seconds();
    return new Ratio(
        ours.cell(),
        other.cell(),
        Cells.fixed(ratio, 1) + " times as fast",
        "at least " + plain(least) + (condition.isEmpty() ? "" : ", " + condition),
        Cells.verdict(ratio >= least && holds));
  }

  /** Ours may take at most that many times as long; NaN where there is no target. */
  static Ratio slower(Side ours, Side other, double most) {
    double ratio = ours.seconds() / other.seconds();
    boolean judged = !Double.isNaN(most);
    return new Ratio(
        ours.cell(),
        other.cell(),
        Cells.fixed(ratio, 1) + " times as long",
        judged ? "at most " + plain(most) : "",
        judged ? Cells.verdict(ratio <= most) : "");
  }

  /** Ours must stay under a time. */
  static Ratio within(Side ours, double seconds) {
    return new Ratio(
        ours.cell(), "", "", "under " + time(seconds), Cells.verdict(ours.seconds() < seconds));
  }

  List<String> cells(String row) {
    return List.of(Cells.id(row), measured, beside, ratio, target, result);
  }

  /** Three significant digits in a fitting unit. */
  static String time(double seconds) {
    String[] units = {"s", "ms", "µs", "ns"};
    int unit = 0;
    double value = seconds;
    for (; value < 1 && unit < units.length - 1; unit++) {
      value *= 1000;
    }
    return Cells.fixed(value, value >= 100 ? 0 : value >= 10 ? 1 : 2) + " " + units[unit];
  }

  private static String plain(double target) {
    return Cells.fixed(target, target == Math.rint(target) ? 0 : 1);
  }
}
