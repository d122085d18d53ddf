package org.concavefusion.core.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/** Dates and times as {@link Row#number} gives them: in days, with the time as a fraction. */
public final class Days {
  private static final double NANOSECONDS = 86_400e9;

  private Days() {}

  /** The days since 1970-01-01. */
  public static double of(LocalDate date) {
    return (double) date.toEpochDay();
  }

  /** The days since 1970-01-01 began, by the clock on the wall. */
  public static double of(LocalDateTime moment) {
    return of(moment.toLocalDate()) + of(moment.toLocalTime());
  }

  /** The days since 1970-01-01 began in UTC. */
  public static double of(Instant moment) {
    return of(LocalDateTime.ofInstant(moment, ZoneOffset.UTC));
  }

  /** The part of the day that has passed. */
  public static double of(LocalTime time) {
    return (double) time.toNanoOfDay() / NANOSECONDS;
  }
}
