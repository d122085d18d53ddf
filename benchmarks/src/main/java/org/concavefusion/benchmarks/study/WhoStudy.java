package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.rivals.EffectRival;
import org.concavefusion.benchmarks.rivals.EffectRival.Score;
import org.concavefusion.benchmarks.rivals.Rivals;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.effects.EffectSearch;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.model.Rules;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.Variation.Kind;
import org.concavefusion.core.model.Variations;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.rules.RuleSearch;
import org.concavefusion.core.screening.Screening;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Experiment;
import org.concavefusion.core.simulation.ManyColumns;
import org.concavefusion.core.table.ResultTable;

/** Effects that vary with known columns, their rules, and the selection in wide tables. */
final class WhoStudy {
  private static final int SAMPLES = 100;
  private static final int WIDE_SAMPLES = 50;
  private static final int SEX_SAMPLES = 20;
  private static final int TREE_SAMPLES = 20;
  private static final int FOREST_SAMPLES = 3;
  private static final int ROWS = 1000;

  private final Plan plan;
  private final Rivals.Mode rivals;
  private final Table table =
      new Table("who", "Case", "Figure", "Samples", "Here", "lmtree", "grf", "Target", "");

  /**
   * One trial.
   *
   * @param covered for each rule, whether its interval holds the mean effect of its rows
   */
  private record Outcome(Score score, boolean right, List<Boolean> covered) {}

  private WhoStudy(Plan plan, Rivals.Mode rivals) {
    this.plan = plan;
    this.rivals = rivals;
  }

  static Table table(Plan plan, Rivals.Mode rivals) throws IOException {
    WhoStudy study = new WhoStudy(plan, rivals);
    study.trial(Experiment.STEP, 0.15, "a rule of just v1 and v2", 0.85);
    study.trial(Experiment.HINGE, 0.2, "called smooth", 0.9);
    study.trial(Experiment.LINE, 0.15, "called smooth", 0.9);
    study.trial(Experiment.CONSTANT, 0.075, "no claim", 0.94);
    for (SexTrial trial : SexTrial.values()) {
      study.bySex(trial);
    }
    study.wide("wide-one", false);
    study.wide("wide-two", true);
    study.scaling();
    return study.table;
  }

  private void trial(Experiment experiment, double most, String answer, double least)
      throws IOException {
    String id = "effect-" + experiment.name().toLowerCase(Locale.ROOT);
    if (!plan.includes(id)) {
      return;
    }
    List<Outcome> outcomes = plan.repeat(id, SAMPLES, seed -> outcome(experiment, seed));
    List<List<Score>> scores =
        List.of(
            outcomes.stream().map(Outcome::score).toList(),
            rival(EffectRival.PARTYKIT, experiment, id, TREE_SAMPLES),
            rival(EffectRival.GRF, experiment, id, FOREST_SAMPLES));
    double[] errors = means(scores, Score::error);
    add(id, "error", outcomes.size(), fixed(errors, 3), Cells.fixed(most, 3), errors[0] <= most);
    addShare(id, answer, outcomes, Outcome::right, least);
    if (experiment == Experiment.STEP) {
      List<Boolean> covered = outcomes.stream().flatMap(one -> one.covered().stream()).toList();
      addShare(id + "-rules", "95% interval holds", covered, one -> one, 0.9);
      double[] times = means(scores, Score::seconds);
      boolean fastest = !(times[0] > times[1]) && !(times[0] > times[2]);
      if (!Double.isNaN(times[1])) {
        add(id + "-time", "processor seconds", outcomes.size(), fixed(times, 2), "least", fastest);
      }
    }
  }

  private List<Score> rival(EffectRival rival, Experiment experiment, String id, int usual)
      throws IOException {
    List<ResultTable> trials =
        IntStream.range(0, plan.samples(usual))
            .mapToObj(sample -> experiment.table(ROWS, plan.seedOf(id, sample)))
            .toList();
    return rivals == Rivals.Mode.RUN ? rival.scores(experiment, trials) : List.of();
  }

  private static double[] means(List<List<Score>> scores, ToDoubleFunction<Score> figure) {
    return scores.stream()
        .mapToDouble(all -> all.stream().mapToDouble(figure).average().orElse(Double.NaN))
        .toArray();
  }

  private static List<String> fixed(double[] values, int decimals) {
    return IntStream.range(0, values.length)
        .mapToObj(at -> Cells.fixed(values[at], decimals))
        .toList();
  }

  private void add(
      String id, String figure, int samples, List<String> values, String target, boolean met) {
    List<String> cells = new ArrayList<>(List.of(Cells.id(id), figure, Integer.toString(samples)));
    IntStream.range(0, 3).forEach(at -> cells.add(at < values.size() ? values.get(at) : ""));
    cells.addAll(List.of(target, Cells.verdict(met)));
    table.add(cells);
  }

