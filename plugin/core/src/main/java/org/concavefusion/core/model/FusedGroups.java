package org.concavefusion.core.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The groups that the fusion gave its rows, kept so that a prediction repeats them.
 *
 * @param startSlopes the slope of each term in the starting residual that the binned solver cut
 * @param cuts rising values of that residual at which the group changes
 * @param groupBetweenCuts one group more than there are cuts; empty if rows were not binned, and
 *     then a row goes to the group with the smallest absolute residual
 * @param exceptions by fingerprint, the fitted rows that the rule above would misplace
 */
public record FusedGroups(
    List<Double> startSlopes,
    List<Double> cuts,
    List<Integer> groupBetweenCuts,
    Map<Long, Integer> exceptions) {

  /** Copies the collections. */
  public FusedGroups {
    startSlopes = List.copyOf(startSlopes);
    cuts = List.copyOf(cuts);
    groupBetweenCuts = List.copyOf(groupBetweenCuts);
    exceptions = Map.copyOf(exceptions);
  }

  /** A row's group, given the group whose line is nearest to its response. */
  public int groupOf(double response, double[] terms, int nearest) {
    Integer exception = exceptions.isEmpty() ? null : exceptions.get(fingerprint(response, terms));
    if (exception != null) {
      return exception;
    }
    if (groupBetweenCuts.isEmpty()) {
      return nearest;
    }
    double residual = response;
    for (int term = 0; term < terms.length; term++) {
      residual -= startSlopes.get(term) * terms[term];
    }
    int found = Collections.binarySearch(cuts, residual);
    return groupBetweenCuts.get(found >= 0 ? found + 1 : -found - 1);
  }

  /** Identifies a row by its values. Part of the model format, so it must never change. */
  public static long fingerprint(double response, double[] terms) {
    long hash = mix(0, response);
    for (double term : terms) {
      hash = mix(hash, term);
    }
    return hash;
  }

  private static long mix(long hash, double value) {
    // Adding zero makes minus zero and zero the same row.
    long mixed = (hash ^ Double.doubleToLongBits(value + 0.0)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
