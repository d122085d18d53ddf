package org.concavefusion.core.form;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.message.InputException;

/**
 * The robust line through the rows' working values, which starts a search and sets its unit. For a
 * measurement these are the responses themselves.
 *
 * @param exactness the size of a residual that is only rounding error
 * @param labels the rows that are not wild, as one group
 */
record WorkingLine(double centre, double unit, double exactness, Labels labels) {
  /** Residuals below this share of the response's size are rounding error. */
  private static final double EXACT = 1e-10;

  /** Few values between limits may lie on a line by chance; the unit keeps this share of theirs. */
  private static final double LEAST_UNIT = 0.01;

  /** Takes rows whose response is on the family's scale. */
  static WorkingLine of(Design sample, Family family, Features features, Job job) {
    if (family.direct()) {
      return of(sample, features, 0, job);
    }
    double[] response = sample.response();
    int[] shown =
        IntStream.range(0, sample.rows())
            .filter(
                row -> family.ruler().isPresent() || family.exact(response[row], sample.known(row)))
            .toArray();
    if (shown.length < 2) {
      throw new InputException(
          "Nearly no row shows a value of "
              + Quoted.name(sample.encoding().response())
              + ": the others are zero, at a limit or cut off. Make the response yes/no, or sample the rows that show none.");
    }
    double[] working =
        Arrays.stream(shown)
            .mapToDouble(row -> family.working(response[row], sample.known(row)))
            .toArray();
    double noise =
        Quantiles.median(
            Arrays.stream(shown)
                .mapToDouble(row -> family.noise(response[row], sample.known(row)))
                .toArray());
    WorkingLine line =
        of(
            sample.select(shown).withResponse(working),
            features,
            Math.max(
                Math.sqrt(noise),
                LEAST_UNIT * Quantiles.spread(working, Quantiles.median(working))),
            job);
    int[] labels = new int[sample.rows()];
    for (int at = 0; at < shown.length; at++) {
      labels[shown[at]] = line.labels.share(0, at) > 0 ? 0 : Labels.NONE;
    }
    return new WorkingLine(line.centre, line.unit, line.exactness, Labels.of(labels));
  }

  private static WorkingLine of(Design working, Features features, double least, Job job) {
    double median = Quantiles.median(working.response());
    double exactness =
        Math.max(EXACT * Quantiles.spread(working.response(), median), 16 * Math.ulp(median));
    RobustLine robust = new RobustLine(working, features, least, job);
    return new WorkingLine(
        median,
        Math.max(exactness, robust.spread() > exactness ? robust.spread() : robust.deviation()),
        exactness,
        robust.labels());
  }
}
