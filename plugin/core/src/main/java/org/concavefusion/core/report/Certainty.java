package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.report.Statement.Topic;
import org.concavefusion.core.search.RefinedMethod;
import org.concavefusion.core.settings.Method;

/** Says how sure a model's answer is, and what else came into question. */
final class Certainty {
  // The customary grades of a difference in BIC, which is about twice the log Bayes factor.
  private static final double WEAK = 2;
  private static final double MODERATE = 6;
  private static final double STRONG = 10;

  private static final double NOTABLE_SHARE = 0.05;

  private static final String ADVICE = " The Group Test checks whether there are any.";

  private final Model model;
  private final Solution chosen;

  Certainty(Model model) {
    this.model = model;
    this.chosen = model.solution();
  }

  /** Whether the method picked the answer, rather than the user in a setting or on the path. */
  static boolean decidedByData(Model model) {
    if (model.settings().groups().isPresent()) {
      return false;
    }
    if (model.settings().method() == Method.PAPER
        && model.settings().fusion().lambda().isPresent()) {
      return false;
    }
    Solution chosen = model.solution();
    for (Solution other : model.findings().solutions()) {
      if (other.groups().size() != chosen.groups().size()
          && other.rejection().isEmpty()
          && preferred(model, other)) {
        return false;
      }
    }
    return chosen.rejection().isEmpty();
  }

  /** Whether the evidence is not clear. A mixture of format 1 has a grade of its own instead. */
  static boolean tentative(Model model) {
    return (model.solution().refinement().isPresent() || model.settings().method() == Method.PAPER)
        && model.solution().evidence() == Evidence.TENTATIVE;
  }

  /** Whether the method ranks another solution above the chosen one. */
  private static boolean preferred(Model model, Solution other) {
    return model.settings().method() == Method.PAPER
        ? other.criterion() < model.solution().criterion()
        : RefinedMethod.prefers(other, model.solution());
  }

  void describe(List<Statement> statements) {
    statements.add(new Statement(Topic.CERTAINTY, evidence()));
    describeShares(statements);
    if (model.findings().runnerUp().isPresent()) {
      Solution other = model.findings().solutions().get(model.findings().runnerUp().getAsInt());
      if (other.groups().size() != chosen.groups().size()) {
        statements.add(runnerUp(other));
      }
    }
  }

  /**
   * Rows that fit several groups all go to the likeliest, as untreated rows do when only the effect
   * of a treatment differs. The groups' sizes then misstate how common each is.
   */
  private void describeShares(List<Statement> statements) {
    int groups = chosen.groups().size();
    if (chosen.fused().isPresent()
        || groups > Phrases.LISTED_GROUPS
        || chosen.subjects().isPresent()
        || model.settings().weights().isPresent()
        || chosen.membershipFollowsCovariates()) {
      return;
    }
    double total = 0;
    for (Group group : chosen.groups()) {
      total += Math.exp(group.membership().get(0));
    }
    double misstated = 0;
    List<String> shares = new ArrayList<>();
    for (int index = 0; index < groups; index++) {
      Group group = chosen.groups().get(index);
      double share = Math.exp(group.membership().get(0)) / total;
      misstated =
          Math.max(misstated, Math.abs(share - group.size() / (double) chosen.rowsFitted()));
      shares.add(Words.percent(share) + " for " + Group.name(index));
    }
    if (misstated > NOTABLE_SHARE) {
      statements.add(
          new Statement(
              Topic.CERTAINTY,
              "Many rows fit more than one subgroup and are counted in the likeliest. Allowing for that,"
                  + " the estimated shares are "
                  + Words.list(shares)
                  + "."));
    }
  }

