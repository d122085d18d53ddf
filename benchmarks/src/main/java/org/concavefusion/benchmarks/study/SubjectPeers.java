package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Output;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.rivals.Scratch;
import org.concavefusion.benchmarks.speed.SubjectSpeed;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.table.ResultTable;

/** Both methods beside flexmix and lcmm, on the first tables of {@link SubjectStudy}. */
final class SubjectPeers {
  private static final int TABLES = 5;

  /** Each table is fitted so often, and the quickest fit counts: that of compiled code. */
  private static final int REPEATS = 3;

  /** On more groups lcmm needs many minutes a table. */
  private static final int MOST_FOR_LCMM = 2;

  private static final String LARGE = "subjects-100000";

  private SubjectPeers() {}

  /** Each subject's group, and the processor time that finding them took. */
  private record Answer(List<Integer> groups, double seconds) {}

  /** The table; the peers' cells stay empty unless {@code withR}. */
  static Table table(Plan plan, boolean withR) throws IOException {
    Table table =
        new Table(
            "subjects-peers",
            "Case",
            "Default",
            "Paper's method",
            "flexmix: `stepFlexmix`",
            "lcmm: `hlme`, `gridsearch`");
    for (Visits visits : List.of(Visits.ONE_POPULATION, Visits.TWO_SLOPES, Visits.NINE_CLASSES)) {
      Cohort design = Cohort.of(visits);
      if (plan.includes(design.id())) {
        List<ResultTable> tables =
            IntStream.range(0, plan.samples(TABLES))
                .mapToObj(sample -> visits.table(plan.seedOf(design.id(), sample)))
                .toList();
        table.add(
            Cells.id(design.id()),
            cell(design, ours(tables, Method.REFINED)),
            cell(design, ours(tables, Method.PAPER)),
            withR ? cell(design, theirs("flexmix", visits, tables)) : "",
            withR && visits.groups() <= MOST_FOR_LCMM
                ? cell(design, theirs("lcmm", visits, tables))
                : "");
      }
    }
    if (plan.includes(LARGE)) {
      table.add(Cells.id(LARGE), SubjectSpeed.growth(), "", "", "");
    }
    return table;
  }

  private static List<Answer> ours(List<ResultTable> tables, Method method) {
    FitSettings settings = Visits.settings().method(method).build();
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    Model[] models = new Model[tables.size()];
    double[] seconds = new double[tables.size()];
    Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    for (int run = 0; run < REPEATS * models.length; run++) {
      int at = run % models.length;
      long start = clock.getCurrentThreadCpuTime();
      models[at] = Learner.fit(tables.get(at), settings, Job.silent());
      seconds[at] = Math.min(seconds[at], (clock.getCurrentThreadCpuTime() - start) / 1e9);
    }
    return IntStream.range(0, models.length)
        .mapToObj(
            at ->
                new Answer(
                    IntStream.of(SubjectStudy.groups(models[at], tables.get(at))).boxed().toList(),
                    seconds[at]))
        .toList();
  }

  /** No answers without R or the package. It tries up to two groups more than there are. */
  private static List<Answer> theirs(String peer, Visits design, List<ResultTable> tables)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "Rscript",
                Output.root().resolve("benchmarks/r/subjects.R").toString(),
                peer,
                Integer.toString(design.groups() + 2),
                design == Visits.ONE_POPULATION ? "~time" : "~1"));
    try (Scratch scratch = Scratch.create()) {
      for (ResultTable table : tables) {
        command.add(write(table, scratch.folder().resolve(command.size() + ".csv")).toString());
      }
      Process process;
      try {
        process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
      } catch (IOException e) {
        System.err.println("Skipping " + peer + ": there is no Rscript on the path.");
        return List.of();
      }
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(peer + " failed; R's message is above.");
      }
      return printed.lines().map(SubjectPeers::read).toList();
    }
  }

  private static Path write(ResultTable table, Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of("id,time,y"));
    table.rows().forEach(row -> lines.add(row.get(0) + "," + row.get(1) + "," + row.get(2)));
    return Files.write(file, lines);
  }

  private static Answer read(String line) {
    String[] words = line.strip().split(" ", -1);
    return new Answer(
        Arrays.stream(words).skip(1).map(Integer::valueOf).toList(), Double.parseDouble(words[0]));
  }

  private static String cell(Cohort design, List<Answer> answers) {
    if (answers.isEmpty()) {
      return "";
    }
    int right = 0;
    double rand = 0;
    double seconds = 0;
    for (Answer answer : answers) {
      int[] found = answer.groups().stream().mapToInt(Integer::intValue).toArray();
      right += IntStream.of(found).distinct().count() == design.groups() ? 1 : 0;
      rand += Agreement.adjustedRand(design.truth(found.length), found) / answers.size();
      seconds += answer.seconds() / answers.size();
    }
    return right
        + " of "
        + answers.size()
        + (design.groups() > 1 ? "; " + Cells.fixed(rand, 3) : "")
        + "; "
        + Cells.fixed(seconds, seconds < 1 ? 3 : 1)
        + " s";
  }
}
