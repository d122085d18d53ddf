package org.concavefusion.core.settings;

import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;

/** Range checks whose messages quote the bad value. NaN fails each of them. */
public final class Limits {
  private Limits() {}

  static void positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(name + " must be a number above 0, but it is " + value + ".");
    }
  }

  static void finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(name + " must be a number, but it is " + value + ".");
    }
  }

  static void notNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(name + " must be a number from 0 up, but it is " + value + ".");
    }
  }

  /** Refuses a count outside its range, both ends included. */
  public static void between(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          name
              + " must be from "
              + least
              + " to "
              + Words.whole(most)
              + ", but it is "
              + value
              + ".");
    }
  }

  /** Refuses a value that is not strictly between 0 and 1. */
  public static void share(String name, double value, String example) {
    if (!(value > 0 && value < 1)) {
      throw new InputException(
          name + " must lie between 0 and 1, such as " + example + ", but it is " + value + ".");
    }
  }
}
