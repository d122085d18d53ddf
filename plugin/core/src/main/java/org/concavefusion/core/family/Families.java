package org.concavefusion.core.family;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.message.InputException;

/** The list of families, through which a model file finds its own. */
public final class Families {
  /** Every family, each of which must pass {@code FamilyContractTest}. */
  public static final List<Family> ALL =
      Stream.of(
              Measurement.ALL,
              new LogScale(Measurement.NORMAL).relatives(),
              Count.ALL,
              Successes.ALL,
              List.<Family>of(Binomial.SINGLE, Amount.LOG_NORMAL, Limited.RAW, Limited.LOG),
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
