package org.concavefusion.core.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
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
    List<Solution> solutions = many(1 + random.nextInt(3), this::solution);
    int chosen = random.nextInt(solutions.size());
    int points = 1 + random.nextInt(3);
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

  private Solution solution() {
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
        many(random.nextInt(3), this::text));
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
