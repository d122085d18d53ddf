package org.concavefusion.core.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.engine.SubjectPlacement;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;

/** The subjects' own intercepts and slopes, each of which starts a fusion path. */
final class SubjectPilots {
  /** Partitions of two paths are crossed where neither has more groups than this. */
  private static final int MOST_CROSSED = 4;

  private final Mixture line;
  private final Ground ground;
  private final List<Pilot> pilots = new ArrayList<>();

  private SubjectPilots(Ground ground, Mixture line) {
    this.ground = ground;
    this.line = line;
  }

  /**
   * The pilots around the best curves of one group.
   *
   * @param unasked whether effects may differ that the ground's form has in common
   */
  static List<Pilot> of(Ground ground, Form single, boolean unasked, Job job) {
    Mixture line = ground.line().mixture();
    if (!line.form().slots().containsAll(single.location())) {
      List<Feature> random =
          single.factors() > line.form().factors() ? single.random() : line.form().random();
      Form curved =
          new Form(
                  ground.family(),
                  1,
                  single.select(slot -> ground.family().follows(slot.predictor())))
              .withRandom(random);
      line = new Ascent(ground.rows(), curved, job).fromLabels((group, row) -> 1);
    }
    SubjectPilots found = new SubjectPilots(ground, line);
    Form form = line.form();
    boolean level = form.constant(Family.LOCATION).own();
    if (level) {
      found.add("Own levels", form, found.apart(Pilot.LEVEL));
    }
    for (Slot slot : form.slopes(Family.LOCATION)) {
      Optional<Feature> random =
          form.random().stream().filter(feature -> feature.basis().term() == slot.term()).findAny();
      if (slot.equals(form.ofTerm(slot.term()).get(0))
          && (slot.own() || (unasked && level && random.isPresent()))) {
        found.addSlope(slot, random.filter(feature -> level));
      }
    }
    return found.pilots;
  }

  private void addSlope(Slot slot, Optional<Feature> random) {
    String name = ground.recorded().encoding().name(slot.term());
    Form form = line.form().with(List.of(slot.owned(true)));
    add(
        "Own slopes of " + name,
        form,
        random.map(slope -> apart(Map.of(slope, 1.0))).orElse(Map.of(slot.feature(), 1.0)));
    // Groups that part over time are told by where they begin, which their average level blurs.
    random.ifPresent(
        slope -> {
          double first =
              (ground.features().spans().get(slot.term()).low() - slope.centre()) / slope.unit();
          add(
              "Own levels at the lowest " + name,
              form,
              apart(Map.of(Feature.CONSTANT, 1.0, slope, first)));
        });
  }

  /**
   * The direction in which subjects move as a combination of their effects grows: the effects'
   * covariance times that combination. Along it, a subject's estimate is that of the combination.
   */
  private Map<Feature, Double> apart(Map<Feature, Double> combination) {
    List<Feature> random = line.form().random();
    Map<Feature, Double> direction = new HashMap<>();
    for (int factor = 0; factor < random.size(); factor++) {
      double share = 0;
      for (Feature feature : random) {
        share += loading(factor, feature) * combination.getOrDefault(feature, 0.0);
      }
      for (Feature feature : random) {
        direction.merge(feature, share * loading(factor, feature), Double::sum);
      }
    }
    return direction;
  }

  private double loading(int factor, Feature feature) {
    return line.coefficient(new Slot(Slot.FACTOR + factor, feature, false), 0);
  }

  private void add(String name, Form form, Map<Feature, Double> direction) {
    double[] along = new double[ground.rows().count()];
    for (Feature feature :
        Stream.concat(form.random().stream(), form.location().stream().map(Slot::feature))
            .distinct()
            .toList()) {
      Vectors.addScaled(
          direction.getOrDefault(feature, 0.0), ground.rows().values(feature), along, along.length);
    }
    double size = Math.sqrt(Vectors.dot(along, along, along.length) / along.length);
    Map<Feature, Double> scaled = new HashMap<>(direction);
    scaled.replaceAll((feature, share) -> share / size);
    String scale = ground.family().traits().contains(Family.Trait.LOG) ? " (log scale)" : "";
    pilots.add(new Pilot(name + scale, ground, form, line, size > 0 ? scaled : Pilot.LEVEL));
  }

  /**
   * A pilot's r and d, in the first row of each subject. Their ratio is its estimate and d² its
   * relative precision, which is never so small that it is left out.
   */
  static double[][] evidence(SubjectPlacement line, Map<Feature, Double> direction) {
    Panel panel = line.rows().design().panel().orElseThrow();
    double[][] along = line.along(direction);
    double usual = Vectors.mean(along[1]) + Double.MIN_NORMAL;
    double[][] evidence = new double[2][line.rows().count()];
    for (int at = 0; at < panel.count(); at++) {
      double precision = Math.max(along[1][at] / usual, 1.001 * Fusion.LEAST_PRECISION);
      evidence[1][panel.from(at)] = Math.sqrt(precision);
      evidence[0][panel.from(at)] = along[0][at] / usual / Math.sqrt(precision);
    }
    return evidence;
  }

  /**
   * The proposals, followed by those that cross two paths of subjects. Groups that differ in two
   * ways show on neither path alone, and no split of one of them pays until all are split.
   */
  static List<Proposal> withCrossed(List<Proposal> given, int mostGroups) {
    Set<List<Integer>> seen = new HashSet<>();
    List<Proposal> firsts =
        given.stream()
            .filter(
                one ->
                    one.form().factors() > 1
                        && one.groups() <= MOST_CROSSED
                        && seen.add(List.of(one.origin().path(), one.groups())))
            .toList();
    List<Proposal> all = new ArrayList<>(given);
    for (Proposal one : firsts) {
      for (Proposal other : firsts) {
        if (one.ground() == other.ground() && one.origin().path() < other.origin().path()) {
          Optional.of(crossed(one, other))
              .filter(
                  both ->
                      both.groups() > Math.max(one.groups(), other.groups())
                          && both.groups() <= mostGroups)
              .ifPresent(all::add);
        }
      }
    }
    return all;
  }

  private static Proposal crossed(Proposal one, Proposal other) {
    int[] labels = new int[one.labels().length];
    Arrays.setAll(
        labels,
        row ->
            one.labels()[row] < 0 || other.labels()[row] < 0
                ? Labels.NONE
                : one.labels()[row] * other.groups() + other.labels()[row]);
    int[] sizes = new int[one.groups() * other.groups()];
    Arrays.stream(labels).filter(label -> label >= 0).forEach(label -> sizes[label]++);
    Arrays.setAll(
        labels,
        row ->
            labels[row] < 0 || sizes[labels[row]] < one.ground().leastGroup()
                ? Labels.NONE
                : labels[row]);
    Form form =
        one.form().own().containsAll(other.form().own())
            ? one.form()
            : one.form().with(other.form().own());
    return Proposal.of(one.ground(), form, labels, other.origin());
  }
}
