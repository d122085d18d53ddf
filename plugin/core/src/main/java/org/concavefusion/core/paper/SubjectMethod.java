package org.concavefusion.core.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.estimation.Estimation;
import org.concavefusion.core.estimation.KnownGroups;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.proposal.OwnEffects;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Solver;

/**
 * The paper's method on subjects. Their own effects are fused, each point's groups are taken as
 * known in a linear mixed model, and the modified BIC picks a point. In it n counts the subjects,
 * and the deviance over n stands for {@code log(RSS/n)}, from which it differs by a constant where
 * each subject is one row.
 */
final class SubjectMethod {
  /** Every pair of so many subjects, and a mixed model for each point, take a few seconds. */
  private static final int SAMPLE = 500;

  /** A point with more groups is fitted only if they were asked for, or it is the only one. */
  private static final int FITTED_GROUPS = 20;

  /** The rounds in which a sample's groups are carried over to all subjects, at most. */
  private static final int ROUNDS = 3;

  private final Design design;
  private final FitSettings settings;
  private final Ground ground;
  private final List<SubjectPath> paths = new ArrayList<>();

  /** By path and point, the index of its partition, or -1. */
  private final List<int[]> links = new ArrayList<>();

  /** By partition, the first point that has it, and that converged if any did. */
  private final List<Refinement.Origin> origins = new ArrayList<>();

  private final List<Solution> solutions = new ArrayList<>();
  private final List<IntUnaryOperator> groups = new ArrayList<>();

  private SubjectMethod(Design design, FitSettings settings, Job job) {
    this.design = design;
    this.settings = settings;
    job.progress(0, "Preparing the search");
    Design sample =
        design.units() > SAMPLE && settings.fusion().solver() != Solver.EXACT
            ? Ground.samples(design, settings.seed(), job.quiet()).apply(SAMPLE)
            : design;
    ground = Ground.of(design, sample, List.of(Measurement.NORMAL), job.quiet()).get(0);
  }

  static Findings fit(Design design, FitSettings settings, Job job) {
    SubjectMethod method = new SubjectMethod(design, settings, job);
    method.fuse(job.part(0, 0.6));
    method.estimate(job.part(0.6, 0.9));
    return method.findings(job.part(0.9, 1));
  }

  private void fuse(Job job) {
    List<OwnEffects> all = OwnEffects.of(ground, job.quiet());
    Map<List<Integer>, Integer> seen = new HashMap<>();
    for (OwnEffects effects : all) {
      Job part = job.part((double) paths.size() / all.size(), (paths.size() + 1.0) / all.size());
      SubjectPath path = SubjectPath.of(effects, settings, part);
      int[] linked = new int[path.trace().size()];
      paths.add(path);
      Arrays.setAll(linked, point -> link(paths.size() - 1, point, seen));
      links.add(linked);
    }
  }

  private int link(int path, int point, Map<List<Integer>, Integer> seen) {
    Trace trace = paths.get(path).trace();
    int most = settings.fusion().lambda().isPresent() ? FitSettings.GROUP_LIMIT : FITTED_GROUPS;
    // With more groups than half the subjects, nothing is left to show how subjects differ.
    if (trace.groups(point) > Math.max(1, Math.min(most, ground.recorded().units() / 2))
        && trace.groups(point) != settings.groups().orElse(0)) {
      return -1;
    }
    List<Integer> partition = Arrays.stream(renumbered(trace.labels(point))).boxed().toList();
    Refinement.Origin origin = new Refinement.Origin(Refinement.Source.FUSION, path, point);
    int index = seen.computeIfAbsent(partition, key -> origins.size());
    if (index == origins.size()) {
      origins.add(origin);
    } else if (converged(origin) && !converged(origins.get(index))) {
      origins.set(index, origin);
    }
    return index;
  }

  private Trace traceOf(Refinement.Origin origin) {
    return paths.get(origin.path()).trace();
  }

  private boolean converged(Refinement.Origin origin) {
    return traceOf(origin).converged(origin.point());
  }

  /** The same groups, numbered from zero as they first occur. */
  private static int[] renumbered(int[] labels) {
    Map<Integer, Integer> numbers = new HashMap<>();
    return Arrays.stream(labels)
        .map(label -> numbers.computeIfAbsent(label, key -> numbers.size()))
        .toArray();
  }

  private void estimate(Job job) {
    job.progress(0, "Comparing the points of the path");
    Design sample = ground.recorded();
    record Fitted(KnownGroups known, Solution solution) {}
    for (Fitted fitted :
        job.map(
            origins.size(),
            at -> {
              Refinement.Origin origin = origins.get(at);
              int count = traceOf(origin).groups(origin.point());
              KnownGroups known =
                  new KnownGroups(
                      ground, sample, traceOf(origin).labels(origin.point()), job.quiet());
              double criterion =
                  -2 * known.logLikelihood() / sample.units()
                      + Estimator.charge(
                          sample.encoding(), sample.units(), count, settings.bicConstant());
              return new Fitted(
                  known,
                  known.solution(verdict(criterion, count, origin), Optional.empty(), job.quiet()));
            })) {
      solutions.add(fitted.solution());
      groups.add(fitted.known()::groupOf);
    }
  }

