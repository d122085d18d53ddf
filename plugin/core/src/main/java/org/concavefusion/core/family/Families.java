package org.concavefusion.core.family;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.message.InputException;

/** The list of families, through which a model file finds its own. */
public final class Families {
  /** The family that a search of counts starts from. */
  public static final Family COUNT = new NegativeBinomial();

  /** The same for successes out of trials. */
  public static final Family TRIALS = new BetaBinomial();

  /**
   * One trial in each row. A mixture of such rows is just another chance, so it shows no groups.
   */
  public static final Family YES_NO = new Binomial(false);

  /** Extra zeros come before Poisson, since a search takes the first change that pays. */
  static final List<Family> COUNTS = List.of(COUNT, new ExtraZeros(), new Poisson());

  static final List<Family> SUCCESSES = List.of(TRIALS, new Binomial(true));

  /** Every family, each of which must pass {@code FamilyContractTest}. */
  public static final List<Family> ALL =
      Stream.of(
              Measurement.ALL,
              new LogScale(Measurement.NORMAL).relatives(),
              COUNTS,
              SUCCESSES,
              List.<Family>of(YES_NO, Amount.LOG_NORMAL, Limited.RAW, Limited.LOG),
              Time.ALL)
          .flatMap(List::stream)
          .toList();

  private Families() {}

  /** The family of a stored name. */
  public static Family named(String name) {
    for (Family family : ALL) {
      if (family.name().equals(name)) {
        return family;
      }
    }
    throw new InputException(
        "The model's errors are of a kind that this release does not know ('"
            + name
            + "'). Update Concave Fusion, or learn the model again.");
  }
}
