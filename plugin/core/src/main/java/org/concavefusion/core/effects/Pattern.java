package org.concavefusion.core.effects;

import java.util.List;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Region;

/**
 * A way in which an effect may vary, without its coefficients.
 *
 * @param effect the columns that the term is multiplied with
 * @param main the columns that get an effect of their own, so that theirs is not taken for it
 * @param charge the deviance that it has to gain for its coefficients and its search
 */
record Pattern(List<Addend> effect, List<Addend> main, double charge) {
  /** One effect for all. */
  static final Pattern ONE = new Pattern(List.of(Addend.of(Region.ALL)), List.of(), 0);

  /** For a coefficient; between Akaike's 2, which wiggles, and Schwarz's, which flattens. */
  static final double COEFFICIENT = 4;

  /** For a cut: about what the best of all cuts gains by chance beyond a given one. */
  static final double CUT = 5;

  /** For the choice of one of so many columns. */
  static double choice(int columns) {
    return 2 * Math.log(columns);
  }
}
