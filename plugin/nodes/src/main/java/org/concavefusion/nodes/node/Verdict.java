package org.concavefusion.nodes.node;

import java.util.Locale;
import org.concavefusion.core.inference.OverallTest;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.settings.Method;

/** The evidence for subgroups, as one word that a workflow can branch on. */
public enum Verdict {
  CLEAR,
  TENTATIVE,
  NONE;

  /** A Learner's. Subgroups that were asked for, or that are in doubt, are never clear. */
  public static Verdict of(Model model) {
    Solution solution = model.solution();
    if (solution.groups().size() == 1) {
      return NONE;
    }
    boolean judged =
        model.settings().method() == Method.REFINED && model.settings().groups().isEmpty();
    return judged && solution.rejection().isEmpty() && solution.doubts().isEmpty()
        ? CLEAR
        : TENTATIVE;
  }

  /** A Group Test's. */
  public static Verdict of(OverallTest test) {
    return test.significant() ? CLEAR : NONE;
  }

  /** The value of the flow variable. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
