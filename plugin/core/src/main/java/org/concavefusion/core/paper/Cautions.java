package org.concavefusion.core.paper;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.path.Trace;

/** What an analyst should know about an answer of the paper's method. */
final class Cautions {
  /** The paper has 100 rows and 297; from about here its criterion splits real groups. */
  private static final int TRUSTED_ROWS = 300;

  /** A group with fewer rows is as likely a few odd rows as a subgroup. */
  private static final int FEW_ROWS = 5;

  /** A warning names at most this many groups, and counts more. */
  private static final int NAMED = 4;

  private final List<String> warnings = new ArrayList<>();

  /** What has a group: "row" or "subject". */
  private final String unit;

  private Cautions(String unit) {
    this.unit = unit;
  }

  /** The warnings that hold whichever point of the path is picked. */
  static List<String> onPath(Design design, Baseline baseline, Trace trace, int iterationLimit) {
    Cautions cautions = new Cautions("row");
    cautions.onUnits(design.rows(), trace.coordinates().design().rows());
    cautions.onConvergence(List.of(trace), iterationLimit);
    if (baseline.rSquared() == 1 && trace.groups(0) == 1) {
      cautions.warnings.add(
          "The covariates give '"
              + design.encoding().response()
              + "' exactly, so nothing is left in which to find subgroups.");
    }
    return cautions.warnings;
  }

  /** The same for the paths of a table of so many subjects. */
  static List<String> onSubjects(int subjects, List<Trace> traces, int iterationLimit) {
    Cautions cautions = new Cautions("subject");
    cautions.onUnits(subjects, traces.get(0).coordinates().design().rows());
    cautions.onConvergence(traces, iterationLimit);
    return cautions.warnings;
  }

  /** The warnings on the answer at one point. */
  static List<String> onAnswer(Encoding encoding, Trace trace, int point, Solution solution) {
    Cautions cautions = new Cautions(solution.subjects().isPresent() ? "subject" : "row");
    if (!trace.converged(point) && trace.size() > 1) {
      cautions.warnings.add(
          "At lambda "
              + Words.number(trace.lambda(point))
              + ", the chosen one, the groups had not settled.");
    }
    if (solution.subjects().isPresent() && solution.groups().size() > 1) {
      cautions.warnings.add(
          "The paper's method also splits subjects who merely differ by degrees. Check these"
              + " subgroups with the Group Test, or with the default method (refined).");
    }
    if (solution.rejection().isPresent()) {
      cautions.warnings.add(
          "These subgroups fit every row exactly, so the standard errors say nothing.");
    } else {
      cautions.onGroups(encoding, solution);
    }
    return cautions.warnings;
  }

  private void onUnits(int units, int fused) {
    if (units > TRUSTED_ROWS) {
      warnings.add(
          "The paper's method tends to find too many subgroups beyond a few hundred "
              + unit
              + "s, and this table has "
              + Words.whole(units)
              + ". The default method (refined) does not.");
    }
    if (fused < units) {
      warnings.add(
          "The subgroups were searched for in a sample of "
              + Words.count(fused, unit)
              + ". Every "
              + unit
              + " then went to the subgroup that fits it best.");
    }
  }

  private void onConvergence(List<Trace> traces, int limit) {
    int points = 0;
    int failed = 0;
    for (Trace trace : traces) {
      for (int point = 0; point < trace.size(); point++) {
        points++;
        failed += trace.converged(point) ? 0 : 1;
      }
    }
    if (failed > 0) {
      warnings.add(
          "The fusion did not converge within "
              + Words.count(limit, "iteration")
              + " at "
              + failed
              + " of "
              + Words.count(points, "lambda")
              + ". Raise the iteration limit.");
    }
  }

  private void onGroups(Encoding encoding, Solution solution) {
    List<String> tiny = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (int index = 0; solution.groups().size() > 1 && index < solution.groups().size(); index++) {
      Group group = solution.groups().get(index);
      int size =
          solution.subjects().isPresent()
              ? solution.subjects().get().sizes().get(index)
              : group.size();
      if (size < FEW_ROWS) {
        tiny.add(Group.name(index));
      } else if (Double.isNaN(group.own().get(0).standardError())) {
        open.add(Group.name(index));
      }
    }
    if (!tiny.isEmpty()) {
      warnings.add(
          named(tiny)
              + (tiny.size() == 1 ? " has" : " have")
              + " fewer than "
              + FEW_ROWS
              + " "
              + unit
              + "s: too few to tell a subgroup from a few unusual "
              + unit
              + "s.");
    }
    if (!open.isEmpty()) {
      List<String> terms = new ArrayList<>();
      for (int term = 0; term < encoding.differing(); term++) {
        terms.add("'" + encoding.name(term) + "'");
      }
      warnings.add(
          (terms.size() == 1 ? terms.get(0) : "One of " + Words.list(terms))
              + " does not vary enough within "
              + named(open)
              + ", so its effect there cannot be estimated.");
    }
    for (int j = 0; j < solution.common().size(); j++) {
      if (Double.isNaN(solution.common().get(j).standardError())) {
        warnings.add(
            "The effect of '"
                + encoding.name(encoding.commonTerm(j))
                + "' cannot be told apart from the differences between the subgroups.");
      }
    }
  }

  private static String named(List<String> groups) {
    return groups.size() <= NAMED ? Words.list(groups) : Words.count(groups.size(), "subgroup");
  }
}
