package org.concavefusion.benchmarks.speed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.rivals.Scratch;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.table.ResultTable;

/**
 * How the time grows with the subjects. A table is fitted and scored on one thread, in a JVM of its
 * own whose heap also holds the table.
 */
public final class SubjectSpeed {
  private static final int SUBJECTS = 100_000;
  private static final int ROWS_EACH = 10;

  private SubjectSpeed() {}

  /** Measures 100,000 subjects and a tenth of them, and says how they compare. */
  public static String growth() throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx1g",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            SubjectSpeed.class.getName());
    try (Scratch scratch = Scratch.create()) {
      return Run.of(command, scratch.folder()).output().strip();
    }
  }

  /** What that JVM runs. The first fit has the code compiled, and is not counted. */
  public static void main(String[] arguments) {
    seconds(SUBJECTS / 10);
    double tenth = Math.min(seconds(SUBJECTS / 10), seconds(SUBJECTS / 10));
    double whole = seconds(SUBJECTS);
    System.out.println(Ratio.time(whole) + ", " + Cells.fixed(whole / tenth, 1) + " times a tenth");
  }

  private static double seconds(int subjects) {
    ResultTable table = Visits.TWO_SLOPES.table(Tables.SEED, subjects, ROWS_EACH);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    var model = Learner.fit(table, Visits.settings().build(), Job.silent());
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    table.forEach(predictor::predict);
    double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
    if (model.solution().groups().size() != Visits.TWO_SLOPES.groups()) {
      throw new IllegalStateException("The two groups were missed among " + subjects + ".");
    }
    return seconds;
  }
}
