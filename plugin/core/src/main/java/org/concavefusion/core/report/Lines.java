package org.concavefusion.core.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;

/**
 * The chosen solution's lines, by term and anchored at the covariates' means. An intercept is the
 * response where every covariate is zero, which is often far outside the data. On a curve or a log
 * scale the coefficients are average effects.
 */
final class Lines {
  private final Model model;
  private final Encoding encoding;
  private final Solution solution;
  private final Optional<Surface> surface;

  Lines(Model model) {
    this.model = model;
    this.encoding = model.encoding();
    this.solution = model.solution();
    this.surface = solution.refinement().map(refinement -> new Surface(model, refinement));
  }

  /** Absent for a solution that is just its coefficients. */
  Optional<Surface> surface() {
    return surface;
  }

  /** Present where the coefficients alone cannot draw the model. */
  Optional<Surface> bent() {
    return surface.filter(fitted -> !fitted.straight());
  }

  /** Whether the response is a measurement. */
  boolean measured() {
    return surface.map(fitted -> fitted.equation().measured()).orElse(true);
  }

  Family.Link link() {
    return surface.map(fitted -> fitted.family().link()).orElse(Family.Link.IDENTITY);
  }

  /** Whether the units can show hidden groups at all. */
  boolean separable() {
    return solution.subjects().isPresent()
        || surface.map(fitted -> fitted.family().separable()).orElse(true);
  }

  boolean logScale() {
    return surface.map(fitted -> fitted.equation().logScale()).orElse(false);
  }

  /** Whether a term adds the same to the response at all its values, as in ordinary regression. */
  boolean straight(int term) {
    return link() == Family.Link.IDENTITY && kind(term) == Basis.Kind.STRAIGHT;
  }

  Basis.Kind kind(int term) {
    return surface.map(fitted -> fitted.kind(term)).orElse(Basis.Kind.STRAIGHT);
  }

  /** The terms that have a coefficient for each group, whether named or found. */
  List<Integer> differing() {
    return IntStream.range(0, encoding.terms().size()).filter(this::differs).boxed().toList();
  }

  /** Whether a term's effect differs between the groups although nobody named it. */
  boolean foundToDiffer(int term) {
    return term >= encoding.differing()
        && surface.isPresent()
        && surface.get().refinement().effects().differing().contains(term);
  }

  /** Whether a term's effect follows known columns, so that its coefficient is only an average. */
  boolean varies(int term) {
    return model.variations().effects().stream()
        .anyMatch(variation -> variation.term() == term && variation.varies());
  }

  /** What the answer is compared with. It is least squares only for a plain measurement. */
  String ordinaryName() {
    return surface.map(fitted -> fitted.family().direct()).orElse(true)
        ? "ordinary regression"
        : "a regression without subgroups";
  }

  int groups() {
    return solution.groups().size();
  }

  /** Whether a term, or the intercept for -1, has a coefficient for each group. */
  boolean differs(int term) {
    return term < 0
        ? encoding.interceptDiffers()
        : term < encoding.differing() || foundToDiffer(term);
  }

  /** A group's coefficient of a term, or its intercept for -1. */
  Estimate coefficient(int group, int term) {
    if (foundToDiffer(term)) {
      return surface.orElseThrow().refinement().effects().lines().get(group).get(term + 1);
    }
    if (differs(term)) {
      return solution.groups().get(group).own().get(encoding.interceptDiffers() ? term + 1 : term);
    }
    int first = encoding.interceptDiffers() ? 0 : 1;
    return solution.common().get(term < 0 ? 0 : first + term - encoding.differing());
  }

  /** The coefficient on the model's own scale; for a spline, which has several, the average. */
  Estimate onScale(int group, int term) {
    return surface.isPresent() && kind(term) != Basis.Kind.SPLINE
        ? surface.get().pieces(term).get(0).in(group)
        : coefficient(group, term);
  }

  /** Whether all groups have the very same intercept, as where they meet without a treatment. */
  boolean shareIntercept() {
    return IntStream.range(1, groups())
        .allMatch(group -> onScale(group, -1).value() == onScale(0, -1).value());
  }

  /** Ordinary regression's coefficient of a term, or its intercept for -1. */
  Estimate ordinary(int term) {
    return model.findings().baseline().coefficients().get(term + 1);
  }

  /** A group's fitted response where every term is at its mean. */
  double centre(int group) {
    if (surface.isPresent()) {
      return surface.get().expected(group, surface.get().means());
    }
    double centre = coefficient(group, -1).value();
    for (int term = 0; term < encoding.terms().size(); term++) {
      centre += coefficient(group, term).value() * encoding.terms().get(term).mean();
    }
    return centre;
  }

  /** Ordinary regression's fitted response where every term is at its mean. */
  double ordinaryCentre() {
    double centre = ordinary(-1).value();
    for (int term = 0; term < encoding.terms().size(); term++) {
      centre += ordinary(term).value() * encoding.terms().get(term).mean();
    }
    return centre;
  }

  /** The standard deviation of a group's errors, on the model's scale. */
  double deviation(int group) {
    return surface.isPresent()
        ? surface.get().deviation(group)
        : solution.groups().get(group).scale() * solution.errors().deviation();
  }

  /** A group's share of the rows. */
  double share(int group) {
    return Units.share(model, solution, group);
  }

  /** The most that one standard deviation of a term moves the response, in any of the lines. */
  double reach(int term) {
    if (kind(term) == Basis.Kind.SPLINE) {
      // A curve that turns has no average effect to speak of.
      Term at = encoding.terms().get(term);
      double centre = centre(0);
      return Math.max(
          Math.abs(surface.orElseThrow().expected(0, term, at.mean() + at.spread()) - centre),
          Math.abs(surface.orElseThrow().expected(0, term, at.mean() - at.spread()) - centre));
    }
    double largest = Math.abs(ordinary(term).value());
    for (int group = 0; group < (differs(term) ? groups() : 1); group++) {
      largest = Math.max(largest, Math.abs(coefficient(group, term).value()));
    }
    return largest * encoding.terms().get(term).spread();
  }
}
