package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.concavefusion.benchmarks.results.Output;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.rivals.Rivals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run study}. */
@Command(
    name = "study",
    description = "Runs the simulation study behind docs/validation.md.",
    sortOptions = false)
public final class StudyCommand implements Callable<Integer> {
  /** The study's parts, in the order of the page. */
  enum Part {
    PAPER,
    GROUPS,
    ONE,
    SLOPES,
    UNCERTAINTY
  }

  @Option(
      names = "--part",
      split = ",",
      paramLabel = "PART",
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  List<Part> parts = List.of(Part.values());

  @Mixin Output output = new Output();

  @Option(names = "--samples", paramLabel = "N", description = "At most N samples a row.")
  int samples = Integer.MAX_VALUE;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--rivals",
      paramLabel = "MODE",
      description = "RUN R where its answer is not cached (default), use CACHED answers, or NONE.")
  Rivals.Mode mode = Rivals.Mode.RUN;

  @Option(names = "--cache", paramLabel = "DIR", description = "Default: benchmarks/target/rivals.")
  Path cache = Output.root().resolve("benchmarks/target/rivals");

  @Option(
      names = "--cleveland",
      paramLabel = "FILE",
      description = "The Cleveland table, as docs/validation.md describes it.")
  Path cleveland = Output.root().resolveSibling("shared/data/cleveland-fitted.csv");

  @Override
  public Integer call() throws IOException {
    if (samples < 1) {
      System.err.println("--samples must be at least 1, but it is " + samples + ".");
      return 2;
    }
    Plan plan = new Plan(output.filter(), OptionalInt.of(samples), seed, threads);
    Rivals rivals = new Rivals(mode, cache);
    for (Part part : parts) {
      for (Table table : tables(part, plan, rivals)) {
        output.publish(table, "validation.md");
      }
    }
    return output.finish();
  }

  private List<Table> tables(Part part, Plan plan, Rivals rivals) throws IOException {
    PaperStudy paper = new PaperStudy(plan, rivals);
    DefaultStudy study = new DefaultStudy(plan, rivals);
    return switch (part) {
      case PAPER ->
          List.of(
              paper.exampleOne(),
              paper.bias(),
              ExampleThree.table(plan),
              paper.exampleFour(),
              Cleveland.table(plan, cleveland));
      case GROUPS -> List.of(study.groups());
      case ONE -> List.of(study.oneGroup());
      case SLOPES -> List.of(study.slopes());
      case UNCERTAINTY -> UncertaintyStudy.tables(plan);
    };
  }
}
