package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SubjectSpread;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;

/** What a model's groups are made of, and how that is counted: rows, weighted rows or subjects. */
final class Units {
  /** What stands for the errors' spread where a family has none to compare the subjects' with. */
  private static final double HARDLY = 0.5;

  private Units() {}

  /** "row" or "subject". */
  static String noun(Solution solution) {
    return solution.subjects().isPresent() ? "subject" : "row";
  }

  /** How many the answer has been fitted to, or could have been. */
  static int count(Model model) {
    return model.findings().solutions().stream()
        .flatMap(solution -> solution.subjects().stream())
        .mapToInt(SubjectSpread::count)
        .max()
        .orElse(model.rowsUsed());
  }

  /** A group's subjects, or else its rows. */
  static int size(Solution solution, int group) {
    return solution
        .subjects()
        .map(spread -> spread.sizes().get(group))
        .orElse(solution.groups().get(group).size());
  }

  /** A group's share of them; under sampling weights, of the population. */
  static double share(Model model, Solution solution, int group) {
    return model.settings().weights().isPresent()
        ? solution.refinement().orElseThrow().effects().shares().get(group)
        : size(solution, group)
            / (double) solution.subjects().map(SubjectSpread::count).orElse(solution.rowsFitted());
  }

  /** Says how the rows were counted, where that was not one by one. */
  static void describe(Model model, List<Statement> statements) {
    FitSettings settings = model.settings();
    settings
        .subject()
        .map(name -> subjects(model, name))
        .or(
            () ->
                settings
                    .weights()
                    .map(
                        name ->
                            "Shares and estimates are weighted by "
                                + Phrases.quoted(name)
                                + ", and the intervals allow for the weights."))
        .or(
            () ->
                settings
                    .frequencies()
                    .map(
                        name ->
                            "Each row of the table counts as often as "
                                + Phrases.quoted(name)
                                + " says."))
        .ifPresent(text -> statements.add(new Statement(Statement.Topic.FORM, text)));
  }

  private static String subjects(Model model, String name) {
    Solution solution = model.solution();
    SubjectSpread spread = solution.subjects().orElseThrow();
    Equation equation = solution.refinement().orElseThrow().equation();
    // At the terms' means, since an intercept may lie far outside the data.
    Surface surface = new Lines(model).surface().orElseThrow();
    double level = Math.sqrt(surface.betweenSubjects(surface.means()));
    Family.Link link = surface.family().link();
    boolean direct = surface.family().direct();
    double errors =
        !direct
            ? HARDLY * (link == Family.Link.IDENTITY ? solution.sigma() : 1)
            : Math.exp(equation.predictors().get(Family.SPREAD).pieces().get(0).in(0).value());
    List<String> ways = new ArrayList<>();
    if (level > errors / 10) {
      ways.add(
          link == Family.Link.IDENTITY
              ? "by " + Phrases.rough(level) + " in their level"
              : "by "
                  + ChosenForm.relative(level)
                  + (link == Family.Link.LOGIT ? " in their odds" : " in their level"));
    }
    for (int at = 1; at < spread.terms().size(); at++) {
      ways.add(
          "by "
              + Phrases.rough(spread.deviations().get(at).value())
              + " in the effect of "
              + Phrases.quoted(model.encoding().name(spread.terms().get(at)))
              + (link == Family.Link.IDENTITY ? "" : " on the log scale"));
    }
    return "Each "
        + Phrases.quoted(name)
        + " is one subject, whose rows stay together. "
        + (solution.groups().size() > 1 ? "Within a subgroup, subjects " : "The subjects ")
        + (ways.isEmpty() ? "hardly differ." : "typically differ " + Words.list(ways) + ".")
        + (direct
            ? ""
            : equation.kind() == ResponseKind.AMOUNT
                ? " They are taken to differ only in how much, and not in whether or in any effect."
                : " They are taken to differ in their level only, and not in any effect.");
  }
}
