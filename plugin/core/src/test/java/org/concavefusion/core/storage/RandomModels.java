package org.concavefusion.core.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.table.ColumnType;

/** Consistent models of any shape, filled with the numbers and text that are hardest to store. */
final class RandomModels {
  private static final double[] ODD = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    -0.0,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    2e23,
    1.0
  };
  private static final String[] PIECES = {
    "a", "\"", "\\", "\n", "\0", "é", "\ud83d\udc27", "\ud83d", "</script>", "+inf", " "
  };

  private final Random random;
  private Encoding encoding;

  private RandomModels(long seed) {
    random = new Random(seed);
  }

  static Model of(long seed) {
    return new RandomModels(seed).model();
  }

  private <T> List<T> many(int count, Supplier<T> item) {
    return Stream.generate(item).limit(count).toList();
  }

  private <T> T one(T[] values) {
    return values[random.nextInt(values.length)];
  }

  private double any() {
    return random.nextBoolean()
        ? ODD[random.nextInt(ODD.length)]
        : Double.longBitsToDouble(random.nextLong());
  }

  private double finite() {
    double value = any();
    return Double.isFinite(value) ? value : random.nextGaussian();
  }

  private String text() {
    return String.join("", many(random.nextInt(4), () -> one(PIECES)));
  }

  private List<Estimate> estimates(int count) {
    return many(count, () -> new Estimate(finite(), any()));
  }

  private OptionalInt maybe(int bound) {
    return random.nextBoolean() ? OptionalInt.of(random.nextInt(bound)) : OptionalInt.empty();
  }

  private Model model() {
    encoding = encoding();
    int points = 1 + random.nextInt(3);
    List<Solution> solutions = many(1 + random.nextInt(3), () -> solution(points));
    int chosen = random.nextInt(solutions.size());
    List<SolutionPath> paths =
        many(
            1 + random.nextInt(2),
            () ->
                new SolutionPath(
                    text(),
                    random.nextBoolean(),
                    many(points, () -> point(solutions.size())),
                    many(3, () -> random.nextInt(solutions.get(chosen).groups().size()))));
    Findings findings =
        new Findings(
            solutions,
            paths,
            new Choice(
                chosen, random.nextInt(paths.size()), random.nextInt(points), many(1, this::text)),
            maybe(solutions.size()),
            random.nextInt(9),
            random.nextBoolean() ? Double.POSITIVE_INFINITY : Math.abs(finite()),
            new Baseline(estimates(encoding.terms().size() + 1), any(), any(), any()),
            many(2, this::text));
    return new Model(
        text(),
        settings(),
        encoding,
        (1L << 40) + random.nextInt(9),
        random.nextInt(1000),
        many(2, this::text),
        findings);
  }

  private FitSettings settings() {
    FitSettings.Builder settings =
        FitSettings.of(text())
            .covariates(many(2, this::text))
            .slopes(many(1, this::text))
            .interceptDiffers(random.nextBoolean())
            .method(one(Method.values()))
            .errors(one(Errors.values()))
            .penalty(one(PenaltyKind.values()))
            .solver(one(Solver.values()))
            .maxGroups(2 + random.nextInt(9))
            .bicConstant(1 + random.nextDouble())
            .confidence(0.5 + random.nextDouble() / 3)
            .seed(random.nextLong())
            .concavity(3 + random.nextDouble())
            .stepWeight(1 + random.nextDouble())
            .weightDecay(random.nextDouble())
            .steps(2 + random.nextInt(9))
            .tolerance(0.1 + random.nextDouble())
            .maxIterations(1 + random.nextInt(99));
    if (random.nextBoolean()) {
      settings
          .groups(1 + random.nextInt(9))
          .truncation(1 + random.nextDouble())
          .lambda(1 + random.nextDouble())
          .bins(8 + random.nextInt(99));
    }
    return settings.build();
  }

  private Encoding encoding() {
    List<Covariate> covariates = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (int index = 0, count = random.nextInt(4); index < count; index++) {
      ColumnType type = ColumnType.values()[random.nextInt(4)];
      List<String> levels =
          type == ColumnType.TEXT ? List.of("a" + text(), "b" + text()) : List.of();
      covariates.add(new Covariate("c" + index + text(), type, levels));
      terms.add(new Term(text(), index, levels.stream().skip(1).findFirst(), finite(), finite()));
    }
    int differing = random.nextInt(terms.size() + 1);
    return new Encoding(
        text(), covariates, terms, differing, differing == 0 || random.nextBoolean());
  }

  private Solution solution(int points) {
    int groups = 1 + random.nextInt(3);
    int side = random.nextBoolean() ? groups * encoding.ownCount() : 0;
    int membership = random.nextBoolean() ? 1 : encoding.terms().size() + 1;
    return new Solution(
        many(
            groups,
            () ->
                new Group(
                    random.nextInt(99),
                    estimates(encoding.ownCount()),
                    Math.abs(finite()),
                    many(membership, this::any))),
        estimates(encoding.commonCount()),
        one(ErrorShape.values()),
        many(side * side, this::any),
        any(),
        any(),
        any(),
        random.nextInt(999),
        any(),
        any(),
        random.nextBoolean() ? Optional.of(text()) : Optional.empty(),
        random.nextBoolean() ? Optional.of(fused(groups)) : Optional.empty(),
        many(random.nextInt(3), this::text),
        random.nextBoolean() ? Optional.of(refinement(groups, points)) : Optional.empty());
  }

  private Refinement refinement(int groups, int points) {
    int terms = encoding.terms().size();
    Family family = Families.ALL.get(random.nextInt(Families.ALL.size()));
    Equation equation =
        new Equation(
            family.name(),
            IntStream.range(0, family.predictors())
                .mapToObj(predictor -> part(groups, predictor == Family.SPREAD))
                .toList(),
            part(groups, false),
            many(groups, this::any),
            many(terms, this::span),
            any(),
            List.of(),
            family.kind(),
            any());
    List<Integer> differing =
        IntStream.range(0, terms)
            .filter(term -> term < encoding.differing() || random.nextBoolean())
            .boxed()
            .toList();
    int own = differing.size() + (encoding.interceptDiffers() ? 1 : 0);
    int side = random.nextBoolean() ? groups * own : 0;
    return new Refinement(
        equation,
        new Refinement.Effects(
            differing,
            many(groups, () -> estimates(terms + 1)),
            many(side * side, this::any),
            estimates(groups),
            many(groups, this::any),
            many(groups, this::any)),
        figures(),
        figures(),
        any(),
        one(Evidence.values()),
        new Refinement.Origin(one(Refinement.Source.values()), 0, random.nextInt(points)),
        Optional.empty(),
        Optional.of("rows are alike").filter(reason -> random.nextBoolean()));
  }

  private Equation.Span span() {
    double[] ends = {finite(), finite()};
    return new Equation.Span(
        Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]), random.nextBoolean());
  }

  private Refinement.Figures figures() {
    return new Refinement.Figures(
        random.nextInt(999), any(), random.nextInt(99), any(), random.nextInt(99));
  }

  private Equation.Part part(int groups, boolean takesSums) {
    List<Basis> bases = new ArrayList<>(List.of(Basis.CONSTANT));
    int terms = encoding.terms().size();
    for (int term = 0; term < terms; term++) {
      double low = 0.1 + random.nextDouble();
      switch (random.nextInt(5)) {
        case 0 -> bases.add(Basis.of(Basis.Kind.STRAIGHT, term));
        case 1 -> bases.add(Basis.of(Basis.Kind.LOG, term, low, 2.0));
        case 2 -> bases.add(Basis.of(Basis.Kind.SPLINE, term, -low, low, 2.0));
        case 3 -> bases.add(Basis.of(Basis.Kind.BOUNDED, term, -low, low));
        default -> {}
      }
    }
    if (takesSums && random.nextBoolean()) {
      bases.add(new Basis(Basis.Kind.BOUNDED, -1, many(terms, this::finite), List.of(-1.0, 1.0)));
    }
    return new Equation.Part(
        bases.stream()
            .map(basis -> new Equation.Piece(basis, estimates(random.nextBoolean() ? 1 : groups)))
            .toList());
  }

  private FusedGroups fused(int groups) {
    Map<Long, Integer> exceptions = new HashMap<>();
    many(random.nextInt(5), random::nextLong)
        .forEach(key -> exceptions.put(key, random.nextInt(groups)));
    if (random.nextBoolean()) {
      return new FusedGroups(List.of(), List.of(), List.of(), exceptions);
    }
    return new FusedGroups(
        many(encoding.terms().size(), this::finite),
        many(2, this::finite).stream().sorted().toList(),
        many(3, () -> random.nextInt(groups)),
        exceptions);
  }

  private PathPoint point(int solutions) {
    int groups = 1 + random.nextInt(3);
    return new PathPoint(
        finite(),
        random.nextInt(99),
        random.nextBoolean(),
        any(),
        maybe(solutions),
        many(groups, () -> random.nextInt(99)),
        many(groups, () -> many(encoding.ownCount(), this::any)),
        many(3, () -> random.nextInt(groups)));
  }
}
