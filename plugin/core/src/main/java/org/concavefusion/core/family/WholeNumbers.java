package org.concavefusion.core.family;

import java.util.Optional;

/** Responses from zero up in steps of one, which have a probability and a ruler of their own. */
abstract class WholeNumbers implements Family, Ruler {
  @Override
  public boolean direct() {
    return false;
  }

  @Override
  public boolean exact(double response, double known) {
    return false;
  }

  @Override
  public double prepare(double response) {
    return response >= 0 && response == Math.rint(response) ? response : Double.NaN;
  }

  @Override
  public double logStretch(double response, double known, double stretch) {
    return Math.max(0, Math.log(stretch / noise(response, known)));
  }

  @Override
  public Optional<Ruler> ruler() {
    return Optional.of(this);
  }
}
