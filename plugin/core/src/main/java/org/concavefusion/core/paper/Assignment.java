package org.concavefusion.core.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.path.Trace;

/** Rules by which a prediction gives every fitted row the group that the fusion gave it. */
final class Assignment {
  /** A lead below this share of the numbers involved could be lost to another order of sums. */
  private static final double ROUNDING = 1e-12;

  private Assignment() {}

  /** The binned solver's own cuts, where the group changes; {@code places} renumbers the groups. */
  static FusedGroups byCuts(Trace trace, int point, int[] places) {
    int[] groupOfBin = trace.groupOfBin(point);
    List<Double> cuts = new ArrayList<>();
    List<Integer> groups = new ArrayList<>(List.of(places[groupOfBin[0]]));
    for (int bin = 1; bin < groupOfBin.length; bin++) {
      if (groupOfBin[bin] != groupOfBin[bin - 1]) {
        cuts.add(trace.cuts()[bin - 1]);
        groups.add(places[groupOfBin[bin]]);
      }
    }
    List<Double> slopes = Arrays.stream(trace.startSlopes()).boxed().toList();
    return new FusedGroups(slopes, cuts, groups, Map.of());
  }

  /** The nearest line, with an exception for each row whose own is not clearly the nearest. */
  static FusedGroups byNearestLine(
      Design design, IntUnaryOperator groupOfRow, Lines lines, Job job) {
    Map<Long, Integer> exceptions = new HashMap<>();
    double[] terms = new double[design.terms()];
    for (int row = 0; row < design.rows(); row++) {
      if ((row & 0xFFF) == 0) {
        job.checkCancelled();
      }
      int group = groupOfRow.applyAsInt(row);
      if (!clearlyNearest(design, row, group, lines)) {
        design.loadRow(row, terms);
        exceptions.put(FusedGroups.fingerprint(design.response()[row], terms), group);
      }
    }
    return new FusedGroups(List.of(), List.of(), List.of(), exceptions);
  }

  private static boolean clearlyNearest(Design design, int row, int group, Lines lines) {
    double adjusted = lines.adjusted(design, row);
    double part = lines.ownPart(design, row, group);
    double size = Math.abs(design.response()[row]) + Math.abs(adjusted) + Math.abs(part);
    double bound = Math.abs(adjusted - part) + ROUNDING * size;
    for (int other = 0; other < lines.groups(); other++) {
      if (other != group && Math.abs(adjusted - lines.ownPart(design, row, other)) <= bound) {
        return false;
      }
    }
    return true;
  }
}
