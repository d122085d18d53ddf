package org.concavefusion.core.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.path.Trace;

/** Adds lambdas to a path where its grid misses an answer. */
final class LambdaSearch {
  /** Steps of 2, 4, 8 and so on: this many span eleven powers of ten. */
  private static final int STEPS_UP = 8;

  private static final int STEPS_DOWN = 6;

  /** Lambdas tried between those of the grid, at most. */
  private static final int HALVINGS = 40;

  /** Two lambdas this close are taken as the two sides of a jump. */
  private static final double JUMP = 1.001;

  private LambdaSearch() {}

  /** The path continued until all rows fuse, so that one group competes; unchanged if none does. */
  static Trace toOneGroup(Trace trace, Job job) {
    Trace longer = trace;
    for (int step = 1; longer.groups(longer.size() - 1) > 1; step++) {
      if (step > STEPS_UP) {
        return trace;
      }
      longer = longer.with(longer.lambda(longer.size() - 1) * (1 << step), job);
    }
    return longer;
  }

  /** The path with a point that has the given number of groups. */
  static Trace toGroups(Trace trace, int groups, Job job) {
    Trace finer = towards(trace, groups, job);
    if (!counts(finer).contains(groups)) {
      throw none(counts(finer), groups);
    }
    return finer;
  }

  /** The same, but a path that has no such point is returned with the lambdas that were tried. */
  static Trace towards(Trace trace, int groups, Job job) {
    Trace finer = trace;
    for (int step = 0; step < STEPS_DOWN && counts(finer).last() < groups; step++) {
      finer = finer.with(finer.lambda(0) / 2, job);
    }
    for (int step = 0; step < HALVINGS && !counts(finer).contains(groups); step++) {
      int before = widestCrossing(finer, groups);
      if (before < 0) {
        break;
      }
      finer =
          finer.with(Math.sqrt(finer.lambda(before)) * Math.sqrt(finer.lambda(before + 1)), job);
    }
    return finer;
  }

  /** The point after which the number of groups passes the wanted one over the longest step. */
  private static int widestCrossing(Trace trace, int groups) {
    int widest = -1;
    double widestRatio = JUMP;
    for (int point = 0; point + 1 < trace.size(); point++) {
      double ratio = trace.lambda(point + 1) / trace.lambda(point);
      if ((trace.groups(point) > groups) != (trace.groups(point + 1) > groups)
          && ratio > widestRatio) {
        widest = point;
        widestRatio = ratio;
      }
    }
    return widest;
  }

  static NavigableSet<Integer> counts(Trace trace) {
    NavigableSet<Integer> counts = new TreeSet<>();
    for (int point = 0; point < trace.size(); point++) {
      counts.add(trace.groups(point));
    }
    return counts;
  }

  static InputException notAtLambda(double lambda, int found, int asked) {
    return new InputException(
        "Lambda "
            + Words.number(lambda)
            + " gives "
            + Words.count(found, "subgroup")
            + ", not the "
            + asked
            + " asked for. Set either lambda or the number of subgroups, not both.");
  }

  static InputException none(NavigableSet<Integer> counts, int groups) {
    List<String> nearest = new ArrayList<>();
    if (counts.first() < groups) {
      nearest.add(counts.lower(groups).toString());
    }
    if (counts.last() > groups) {
      nearest.add(counts.higher(groups).toString());
    }
    return new InputException(
        "The paper's method finds no answer with "
            + Words.count(groups, "subgroup")
            + " in this table. Ask for "
            + String.join(" or ", nearest)
            + ", which it does find, or use the default method (refined).");
  }
}
