package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.EffectScale;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.model.Variations;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;

/** Finds out whether the effects that may differ vary with the known columns, and how. */
public final class EffectSearch {
  private EffectSearch() {}

  /**
   * The variations beyond a solution's hidden groups. There are none to look for without an effect
   * that may differ, under the paper's method or in the straight form.
   */
  public static Variations find(Design design, Solution solution, FitSettings settings, Job job) {
    Encoding encoding = design.encoding();
    int count = encoding.differing();
    if (count == 0 || solution.refinement().isEmpty() || settings.form() != ModelForm.AUTO) {
      return Variations.NONE;
    }
    EffectScale scale = EffectScale.of(solution.refinement().get().equation());
    if (count == design.terms()) {
      return new Variations(
          IntStream.range(0, count)
              .mapToObj(term -> Variation.none(term, scale, Variation.Kind.UNTESTED, Double.NaN))
              .toList(),
          List.of());
    }
    job.progress(0, "Testing whether effects vary with known columns");
    Job quiet = job.quiet();
    Cases start = Newton.atSolution(Cases.of(design, solution, settings.seed(), quiet));
    boolean freeScale = settings.scale() == ResponseScale.AUTO;
    List<Search> searches =
        quiet.map(
            count,
            term -> Search.of(new Background(start, term, List.of(), quiet), count, freeScale));
    Cases cases = settled(start, searches, quiet);
    List<Variation> effects = quiet.map(count, term -> estimate(cases, searches, term, quiet));
    List<Addend> mains =
        searches.stream()
            .flatMap(search -> search.pattern().stream())
            .flatMap(pattern -> pattern.main().stream())
            .toList();
    return new Variations(
        effects, mains.isEmpty() ? List.of() : Adjustments.of(cases, effects, mains));
  }

  /** The rows as seen from the fit with all the variations that were found. */
  private static Cases settled(Cases start, List<Search> searches, Job job) {
    List<double[]> columns = new ArrayList<>(others(start, effects(searches), -1));
    searches.stream()
        .flatMap(search -> search.pattern().stream())
        .flatMap(pattern -> pattern.main().stream())
        .forEach(addend -> columns.add(start.column(addend::column)));
    return columns.isEmpty() ? start : Newton.settled(start, columns, job);
  }

  private static List<List<Addend>> effects(List<Search> searches) {
    return searches.stream()
        .map(one -> one.pattern().map(Pattern::effect).orElse(List.of()))
        .toList();
  }

  /** Fits one term's variation beside those of the others. */
  private static Variation estimate(Cases cases, List<Search> searches, int term, Job job) {
    Search search = searches.get(term);
    EffectScale scale = EffectScale.of(cases.equation());
    if (search.pattern().isEmpty()) {
      return Variation.none(term, scale, search.kind(), search.pValue());
    }
    Pattern pattern = search.pattern().get();
    Background background =
        new Background(cases, term, others(cases, effects(searches), term), job);
    Regression fit = background.fit(pattern);
    Estimate average = cases.averageEffect(term);
    int size = pattern.effect().size();
    double[] covariance = background.covariance(fit);
    List<Addend> effect = new ArrayList<>();
    // Every group of a rule carries the average; of a smooth change, the constant does.
    int carriers = search.kind() == Variation.Kind.RULE ? size : 1;
    for (int at = 0; at < size; at++) {
      effect.add(
          pattern
              .effect()
              .get(at)
              .times(fit.coefficient(at) + (at < carriers ? average.value() : 0)));
      for (int other = 0; other < carriers && at < carriers; other++) {
        covariance[at * size + other] += Math.pow(average.standardError(), 2);
      }
    }
    Variation bare =
        new Variation(
            term,
            scale,
            search.kind(),
            search.pValue(),
            average.value(),
            effect,
            Arrays.stream(covariance).boxed().toList(),
            Math.max(1, fit.degreesOfFreedom()),
            List.of());
    return new Variation(
        term,
        scale,
        bare.kind(),
        bare.pValue(),
        bare.average(),
        effect,
        bare.covariance(),
        bare.degreesOfFreedom(),
        Profiles.of(cases.plain(), bare));
  }

  /** The columns of the other terms' variations, with their main effects. */
  static List<double[]> others(Cases cases, List<List<Addend>> effects, int term) {
    List<double[]> columns = new ArrayList<>();
    for (int other = 0; other < effects.size(); other++) {
      if (other != term) {
        List<double[]> plain =
            effects.get(other).stream().map(addend -> cases.column(addend::column)).toList();
        columns.addAll(plain);
        columns.addAll(Background.dosed(plain, Background.dose(cases, other)));
      }
    }
    return columns;
  }
}