  private String evidence() {
    if (model.settings().method() == Method.PAPER) {
      return "The paper's criterion picks a point of the path, but does not say how sure that is."
          + " The Group Test checks whether there are subgroups at all.";
    }
    if (chosen.refinement().isEmpty()) {
      return chosen.groups().size() == 1 ? forOneGroup() : byCriterion();
    }
    if (chosen.reservation().isPresent()) {
      return "The evidence for subgroups is tentative: "
          + chosen.reservation().get()
          + ". Keeping those rows together would settle it.";
    }
    return switch (chosen.evidence()) {
      case NONE -> forOneGroup();
      case CLEAR ->
          "The evidence for subgroups is clear: one group fits much worse, and the valleys between"
              + " them are deeper than chance makes them.";
      case TENTATIVE ->
          "The evidence for subgroups is tentative: "
              + doubt()
              + ". More "
              + Units.noun(chosen)
              + "s, or the same subgroups in a second table, would settle it. The Group"
              + " Test says how often chance alone splits such a table as clearly.";
    };
  }

  private String doubt() {
    double lead = leadOverOneGroup();
    if (chosen.rejection().isPresent()) {
      return "the method would set this model aside, because " + chosen.rejection().get();
    }
    if (lead < MODERATE) {
      return "one group describes the rows " + (lead > 0 ? "nearly " : "") + "as well";
    }
    int groups = chosen.groups().size();
    boolean otherNumber =
        model.settings().groups().orElse(groups) != groups
            || model.findings().solutions().stream()
                .anyMatch(other -> other.rejection().isEmpty() && preferred(model, other));
    return otherNumber
        ? "they fit better than one group, but their number was chosen by hand"
        : "they fit better than one group, but chance or an unusual shape of the errors could"
            + " leave such a gap";
  }

  private String forOneGroup() {
    if (!new Lines(model).separable()) {
      return "With one yes or no in each row, any mixture of chances looks like one chance, so no hidden subgroups were sought. That takes successes out of several trials, or several rows for each subject."
          + (model.variations().effects().isEmpty()
              ? " Known columns may still tell for whom an effect differs, once you name that effect."
              : "");
    }
    if (!decidedByData(model)) {
      return "One group was chosen by hand, so this does not say that there are no subgroups."
          + ADVICE;
    }
    return (model.variations().any()
            ? "Beyond what the known columns tell, no hidden subgroups were found."
            : "No split into clearly separate groups fits better.")
        + " Subgroups that overlap heavily, or"
        + " hold very few "
        + Units.noun(chosen)
        + "s, can go unseen.";
  }

  /** For a model of format 1, which has no grade of its own. */
  private String byCriterion() {
    if (chosen.rejection().isPresent()) {
      return "These subgroups may not be real: " + chosen.rejection().get() + "." + ADVICE;
    }
    double lead = leadOverOneGroup();
    if (Double.isNaN(lead)) {
      return "These subgroups were not compared with one group." + ADVICE;
    }
    if (lead <= 0) {
      return "These subgroups may not be real: one group describes the data as well." + ADVICE;
    }
    String grade =
        lead < WEAK
            ? "weak"
            : lead < MODERATE ? "moderate" : lead < STRONG ? "strong" : "very strong";
    return "The evidence for subgroups rather than one group is "
        + grade
        + " (the BIC score is better by "
        + Phrases.ratio(lead)
        + "; above "
        + Words.number(STRONG)
        + " counts as very strong)."
        + (lead < STRONG ? " Confirm it with the Group Test." : "");
  }

  private double leadOverOneGroup() {
    double best = Double.NaN;
    for (Solution other : model.findings().solutions()) {
      if (other.groups().size() == 1) {
        best = Double.isNaN(best) ? other.criterion() : Math.min(best, other.criterion());
      }
    }
    return best - chosen.criterion();
  }

  private Statement runnerUp(Solution other) {
    String split = "A model with " + Phrases.split(other, model.rowsUsed());
    String why;
    if (other.rejection().isPresent()) {
      why = " was set aside: " + other.rejection().get() + ".";
    } else if (preferred(model, other)) {
      why = " is what the method would choose.";
    } else if (other.criterion() - chosen.criterion() > STRONG) {
      why = " is the answer if the errors are assumed to be normal.";
    } else {
      why = " came close.";
    }
    int groups = other.groups().size();
    return new Statement(
        Topic.RUNNER_UP,
        split + why + " To see it, set \"Number of subgroups\" to " + groups + ".",
        "--groups " + groups);
  }
}
