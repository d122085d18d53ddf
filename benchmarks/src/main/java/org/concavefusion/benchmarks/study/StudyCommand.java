package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.concavefusion.benchmarks.results.Output;
import org.concavefusion.benchmarks.results.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run study}. */
@Command(name = "study", description = "Runs the simulation study behind docs/validation.md.")
public final class StudyCommand implements Callable<Integer> {
  @Mixin Output output = new Output();

  @Option(names = "--samples", paramLabel = "N", description = "At most N samples a row.")
  int samples = Integer.MAX_VALUE;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException {
    Plan plan = new Plan(output.filter(), OptionalInt.of(samples), seed, threads);
    for (Table table : tables(plan)) {
      output.publish(table, "validation.md");
    }
    return output.finish();
  }

  private static List<Table> tables(Plan plan) {
    return new ArrayList<>();
  }
}
