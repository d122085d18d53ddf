package org.concavefusion.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.estimation.Estimation;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.NamedMembership;
import org.concavefusion.core.form.Screen;
import org.concavefusion.core.form.Ties;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.ResponseKind;

/** Warns of what the model assumes and the rows belie, whichever solution is picked. */
public final class Assumptions {
  /** A response with no more values than this is a rating or a count rather than a measurement. */
  private static final int FEW_VALUES = 10;

  /** A pile holds at least this share of the rows, and so many times as many as the usual value. */
  private static final double PILE = 0.15;

  private static final double PILE_OVER_USUAL = 6;

  /** The score statistic that a pattern needs; noise reaches it once in 100,000. */
  private static final double EVIDENCE = 25;

  /** And so much for each row, about the share of the variance that it must explain to matter. */
  private static final double SHARE = 0.03;

  private Assumptions() {}

  static boolean coarse(Ties ties) {
    return ties.step() > 0 && ties.distinct() <= FEW_VALUES;
  }

  /** Whether one value is far more frequent than rounding explains: a floor, a cap or a code. */
  static boolean piled(Ties ties) {
    return ties.commonestShare() > PILE
        && ties.commonestShare() * ties.distinct() > PILE_OVER_USUAL;
  }

  /** The warnings on an answer, given whether the search was free to choose its form. */
  public static List<String> check(Estimation answer, double sigma, boolean freeForm) {
    Ground ground = answer.ground();
    String response = "'" + ground.recorded().encoding().response() + "'";
    List<String> warnings = new ArrayList<>();
    onTies(ground.ties(), response, sigma).ifPresent(warnings::add);
    List<String> unbounded =
        ground.family().direct()
            ? List.of()
            : answer.parameters().unbounded(ground.rows().unit()).stream()
                .map(term -> "'" + ground.recorded().encoding().name(term) + "'")
                .toList();
    if (!unbounded.isEmpty()) {
      warnings.add(
          "On one side of "
              + Words.list(unbounded)
              + ", "
              + response
              + (ground.family().kind() == ResponseKind.YES_NO
                  ? " is always the same"
                  : " is always zero, at its limit or cut off")
              + " (perfect separation). The size of that effect cannot be estimated: it was kept finite, and its interval and p-value mean nothing. Merge rare categories, or leave the column out.");
    } else if (ground.family().ruler().isEmpty()
        && answer.mixture().spread(0) <= ground.exactness()) {
      warnings.add(
          "The model fits "
              + response
              + " exactly, so standard errors and p-values mean nothing. Check whether"
              + " the response was computed from the covariates.");
    } else {
      onPatterns(answer, response, freeForm).ifPresent(warnings::add);
    }
    return warnings;
  }

  private static Optional<String> onTies(Ties ties, String response, double sigma) {
    if (coarse(ties)) {
      return Optional.of(
          "The response "
              + response
              + " has only "
              + ties.distinct()
              + " different values. Such a rounded"
              + " response can hide subgroups or imitate them; use a finer measurement if you have one.");
    }
    if (piled(ties)) {
      return Optional.of(
          Math.round(100 * ties.commonestShare())
              + "% of the rows have the same value of "
              + response
              + ", "
              + Words.number(ties.commonest())
              + ". If that is a floor, a cap or a code for 'unknown', it can"
              + " imitate a subgroup; try again without those rows.");
    }
    if (ties.step() > sigma) {
      return Optional.of(
          "The response "
              + response
              + " is rounded to steps of "
              + Words.number(ties.step())
              + ", which is coarse beside its noise. Subgroups less than two steps apart cannot be found.");
    }
    long counted = Math.round(ties.clumping());
    return Optional.of(
            "Many rows share their value of "
                + response
                + ", as when it is heaped on round numbers or copied to every row of a school or store."
                + " In the search for subgroups, "
                + counted
                + " rows counted as one. If the values are copied, the intervals are too narrow.")
        .filter(warning -> counted > 2);
  }

  private static Optional<String> onPatterns(Estimation answer, String response, boolean freeForm) {
    Ground ground = answer.ground();
    Screen screen = new Screen(ground, ground.place(answer.mixture()));
    Optional<String> denied =
        NamedMembership.deniedEffects(ground).stream()
            .filter(slot -> screen.of(slot) > bar(ground))
            .findFirst()
            .map(
                slot ->
                    column(ground, slot.term())
                        + " was named as telling only who is in which subgroup, but it seems to have an effect of its own on "
                        + response
                        + ". Make it a covariate too.");
    return denied.isPresent() ? denied : onShape(ground, screen, response, freeForm);
  }

  private static Optional<String> onShape(
      Ground ground, Screen screen, String response, boolean freeForm) {
    String remedy = freeForm ? "" : " Set the form of the model to automatic, and run again.";
    return columns(ground, screen::bend)
        .map(
            columns ->
                "The relation between "
                    + response
                    + " and "
                    + columns
                    + " is curved"
                    + (freeForm
                        ? " in a way that the model does not follow"
                        : ", not a straight line")
                    + ". A curve can hide subgroups or imitate them."
                    + remedy)
        .or(
            () ->
                screen
                    .interaction()
                    .filter(pair -> pair.statistic() > bar(ground))
                    // How a named effect varies is a finding of its own.
                    .filter(
                        pair ->
                            !freeForm || pair.first() >= ground.recorded().encoding().differing())
                    .map(
                        pair ->
                            "The effect of "
                                + column(ground, pair.first())
                                + " on "
                                + response
                                + " depends on "
                                + column(ground, pair.second())
                                + ". The model gives its average, and that is no hidden subgroup. To see how it varies, name one of the two as an effect that differs, with the automatic form."))
        .or(
            () ->
                columns(ground, screen::fan)
                    .map(
                        columns ->
                            "The spread (variance) of "
                                + response
                                + " changes with "
                                + columns
                                + ". That can hide subgroups or imitate them, and makes the intervals less exact."
                                + remedy));
  }

  private static double bar(Ground ground) {
    return Math.max(EVIDENCE, SHARE * ground.worth());
  }

  private static String column(Ground ground, int term) {
    return "'" + ground.recorded().encoding().columnOf(term) + "'";
  }

  /** The columns along which a pattern is strong; -1 stands for the fitted value. */
  private static Optional<String> columns(Ground ground, IntToDoubleFunction statistic) {
    Encoding encoding = ground.recorded().encoding();
    double bar = bar(ground);
    List<String> names =
        IntStream.range(0, encoding.terms().size())
            .filter(term -> statistic.applyAsDouble(term) > bar)
            .mapToObj(term -> column(ground, term))
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return Optional.of("the covariates together")
          .filter(all -> statistic.applyAsDouble(-1) > bar);
    }
    return Optional.of(Words.list(names));
  }
}
