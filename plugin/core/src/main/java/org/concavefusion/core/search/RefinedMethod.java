package org.concavefusion.core.search;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.method.DefaultMethod;
import org.concavefusion.core.method.Sources;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.selection.Ranking;
import org.concavefusion.core.settings.FitSettings;

/** The default method: the fusion path proposes groups, and a mixture likelihood decides. */
public final class RefinedMethod {
  private RefinedMethod() {}

  /** Finds the subgroups. */
  public static Findings fit(Design design, FitSettings settings, Job job) {
    return DefaultMethod.fit(design, settings, Sources.ALL, job);
  }

  /** Whether one solution of a fit ranks above another, leaving aside their rejections. */
  public static boolean prefers(Solution one, Solution other) {
    int groups = one.groups().size();
    int otherGroups = other.groups().size();
    int further = groups > 1 && otherGroups > 1 ? groups - otherGroups : 0;
    return one.criterion() + Ranking.furtherGroup(one) * further < other.criterion();
  }
}
