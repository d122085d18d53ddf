package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.message.Words;

/**
 * Rows made ready for the overall test: without wild ones, and with any rounding undone.
 *
 * @param drawn how many there were with the wild ones
 * @param exact whether one line passes through them all
 */
record SearchedRows(WildRows.Tamed table, int drawn, boolean exact, List<String> warnings) {
  /** Residuals this small, against the response's spread, are rounding error. */
  private static final double EXACT = 1e-9;

  /** Steps wider than this many residual deviations can swallow a valley. */
  private static final double COARSE = 1;

  static SearchedRows of(Design sample, UniformRandomProvider random, Job job) {
    List<String> warnings = new ArrayList<>();
    String response = Quoted.name(sample.encoding().response());
    WildRows.Tamed tamed = WildRows.setAside(sample, job);
    Design kept = tamed.design();
    if (kept.rows() < sample.rows()) {
      warnings.add(
          "The test for subgroups set aside "
              + Words.count(sample.rows() - kept.rows(), "row")
              + " of "
              + Words.whole(sample.rows())
              + " searched, where "
              + response
              + " lies far out and alone.");
    }
    double deviation = Vectors.deviation(tamed.residuals());
    if (deviation <= EXACT * Vectors.deviation(kept.response())) {
      warnings.add("One line fits " + response + " exactly, which leaves nothing to split.");
      return new SearchedRows(tamed, sample.rows(), true, warnings);
    }
    double step = Rounding.step(kept.response());
    if (step > COARSE * deviation) {
      warnings.add(
          "Column "
              + response
              + " moves in coarse steps of "
              + Words.number(step)
              + ". The test does not take these steps for subgroups, and can miss subgroups that lie only a step or two apart.");
    }
    Design spread = kept.withResponse(Rounding.spread(kept.response(), step, random));
    return new SearchedRows(WildRows.keepAll(spread, job), sample.rows(), false, warnings);
  }
}
