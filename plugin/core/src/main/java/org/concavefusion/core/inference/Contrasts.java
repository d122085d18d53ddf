package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.inference.Contrast.Kind;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;

/** Decides which comparisons a solution with several groups gets, and adjusts each family. */
final class Contrasts {
  /** Pairs grow with the square of the groups, of which the paper's method can give hundreds. */
  private static final int MOST_PAIRED = 20;

  private final Solution solution;
  private final int groups;
  private final List<Integer> paired;
  private final List<Wald.Terms> termSets;
  private final List<Double> covariance;
  private final Wald wald;

  /** Sets of weights that are tested together. */
  private record Question(String name, List<double[]> weights) {}

  Contrasts(Encoding encoding, Solution solution, double confidence) {
    this.solution = solution;
    groups = solution.groups().size();
    paired = bySize(solution).stream().limit(MOST_PAIRED).sorted().toList();
    List<Integer> terms = new ArrayList<>(encoding.interceptDiffers() ? List.of(-1) : List.of());
    terms.addAll(solution.differingTerms(encoding));
    termSets = termSets(encoding, terms);
    // Only a refinement has the effects that were found to differ, beside those that were named.
    Optional<Refinement.Effects> effects = solution.refinement().map(Refinement::effects);
    covariance = effects.map(Refinement.Effects::covariance).orElse(solution.covariance());
    List<List<Estimate>> own = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      own.add(
          effects.isPresent()
              ? pick(effects.get().lines().get(group), terms)
              : solution.groups().get(group).own());
    }
    wald = new Wald(own, covariance, solution.degreesOfFreedom(), confidence);
  }

  private static List<Estimate> pick(List<Estimate> line, List<Integer> terms) {
    return terms.stream().map(term -> line.get(term + 1)).toList();
  }

  /** The groups, the largest first. */
  static List<Integer> bySize(Solution solution) {
    return IntStream.range(0, solution.groups().size())
        .boxed()
        .sorted(Comparator.comparingInt(group -> -solution.groups().get(group).size()))
        .toList();
  }

  /** Each own coefficient alone, then the effects together, then those with the intercept. */
  private static List<Wald.Terms> termSets(Encoding encoding, List<Integer> terms) {
    List<Integer> all = IntStream.range(0, terms.size()).boxed().toList();
    List<Integer> effects = all.stream().filter(own -> terms.get(own) >= 0).toList();
    List<Wald.Terms> sets = new ArrayList<>();
    for (int own : all) {
      sets.add(new Wald.Terms(encoding.name(terms.get(own)), List.of(own)));
    }
    if (effects.size() > 1) {
      sets.add(new Wald.Terms("All effects jointly", effects));
    }
    if (!effects.isEmpty() && encoding.interceptDiffers()) {
      sets.add(new Wald.Terms("Intercept and effects jointly", all));
    }
    return sets;
  }

  /**
   * Every contrast, kind by kind and within that term by term.
   *
   * @param restInflation the factor on the variance when all but the largest group count as one
   */
  List<Contrast> all(List<Weights> typed, double restInflation) {
    List<Question> pairs = new ArrayList<>();
    for (int low = 0; low < paired.size(); low++) {
      for (int high : paired.subList(low + 1, paired.size())) {
        String name = Group.name(high) + " - " + Group.name(paired.get(low));
        pairs.add(new Question(name, List.of(difference(high, paired.get(low)))));
      }
    }
    List<Contrast> contrasts = new ArrayList<>(family(Kind.PAIR, pairs, 1));
    contrasts.addAll(
        family(Kind.LARGEST_AGAINST_REST, List.of(largestAgainstRest()), restInflation));
    contrasts.addAll(family(Kind.TYPED, typed.stream().map(Contrasts::question).toList(), 1));
    if (groups > 2 && groups == paired.size()) {
      List<double[]> steps = IntStream.range(1, groups).mapToObj(k -> difference(k, 0)).toList();
      contrasts.addAll(family(Kind.ALL_GROUPS, List.of(new Question("Any difference", steps)), 1));
    }
    return contrasts;
  }

  private double[] difference(int plus, int minus) {
    double[] weights = new double[groups];
    weights[plus] = 1;
    weights[minus] = -1;
    return weights;
  }

  private Question largestAgainstRest() {
    int largest = bySize(solution).get(0);
    double[] weights = new double[groups];
    Arrays.fill(weights, -1.0 / (groups - 1));
    weights[largest] = 1;
    return new Question(Group.name(largest) + " - mean of the others", List.of(weights));
  }

  private static Question question(Weights typed) {
    double[] weights = typed.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new Question(typed.name(), List.of(weights));
  }

  private List<Contrast> family(Kind kind, List<Question> questions, double inflation) {
    List<Contrast> family = new ArrayList<>();
    for (Wald.Terms terms : termSets) {
      List<Contrast> tests =
          questions.stream()
              .map(
                  question ->
                      wald.test(kind, question.name(), question.weights(), terms, inflation))
              .toList();
      double[] adjusted =
          Holm.adjust(tests.stream().mapToDouble(test -> test.pValue().orElse(1)).toArray());
      for (int at = 0; at < adjusted.length; at++) {
        Contrast test = tests.get(at);
        family.add(
            new Contrast(
                kind,
                test.name(),
                test.term(),
                test.estimate(),
                test.spread(),
                test.statistic(),
                test.pValue(),
                test.pValue().isPresent() ? OptionalDouble.of(adjusted[at]) : test.pValue()));
      }
    }
    return family;
  }

  /** What the size of the solution cost the contrasts. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (paired.size() < groups) {
      warnings.add(
          "Only the "
              + MOST_PAIRED
              + " largest of the "
              + Words.count(groups, "subgroup")
              + " are compared in pairs. Type weights to compare others.");
    }
    if (covariance.isEmpty()) {
      warnings.add(
          "The model keeps no covariances for so many coefficients, so the contrasts treat them as independent, and their intervals and p-values are rough.");
    }
    return warnings;
  }
}
