package org.concavefusion.core.form;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.SubjectPlacement;
import org.concavefusion.core.engine.Subjects;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;

/** The terms whose effect each subject may have of its own, around that of its group. */
final class RandomSlopes {
  /** Their covariance grows with the square of their number. */
  private static final int MOST = 3;

  /** A term must vary within so many subjects. */
  private static final int LEAST_VARYING = 3;

  /**
   * A slope is tried where the subjects' own estimates scatter this many standard errors too much.
   */
  private static final double WORTH_TRYING = 1.5;

  private static final int ITERATIONS = 20;

  private RandomSlopes() {}

  /**
   * One group in a straight form, with a random intercept. Effects that were named start with a
   * random slope, so that subjects who merely differ in them never pass for groups; others get one
   * where it pays.
   */
  static Fit line(Subjects subjects, Form straight, Features features, Job job) {
    Form form = straight.withRandom(List.of(Feature.CONSTANT));
    for (int term = 0; term < subjects.design().encoding().differing(); term++) {
      form = possible(subjects, form, term) ? with(form, form.ofTerm(term).get(0).feature()) : form;
    }
    Fit held = fit(subjects, form, job);
    for (Optional<Form> next = promising(subjects.place(held.mixture()), features);
        next.isPresent();
        next = promising(subjects.place(held.mixture()), features)) {
      Fit wider = fit(subjects, next.get(), job);
      if (!(2 * (wider.level() - held.level())
          > next.get().factors() * Math.log(subjects.units()))) {
        break;
      }
      held = wider;
    }
    return held;
  }

  private static Fit fit(Subjects subjects, Form form, Job job) {
    Ascent ascent = new Ascent(subjects, form, job);
    return ascent.improve(ascent.fromLabels((group, row) -> 1), ITERATIONS);
  }

  /** With no more rows than effects, nothing would be left to tell the errors from them. */
  private static boolean possible(Subjects subjects, Form form, int term) {
    return form.family().direct()
        && form.factors() <= MOST
        && subjects.count() > (form.factors() + 1L) * subjects.units()
        && form.random().stream().noneMatch(feature -> feature.basis().term() == term)
        && subjects.panel().varying(subjects.design().column(term)) >= LEAST_VARYING;
  }

  private static Form with(Form form, Feature slope) {
    return form.withRandom(Stream.concat(form.random().stream(), Stream.of(slope)).toList());
  }

  /**
   * The placed form with the further random slope that the score test favours, if it favours any.
   */
  static Optional<Form> promising(Placement placement, Features features) {
    Form form = placement.mixture().form();
    if (!(placement instanceof SubjectPlacement placed) || form.groups() > 1) {
      return Optional.empty();
    }
    Subjects subjects = (Subjects) placed.rows();
    Optional<Feature> best = Optional.empty();
    double most = WORTH_TRYING;
    for (int term = 0; term < subjects.design().encoding().effects(); term++) {
      if (possible(subjects, form, term)) {
        double excess = excess(placed.along(Map.of(form.ofTerm(term).get(0).feature(), 1.0)));
        best = excess > most ? Optional.of(features.centred(term)) : best;
        most = Math.max(most, excess);
      }
    }
    return best.map(slope -> with(form, slope));
  }

  private static double excess(double[][] along) {
    int count = along[0].length;
    return (Vectors.dot(along[0], along[0], count) - Arrays.stream(along[1]).sum())
        / Math.sqrt(2 * Vectors.dot(along[1], along[1], count) + Double.MIN_NORMAL);
  }

  /** A form without each of its random slopes in turn. */
  static List<Form> fewer(Form form) {
    return form.random().stream()
        .skip(1)
        .map(
            slope ->
                form.withRandom(form.random().stream().filter(other -> other != slope).toList()))
        .toList();
  }
}