  private <T> void addShare(
      String id, String figure, List<T> all, Predicate<T> good, double least) {
    double share = (double) all.stream().filter(good).count() / all.size();
    String name = id.matches("effect-[a-z]+") ? id + "-answer" : id;
    add(
        name,
        figure,
        all.size(),
        List.of(Cells.percent(share)),
        Cells.percent(least),
        share >= least);
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static Outcome outcome(Experiment experiment, long seed) {
    ResultTable trial = experiment.table(ROWS, seed);
    FitSettings settings = Experiment.settings().build();
    Job job = Job.silent();
    double start = seconds();
    Design design = DesignReader.read(trial, settings, job).design();
    Findings findings = Learner.fit(design, settings, job);
    Solution solution = findings.solutions().get(findings.choice().solution());
    Variations variations = EffectSearch.find(design, solution, settings, job);
    Rules rules = RuleSearch.find(design, solution, variations, settings, job);
    double seconds = seconds() - start;
    Scorer scorer = Scorer.of(design.encoding(), solution);
    double[][] terms = new double[ROWS][design.terms()];
    double[] truth = trial.rows().stream().mapToDouble(experiment::effect).toArray();
    double squares = 0;
    for (int row = 0; row < ROWS; row++) {
      design.loadRow(row, terms[row]);
      double effect = scorer.score(Double.NaN, terms[row]).expectedEffect(1);
      squares += Math.pow(effect + variations.departure(0, terms[row]) - truth[row], 2);
    }
    List<Boolean> covered = new ArrayList<>();
    for (Rule rule : rules.rules()) {
      double mean =
          IntStream.range(0, ROWS)
              .filter(row -> rule.where().holds(terms[row]))
              .mapToDouble(row -> truth[row])
              .average()
              .orElseThrow();
      rule.effects()
          .forEach(one -> covered.add(one.size().lower() <= mean && mean <= one.size().upper()));
    }
    Kind kind = variations.effects().get(0).kind();
    Set<String> named = Set.copyOf(variations.columns(design.encoding()));
    boolean right =
        switch (experiment) {
          case STEP -> kind == Kind.RULE && named.equals(Set.of("v1", "v2"));
          case HINGE, LINE -> kind == Kind.SMOOTH;
          case CONSTANT -> kind == Kind.ONE;
        };
    return new Outcome(
        new Score(Math.sqrt(squares / ROWS), seconds),
        right && solution.groups().size() == 1,
        covered);
  }

  private void bySex(SexTrial trial) {
    String id = "sex-" + trial.name().toLowerCase(Locale.ROOT);
    if (plan.includes(id)) {
      List<Boolean> right = plan.repeat(id, SEX_SAMPLES, seed -> bySex(trial.fit(2, 0, seed)));
      addShare(id, "one group, a rule of just sex", right, one -> one, 0.9);
    }
    String even = id + "-even";
    if (trial != SexTrial.MEASUREMENT && plan.includes(even)) {
      List<Boolean> claims =
          plan.repeat(even, SAMPLES, seed -> trial.fit(1, 1, seed).variations().any());
      addShare(even, "no claim", claims, claim -> !claim, 0.94);
    }
  }

  private static boolean bySex(Model model) {
    return model.solution().groups().size() == 1
        && model.variations().effects().get(0).kind() == Kind.RULE
        && model.variations().columns(model.encoding()).equals(List.of("sex"));
  }

  private void wide(String id, boolean grouped) {
    if (plan.includes(id)) {
      List<Boolean> right =
          plan.repeat(
              id, WIDE_SAMPLES, seed -> right(new ManyColumns(200, 1000, 1, grouped, seed)));
      addShare(id, "right groups, all five, at most two others", right, one -> one, 0.9);
    }
  }

  private static boolean right(ManyColumns wide) {
    FitSettings.Builder settings = FitSettings.of("y").covariates(wide.names());
    List<String> kept = Screening.select(wide, settings.build(), Job.silent()).covariates();
    Solution solution =
        Learner.fit(wide, settings.covariates(kept).build(), Job.silent()).solution();
    return solution.groups().size() == (wide.grouped() ? 2 : 1)
        && kept.containsAll(wide.names().subList(0, ManyColumns.RELEVANT))
        && kept.size() <= ManyColumns.RELEVANT + 2;
  }

  private void scaling() {
    String id = "wide-time";
    if (plan.includes(id)) {
      int samples = plan.samples(3);
      double[] times = new double[2];
      for (int sample = -1; sample < samples; sample++) {
        for (int size = 0; size < 2; size++) {
          double start = seconds();
          right(new ManyColumns(500, size == 0 ? 2000 : 20_000, 1, true, plan.seedOf(id, sample)));
          // The first round warms the compiler up.
          times[size] += sample < 0 ? 0 : seconds() - start;
        }
      }
      double ratio = times[1] / times[0];
      add(
          id,
          "20,000 columns against 2,000",
          samples,
          List.of(Cells.fixed(ratio, 1)),
          "12",
          ratio <= 12);
    }
  }
}
