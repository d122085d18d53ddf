package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.linear.Quantiles;

/** The arms of yes/no treatments: the combinations of values that the differing terms take. */
final class Arms {
  /** Each arm costs fits of its own. */
  private static final int MOST_ARMS = 6;

  private Arms() {}

  /** In rising order; none unless the intercept differs, and only yes/no terms with it. */
  static List<double[]> of(Design sample) {
    int differing = sample.encoding().differing();
    List<double[]> arms = new ArrayList<>();
    boolean treatments = differing > 0 && sample.encoding().interceptDiffers();
    for (int term = 0; treatments && term < differing; term++) {
      treatments = Quantiles.distinct(Quantiles.sorted(sample.column(term))) == 2;
    }
    for (int row = 0; treatments && row < sample.rows() && arms.size() <= MOST_ARMS; row++) {
      double[] arm = new double[differing];
      for (int term = 0; term < differing; term++) {
        arm[term] = sample.column(term)[row];
      }
      if (arms.stream().noneMatch(known -> Arrays.equals(known, arm))) {
        arms.add(arm);
      }
    }
    arms.sort(Arrays::compare);
    return arms.size() > MOST_ARMS ? List.of() : arms;
  }

  /** Whether two arms differ in exactly one term. */
  static boolean adjacent(double[] one, double[] other) {
    int differences = 0;
    for (int term = 0; term < one.length; term++) {
      differences += one[term] == other[term] ? 0 : 1;
    }
    return differences == 1;
  }
}
