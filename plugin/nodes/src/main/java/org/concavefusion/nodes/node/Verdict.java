package org.concavefusion.nodes.node;

import java.util.Locale;
import org.concavefusion.core.inference.OverallTest;
import org.concavefusion.core.model.Model;

/** The evidence for subgroups, as one word that a workflow can branch on. */
public enum Verdict {
  CLEAR,
  TENTATIVE,
  NONE;

  /** The grade of a model's chosen solution. */
  public static Verdict of(Model model) {
    return switch (model.solution().evidence()) {
      case CLEAR -> CLEAR;
      case TENTATIVE -> TENTATIVE;
      case NONE -> NONE;
    };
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
