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
  private static final long PAGE_SEED = 1;

  /** The study's parts, in the order of the page. */
  enum Part {
    PAPER,
    GROUPS,
    ONE,
    SLOPES,
    FORM,
    SUBJECTS,
    RESPONSES,
    WHO,
    UNCERTAINTY,
    TEST,
    ABLATION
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
  long seed = PAGE_SEED;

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

  @Option(
      names = "--real",
      paramLabel = "DIR",
      description = "The public tables, as docs/validation.md describes them.")
  Path real = Output.root().resolveSibling("shared/real");

  @Override
  public Integer call() throws IOException {
    if (samples < 1) {
      System.err.println("--samples must be at least 1, but it is " + samples + ".");
      return 2;
    }
    if (output.writes() && (samples < Integer.MAX_VALUE || seed != PAGE_SEED)) {
      System.err.println(
          "The page holds the whole study with its own seed, so --write cannot be used with"
              + " --samples or another --seed.");
      return 2;
    }
    Plan plan = new Plan(output.filter(), OptionalInt.of(samples), seed, threads);
    Rivals rivals = new Rivals(mode, cache, threads);
    for (Part part : parts) {
      run(part, plan, rivals);
    }
    return output.finish();
  }

  private void run(Part part, Plan plan, Rivals rivals) throws IOException {
    DefaultStudy study = new DefaultStudy(plan, rivals);
    switch (part) {
      case PAPER -> {
        PaperRuns runs = new PaperRuns(plan);
        PaperStudy paper = new PaperStudy(plan, rivals, runs);
        GridStudy grids = new GridStudy(plan, runs);
        Table first = paper.exampleOne();
        output.publish(first, first.part("ex1-c10-mcp", "ex1-c10-scad"), "validation.md");
        output.print(paper.bias());
        output.print(ExampleThree.table(plan));
        output.print(paper.exampleFour());
        output.print(grids.concave());
        output.print(grids.weighted());
        output.print(grids.truncated());
        output.print(Cleveland.table(plan, cleveland));
      }
      case GROUPS -> publish(study.groups());
      case ONE -> publish(study.oneGroup());
      case SLOPES -> publish(study.slopes());
      case FORM -> publish(FormStudy.table(plan));
      case SUBJECTS -> {
        output.publish(SubjectStudy.table(plan), "subjects.md");
        output.publish(SubjectPeers.table(plan, mode == Rivals.Mode.RUN), "subjects.md");
      }
      case RESPONSES -> output.publish(ResponseStudy.table(plan, mode), "responses.md");
      case WHO -> output.publish(WhoStudy.table(plan, mode), "who-is-who.md");
      case UNCERTAINTY -> {
        for (Table table : UncertaintyStudy.tables(plan)) {
          publish(table);
        }
      }
      case ABLATION -> publish(AblationStudy.table(plan, real));
      case TEST -> publish(GroupTestStudy.table(plan));
    }
  }

  private void publish(Table table) throws IOException {
    output.publish(table, "validation.md");
  }
}
