package org.concavefusion.core.proposal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.engine.Subjects;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.Screen;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.message.Words;

/** Finds the lines and directions that the fusion starts from. */
public final class Pilots {
  /** Lines whose residuals differ by less than this many units lead to the same groups. */
  private static final double ALIKE = 0.15;

  /** So many terms are tried as the one that membership follows. */
  private static final int TERMS_CUT = 2;

  private final Ground ground;
  private final Set<Kind> kinds;
  private final Job job;
  private final List<Pilot> pilots = new ArrayList<>();

  /** The pilots beside least squares, which the study can switch off one by one. */
  public enum Kind {
    /** The curves of the best fit with one group. */
    CURVES,
    /** The slopes within the low and the high rows of a term: Simpson's paradox. */
    ENDS,
    /** The direction in which the residuals fan out, as they do where effects differ. */
    FAN
  }

  private Pilots(Ground ground, Set<Kind> kinds, Job job) {
    this.ground = ground;
    this.kinds = kinds;
    this.job = job;
  }

  /**
   * Least squares first, then the pilots that differ from it.
   *
   * @param single the best form for one group
   * @param unasked whether effects may differ that the ground's form has in common
   */
  public static List<Pilot> of(
      Ground ground, Form single, boolean unasked, Set<Kind> kinds, Job job) {
    if (ground.rows() instanceof Subjects) {
      return SubjectPilots.of(ground, single, unasked, job);
    }
    Pilots found = new Pilots(ground, kinds, job);
    Mixture line = ground.line().mixture();
    Placement placement = ground.place(line);
    found.addFrom(
        ground.family().direct() ? "Least squares" : "One regression", placement, unasked);
    if (kinds.contains(Kind.ENDS) && line.form().constant(Family.LOCATION).own()) {
      found.addEnds(placement);
    }
    Form curved =
        new Form(
            ground.family(), 1, single.select(slot -> ground.family().follows(slot.predictor())));
    if (kinds.contains(Kind.CURVES) && !line.form().slots().containsAll(curved.slots())) {
      found.addFrom(
          "Curved fit",
          ground.place(new Ascent(ground.rows(), curved, job).fromLabels(placement)),
          unasked);
    }
    return found.pilots;
  }

  private void addFrom(String name, Placement placement, boolean unasked) {
    Mixture line = placement.mixture();
    Form form = line.form();
    boolean level = form.constant(Family.LOCATION).own();
    if (level) {
      add(name, form, line, Pilot.LEVEL);
    }
    if (!level || kinds.contains(Kind.FAN)) {
      Fan.of(placement, unasked, ground.ties().clumping())
          .ifPresent(
              direction -> {
                List<Slot> own =
                    form.select(
                        slot ->
                            slot.predictor() == Family.LOCATION
                                && direction.containsKey(slot.feature()));
                String columns =
                    Words.list(
                        own.stream()
                            .filter(slot -> !slot.constant())
                            .map(this::column)
                            .distinct()
                            .toList());
                add(
                    level ? name + ", along " + columns : name,
                    form.with(own.stream().map(slot -> slot.owned(true)).toList()),
                    line,
                    direction);
              });
    }
  }

  private String column(Slot slot) {
    return ground.recorded().encoding().columnOf(slot.term());
  }

  private void add(String name, Form form, Mixture line, Map<Feature, Double> direction) {
    String scale = ground.family().traits().contains(Family.Trait.LOG) ? " (log scale)" : "";
    pilots.add(new Pilot(name + scale, ground, form, line, direction));
  }

  /** Where membership follows a term, the line bends along it, and each end is mostly one group. */
  private void addEnds(Placement placement) {
    Screen screen = new Screen(ground, placement);
    double[] bends =
        IntStream.range(0, ground.recorded().terms()).mapToDouble(screen::bend).toArray();
    List<Integer> terms =
        IntStream.range(0, bends.length)
            .filter(term -> bends[term] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(term -> -bends[term]))
            .limit(TERMS_CUT)
            .toList();
    Form form = placement.mixture().form();
    Form parallel =
        form.with(form.slopes(Family.LOCATION).stream().map(slot -> slot.owned(false)).toList());
    for (int term : terms) {
      double[] values = ground.recorded().column(term);
      double[] sorted = Quantiles.sorted(values);
      // Rows tied at the median are the likeliest to be mixed, so they join an end only if it is
      // empty.
      double median = sorted[sorted.length / 2];
      double low =
          Math.max(sorted[0], Math.min(Quantiles.at(sorted, 1.0 / 3), Math.nextDown(median)));
      double high =
          Math.min(
              sorted[sorted.length - 1],
              Math.max(Quantiles.at(sorted, 2.0 / 3), Math.nextUp(median)));
      Labels ends =
          (group, row) ->
              (group == 0 ? values[row] <= low : values[row] >= high) ? placement.share(0, row) : 0;
      Slot gate = Slot.membership(ground.features().centred(term));
      Mixture line = new Ascent(ground.rows(), parallel.withGroups(2), job).fromLabels(ends);
      add(
          "Within the ends of " + column(gate),
          form.withGroups(2).with(List.of(gate)),
          line,
          Pilot.LEVEL);
      if (!isNew(pilots.get(pilots.size() - 1))) {
        pilots.remove(pilots.size() - 1);
      }
    }
  }

  private boolean isNew(Pilot pilot) {
    for (Pilot earlier : pilots.subList(0, pilots.size() - 1)) {
      double[] difference = pilot.residuals();
      Vectors.addScaled(-1, earlier.residuals(), difference, difference.length);
      if (!(Vectors.deviation(difference) > ALIKE * ground.rows().unit())) {
        return false;
      }
    }
    return true;
  }
}