  private static Estimation.Verdict verdict(double criterion, int count, Refinement.Origin origin) {
    Evidence evidence = count > 1 ? Evidence.TENTATIVE : Evidence.NONE;
    return new Estimation.Verdict(criterion, Optional.empty(), List.of(), 0, evidence, origin);
  }

  /** The solution with the lowest criterion among those of an eligible number of groups. */
  private Optional<Integer> best(IntPredicate eligible) {
    return IntStream.range(0, solutions.size())
        .filter(at -> eligible.test(solutions.get(at).groups().size()))
        .boxed()
        .min(Comparator.comparingDouble(at -> solutions.get(at).criterion()));
  }

  private InputException noAnswer() {
    NavigableSet<Integer> counts = new TreeSet<>();
    paths.forEach(path -> counts.addAll(LambdaSearch.counts(path.trace())));
    if (settings.fusion().lambda().isEmpty() && settings.groups().isPresent()) {
      return LambdaSearch.none(counts, settings.groups().getAsInt());
    }
    return settings.groups().isPresent()
        ? LambdaSearch.notAtLambda(
            paths.get(0).trace().lambda(0), counts.first(), settings.groups().getAsInt())
        : new InputException(
            "The fusion leaves at least "
                + Words.count(counts.first(), "subgroup")
                + " among "
                + Words.count(ground.recorded().units(), "subject")
                + ", too many to estimate. Set a larger lambda, or use the default method (refined).");
  }

  private Findings findings(Job job) {
    OptionalInt asked = settings.groups();
    int chosen = best(count -> count == asked.orElse(count)).orElseThrow(this::noAnswer);
    Design sample = ground.recorded();
    int found = solutions.get(chosen).groups().size();
    double bound = solutions.get(chosen).criterion() + PaperMethod.CLOSE / sample.units();
    OptionalInt runnerUp =
        best(count -> asked.isEmpty() && count != found).stream()
            .mapToInt(Integer::intValue)
            .filter(at -> solutions.get(at).criterion() < bound)
            .findAny();
    if (sample != design) {
      complete(chosen, job);
    }
    List<SolutionPath> stored = new ArrayList<>();
    for (SubjectPath path : paths) {
      int[] linked = links.get(stored.size());
      stored.add(
          path.stored(
              sample.panel().orElseThrow(),
              point -> linked[point] < 0 ? OptionalInt.empty() : OptionalInt.of(linked[point]),
              solutions,
              groups,
              chosen));
    }
    Refinement.Origin origin = origins.get(chosen);
    return new Findings(
        solutions,
        stored,
        new Choice(
            chosen,
            origin.path(),
            origin.point(),
            Cautions.onAnswer(
                design.encoding(), traceOf(origin), origin.point(), solutions.get(chosen))),
        runnerUp,
        0,
        Double.POSITIVE_INFINITY,
        LeastSquares.fit(design, job.quiet()).baseline(),
        Cautions.onSubjects(
            design.units(),
            paths.stream().map(SubjectPath::trace).toList(),
            settings.fusion().maxIterations()));
  }

  /** Carries a solution over to all subjects: likeliest group and refit, in turn. */
  private void complete(int index, Job job) {
    Solution sampled = solutions.get(index);
    Refinement refinement = sampled.refinement().orElseThrow();
    Panel panel = design.panel().orElseThrow();
    int[] labels = likeliest(Scorer.of(design.encoding(), refinement.equation()), job);
    KnownGroups known = new KnownGroups(ground, design, labels, job.quiet());
    for (int round = 1; round < ROUNDS; round++) {
      job.progress((double) round / ROUNDS, "Assigning all subjects");
      int[] before = labels;
      labels = likeliest(Scorer.of(design.encoding(), known.equation()), job);
      if (Arrays.equals(before, labels)) {
        break;
      }
      known = new KnownGroups(ground, design, labels, job.quiet());
    }
    int count = Arrays.stream(labels).max().orElseThrow() + 1;
    solutions.set(
        index,
        known.solution(
            verdict(sampled.criterion(), count, refinement.origin()),
            Optional.of(refinement.compared()),
            job.quiet()));
    Map<String, Integer> byName = new HashMap<>();
    for (int subject = 0; subject < panel.count(); subject++) {
      byName.put(panel.name(subject), known.groupOf(subject));
    }
    Panel drawn = ground.recorded().panel().orElseThrow();
    groups.set(index, subject -> byName.get(drawn.name(subject)));
  }

  private int[] likeliest(Scorer scorer, Job job) {
    Panel panel = design.panel().orElseThrow();
    double[] terms = new double[design.terms()];
    int[] labels = new int[panel.count()];
    for (int subject = 0; subject < labels.length; subject++) {
      job.checkCancelled();
      labels[subject] = scorer.score(design, panel.from(subject), terms).group();
    }
    return renumbered(labels);
  }
}
