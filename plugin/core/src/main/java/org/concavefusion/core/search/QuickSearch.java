package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.estimation.Lines;
import org.concavefusion.core.estimation.Parameters;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.method.RepeatedSearch;
import org.concavefusion.core.model.Solution;

/**
 * A search cheap enough to repeat hundreds of times: the refined method's, with straight lines and
 * normal errors of one scale. Membership depends on the covariates where that pays.
 */
public final class QuickSearch {
  private QuickSearch() {}

  /**
   * The likeliest fits with 1, 2 and so on up to the given number of groups, valley or none; the
   * list ends early where more groups have nothing to offer. Their criterion is the refined
   * method's, and they have no sizes or standard errors.
   */
  public static List<Solution> fitUpTo(Design design, int mostGroups, long seed, Job job) {
    RepeatedSearch search =
        RepeatedSearch.straight(
            design, Ground.samples(design, seed, job).apply(design.rows()), job.quiet());
    Ground ground = search.ground();
    List<Fit> fits = new ArrayList<>(List.of(ground.line()));
    search.candidates(mostGroups, mostGroups).forEach(candidate -> fits.add(candidate.fit()));
    fits.sort(
        Comparator.<Fit>comparingInt(fit -> fit.form().groups())
            .thenComparingDouble(fit -> Criterion.of(fit, ground)));
    List<Solution> solutions = new ArrayList<>();
    for (Fit fit : fits) {
      if (fit.form().groups() == solutions.size() + 1) {
        Parameters parameters = new Parameters(fit.mixture(), design.encoding(), design.rows());
        solutions.add(
            Lines.evenly(parameters, design.rows(), Criterion.of(fit, ground), Optional.empty()));
      }
    }
    return solutions;
  }
}
