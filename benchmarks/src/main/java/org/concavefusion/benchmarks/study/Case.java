package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.benchmarks.rivals.Rival;
import org.concavefusion.benchmarks.rivals.Rivals;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;

/**
 * One row of the study of the default method: a scenario at one size, and what must hold there.
 *
 * @param series names its samples; cases that differ only in their settings share it
 * @param linked whether membership depends on the covariates, which flexmix is told
 */
record Case(
    String series, Scenario scenario, int rows, Errors errors, boolean linked, Target target) {
  private static final int LARGE = 100_000;

  /** flexmix takes up to half a minute for each. */
  private static final int LARGE_SAMPLES_IN_R = 10;

  static Case of(String name, Scenario scenario, int rows, Target target) {
    return new Case(name + "-" + rows, scenario, rows, Errors.AUTO, false, target);
  }

  Case withNormalErrors() {
    return new Case(series, scenario, rows, Errors.NORMAL, linked, target);
  }

  Case withLinkedMembership() {
    return new Case(series, scenario, rows, errors, true, target);
  }

  String id() {
    return errors == Errors.NORMAL ? series + "-normal" : series;
  }

  int samples() {
    return rows < LARGE ? 200 : 50;
  }

  Sample draw(long seed) {
    return scenario.draw(rows, seed);
  }

  FitSettings.Builder settings() {
    return scenario.settings().errors(errors);
  }

  /** A rival's answers for this case's first samples; on large tables R gets fewer of them. */
  List<Rivals.Answer> answersOf(Rival rival, Rivals rivals, Plan plan) {
    int usual = rows < LARGE ? samples() : LARGE_SAMPLES_IN_R;
    List<Sample> samples =
        IntStream.range(0, plan.samples(usual))
            .mapToObj(i -> draw(plan.seedOf(series, i)))
            .toList();
    return rivals.answers(request(rival), samples);
  }

  /**
   * flexmix gets the start that suits the truth. A sharp one finds more groups, both true and
   * false, but needs residuals that are a good guide to them; on a large table it only costs time.
   */
  Rivals.Request request(Rival rival) {
    boolean guided = !linked && scenario.settings().build().slopes().isEmpty();
    boolean sharp = rival == Rival.FLEXMIX && scenario.groups() > 1 && guided && rows < LARGE;
    return new Rivals.Request(rival, Math.max(4, scenario.groups() + 1), linked, sharp);
  }
}
