package org.concavefusion.core.prediction;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;

/**
 * The effect of a column as one number for each row. Of a text column's categories, it is that of
 * the one which moves the row's response furthest from the baseline.
 */
final class NamedEffect {
  /** Indices of the groups' own coefficients; none if the model left the column out. */
  private final List<Integer> coefficients = new ArrayList<>();

  private final List<String> comparisons = new ArrayList<>();

  NamedEffect(Encoding encoding, String column) {
    for (int own = 0; own < encoding.ownCount(); own++) {
      if (encoding.ownTerm(own) < 0) {
        continue;
      }
      Term term = encoding.terms().get(encoding.ownTerm(own));
      Covariate covariate = encoding.covariates().get(term.covariate());
      if (covariate.name().equals(column) && (term.level().isPresent() || isAbsent())) {
        coefficients.add(own);
        term.level().ifPresent(it -> comparisons.add(it + " vs " + covariate.levels().get(0)));
      }
    }
  }

  boolean isAbsent() {
    return coefficients.isEmpty();
  }

  boolean comparesCategories() {
    return !comparisons.isEmpty();
  }

  double value(Prediction prediction) {
    return prediction.expectedEffect(coefficients.get(strongest(prediction)));
  }

  /** The categories behind {@link #value}, as in "drug vs placebo". */
  String comparison(Prediction prediction) {
    return comparisons.get(strongest(prediction));
  }

  private int strongest(Prediction prediction) {
    int best = 0;
    for (int at = 1; at < coefficients.size(); at++) {
      if (Math.abs(prediction.expectedEffect(coefficients.get(at)))
          > Math.abs(prediction.expectedEffect(coefficients.get(best)))) {
        best = at;
      }
    }
    return best;
  }
}
