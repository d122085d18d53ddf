package org.concavefusion.benchmarks.speed;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.benchmarks.speed.Ratio.Side;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.simulation.Responses;

/**
 * How the fit grows with the rows for each kind of response, and how soon it notices a cancel. It
 * runs on one thread, in a JVM of its own whose heap also holds the table.
 */
public final class KindSpeed {
  /** A kind of response, with a design of {@link Responses} that has two groups. */
  record Kind(String name, String design) {}

  static final List<Kind> KINDS =
      List.of(
          new Kind("counts", "two-rates"),
          new Kind("yes-no", "two-chances"),
          new Kind("amounts", "two-amounts"),
          new Kind("times", "two-times"));

  private static final String HEAP = "2g";

  private final Tables tables;
  private final int rows;
  private final Map<Kind, Timing> timings = new HashMap<>();

  private record Timing(double tenth, double whole, double longestGap) {}

  KindSpeed(Tables tables) {
    this.tables = tables;
    rows = tables.rows(10_000_000);
  }

  Ratio growth(Kind kind) {
    Timing timing = timing(kind);
    return Ratio.slower(
        new Side("fit, " + Tables.words(rows) + ", `-Xmx" + HEAP + "`", timing.whole()),
        new Side(Tables.words(rows / 10), timing.tenth()),
        ProcessSpeed.LINEAR_GROWTH);
  }

  Ratio cancel() {
    Kind worst =
        KINDS.stream()
            .max(Comparator.comparingDouble(one -> timing(one).longestGap()))
            .orElseThrow();
    String what = "longest wait for a cancel in those four (" + worst.name() + ")";
    return Ratio.within(new Side(what, timing(worst).longestGap()), 1);
  }

  private Timing timing(Kind kind) {
    return timings.computeIfAbsent(kind, this::measure);
  }

  private Timing measure(Kind kind) {
    ProcessBuilder command = Run.java(HEAP, "", KindSpeed.class, kind.design(), rows);
    List<Double> figures =
        Run.of(command, tables.folder()).output().lines().map(Double::valueOf).toList();
    return new Timing(figures.get(0), figures.get(1), figures.get(2));
  }

  /** What that JVM runs. Takes the design and the rows, and prints the parts of a timing. */
  public static void main(String[] arguments) {
    Responses design = Responses.of(arguments[0]);
    int rows = Integer.parseInt(arguments[1]);
    DrawnTable tenth = new DrawnTable(design, rows / 10);
    System.out.println(MemorySpeed.fastest(2, () -> fit(design, tenth, new GapWatch())));
    DrawnTable whole = new DrawnTable(design, rows);
    GapWatch watch = new GapWatch();
    double seconds = MemorySpeed.fastest(1, () -> fit(design, whole, watch));
    double gap = watch.longestSeconds();
    System.out.println(seconds);
    System.out.println(gap);
  }

  private static void fit(Responses design, DrawnTable table, GapWatch watch) {
    Model model = Learner.fit(table, design.settings().build(), Job.of(watch, 1));
    int found = model.solution().groups().size();
    if (found != design.groups()) {
      throw new IllegalStateException(
          design.name() + " has " + design.groups() + " groups, but " + found + " were found.");
    }
  }
}
