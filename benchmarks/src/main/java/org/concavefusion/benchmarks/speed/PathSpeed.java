package org.concavefusion.benchmarks.speed;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concavefusion.benchmarks.results.Output;
import org.concavefusion.benchmarks.rivals.Scratch;
import org.concavefusion.benchmarks.speed.Ratio.Side;
import org.concavefusion.core.admm.PairLoopBenchmark;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.path.FusionPath;
import org.concavefusion.core.path.Start;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.FusionSettings;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Scenario;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The exact solver on 1,000 rows of the paper's Example 1. */
final class PathSpeed {
  /** The environment variable that names the R library in which RSAVS is installed. */
  private static final String LIBRARY = "RSAVS_LIBRARY";

  /** The path stops at one group, which it reaches at the twentieth of this many steps. */
  private static final int STEPS = 26;

  private static final int REPEATS = 3;

  private final Design design = Scenario.twoGroups(1).draw(1000, 1).design();
  private final FusionSettings settings = exact().steps(STEPS).build().fusion();

  private static FitSettings.Builder exact() {
    return FitSettings.of("y").solver(Solver.EXACT);
  }

  /** The time per pair in the middle of the lambda grid, by JMH. */
  Ratio pairLoop() {
    Options options =
        new OptionsBuilder()
            .include(PairLoopBenchmark.class.getName())
            .param("lambda", "0.3")
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Double> seconds = new HashMap<>();
    try {
      for (RunResult run : new Runner(options).run()) {
        seconds.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult().getScore() / 1e9);
      }
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH could not run the pair loop.", e);
    }
    Side tuned = new Side("pair loop, per pair", seconds.get("tuned"));
    return Ratio.faster(tuned, new Side("plain twin", seconds.get("plain")), 4, "", true);
  }

  /** The same path on two threads and on one. */
  Ratio twoCores() {
    Side one = new Side("one thread", fastest(settings, 1));
    return Ratio.faster(
        new Side("exact path, two threads", fastest(settings, 2)), one, 1.6, "", true);
  }

  /**
   * One thread each, from the same start and with the same lambdas. RSAVS holds mean absolute
   * residuals to the tolerance, which is looser than our root mean squares, so our solver is
   * stopped where RSAVS stops. The time under our own rule is given too.
   */
  Optional<Ratio> rsavs() {
    String library = System.getenv(LIBRARY);
    if (library == null) {
      System.err.println("Skipping RSAVS: set " + LIBRARY + " to the R library that holds it.");
      return Optional.empty();
    }
    Trace path = trace(settings, 1);
    double ownRule = fastest(settings, 1);
    List<String> lines = runRsavs(library, path).lines().toList();
    double ours = 0;
    double theirs = 0;
    int same = 0;
    for (int point = 0; point < path.size(); point++) {
      double[] numbers =
          Arrays.stream(lines.get(point).split(" ")).mapToDouble(Double::parseDouble).toArray();
      int[] labels = Arrays.stream(numbers).skip(2).mapToInt(label -> (int) label - 1).toArray();
      FusionSettings stopped =
          exact()
              .lambda(path.lambda(point))
              .tolerance(Double.MIN_NORMAL)
              .maxIterations((int) numbers[1])
              .build()
              .fusion();
      ours += fastest(stopped, 1);
      theirs += numbers[0];
      same += Agreement.rand(labels, trace(stopped, 1).labels(0)) == 1 ? 1 : 0;
    }
    String what = path.size() + " lambdas (" + Ratio.time(ownRule) + " under our stricter rule)";
    Side rsavs = new Side("RSAVS (the same groups at " + same + ")", theirs);
    return Optional.of(
        Ratio.faster(new Side(what, ours), rsavs, 20, "the same groups", same == path.size()));
  }

  private String runRsavs(String library, Trace trace) {
    try (Scratch scratch = Scratch.create()) {
      Path table = scratch.folder().resolve("table");
      try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(table))) {
        for (int term = -1; term < design.terms(); term++) {
          for (double value : term < 0 ? design.response() : design.column(term)) {
            out.writeDouble(value);
          }
        }
      }
      double deviation = Vectors.deviation(LeastSquares.fit(design, Job.silent()).residuals());
      List<String> command = new ArrayList<>();
      command.add("Rscript");
      command.add(Output.root().resolve("benchmarks/r/rsavs.R").toString());
      command.add(library);
      command.add(table.toString());
      command.add(Integer.toString(design.rows()));
      command.add(Double.toString(settings.tolerance() * deviation));
      command.add(Integer.toString(settings.maxIterations()));
      for (int point = 0; point < trace.size(); point++) {
        command.add(Double.toString(trace.lambda(point)));
      }
      return Run.of(new ProcessBuilder(command), scratch.folder()).output();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Trace trace(FusionSettings fusion, int threads) {
    return FusionPath.trace(design, Start.leastSquares(), fusion, Job.of(Monitor.SILENT, threads));
  }

  private double fastest(FusionSettings fusion, int threads) {
    return MemorySpeed.fastest(REPEATS, () -> trace(fusion, threads));
  }
}
