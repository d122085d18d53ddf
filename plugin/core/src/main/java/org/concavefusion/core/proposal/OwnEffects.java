package org.concavefusion.core.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.engine.SubjectPlacement;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;

/** How far each subject lies from the one-group line, along one direction or several at once. */
public final class OwnEffects {
  private final String name;
  private final List<Pilot> axes;
  private final double[][] estimates;
  private final double[] precisions;

  private OwnEffects(String name, List<Pilot> axes, double[][] estimates, double[] precisions) {
    this.name = name;
    this.axes = axes;
    this.estimates = estimates;
    this.precisions = precisions;
  }

  /** Each direction in which the named coefficients differ, and then all of them together. */
  public static List<OwnEffects> of(Ground ground, Job job) {
    Mixture line = ground.line().mixture();
    List<OwnEffects> all = new ArrayList<>();
    SubjectPilots.of(ground, line.form(), false, job).forEach(pilot -> all.add(along(pilot)));
    List<Feature> features =
        line.form().own().stream()
            .map(Slot::feature)
            .filter(line.form().random()::contains)
            .toList();
    if (features.size() > 1) {
      all.add(together(ground, features, all));
    }
    return all;
  }

  private static OwnEffects along(Pilot pilot) {
    Panel panel = pilot.ground().recorded().panel().orElseThrow();
    double[][] evidence = pilot.evidence();
    double[] estimates = new double[panel.count()];
    double[] precisions = new double[panel.count()];
    for (int subject = 0; subject < estimates.length; subject++) {
      double root = evidence[1][panel.from(subject)];
      estimates[subject] = evidence[0][panel.from(subject)] / root;
      precisions[subject] = root * root;
    }
    return new OwnEffects(pilot.name(), List.of(pilot), new double[][] {estimates}, precisions);
  }

  /**
   * The effects that the mixed model expects, which a subject has even with one row. Their
   * precision is the mean of those along the single directions.
   */
  private static OwnEffects together(Ground ground, List<Feature> features, List<OwnEffects> each) {
    Mixture line = ground.line().mixture();
    double[][] numbers = ((SubjectPlacement) ground.place(line)).effects(0);
    int count = numbers[0].length;
    double[][] estimates = new double[features.size()][count];
    List<Pilot> axes = new ArrayList<>();
    for (Feature feature : features) {
      for (int factor = 0; factor < numbers.length; factor++) {
        double loading = line.coefficient(new Slot(Slot.FACTOR + factor, feature, false), 0);
        Vectors.addScaled(loading, numbers[factor], estimates[axes.size()], count);
      }
      axes.add(new Pilot("", ground, line.form(), line, Map.of(feature, 1.0)));
    }
    double[] precisions = new double[count];
    each.forEach(one -> Vectors.addScaled(1.0 / each.size(), one.precisions, precisions, count));
    return new OwnEffects("Own lines", axes, estimates, precisions);
  }

  /** The name of their path. */
  public String name() {
    return name;
  }

  /** By direction and subject, in the units of the response. Never write to it. */
  public double[][] estimates() {
    return estimates;
  }

  /** By subject; they average about 1. Never write to it. */
  public double[] precisions() {
    return precisions;
  }

  /** Whether the directions hold only coefficients that the encoding has for each group. */
  public boolean named() {
    return axes.stream().allMatch(Pilot::named);
  }

  /** The encoding's own coefficients of the line that lies at a distance along each direction. */
  public List<Double> coefficients(List<Double> distances) {
    List<Double> base = axes.get(0).coefficients(0);
    double[] own = base.stream().mapToDouble(Double::doubleValue).toArray();
    for (int axis = 0; axis < axes.size(); axis++) {
      List<Double> moved = axes.get(axis).coefficients(distances.get(axis));
      for (int at = 0; at < own.length; at++) {
        own[at] += moved.get(at) - base.get(at);
      }
    }
    return IntStream.range(0, own.length).mapToObj(at -> own[at]).toList();
  }
}
