package org.concavefusion.benchmarks.study;

import static org.concavefusion.benchmarks.study.Target.rightGroups;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Scenario;

/** The cases on which the default method is judged, table by table. */
final class Cases {
  private static final Scenario TWO = Scenario.twoGroups(1);
  private static final Scenario OVERLAP = Scenario.twoGroups(0.75);
  private static final Scenario THREE = Scenario.threeGroups();
  private static final Scenario UNEVEN = Scenario.threeGroups(0.2, 0.3);
  private static final Scenario LOPSIDED = Scenario.threeGroups(0.1, 0.3);
  private static final Scenario LEVELS = Scenario.treatment(0.3, 2);

  private Cases() {}

  /** Groups that differ in their intercept. */
  static List<Case> groups() {
    List<Case> cases = new ArrayList<>();
    cases.add(Case.of("two", TWO, 100, rightGroups(0.95).andRand(0.93)));
    cases.add(Case.of("three", THREE, 100, rightGroups(0.9).andRand(0.93)));
    Target uneven = rightGroups(0.8).andRand(0.92);
    cases.add(Case.of("uneven", UNEVEN, 100, uneven).withNormalErrors());
    cases.add(Case.of("lopsided", LOPSIDED, 100, uneven).withNormalErrors());
    cases.add(Case.of("uneven", UNEVEN, 100, Target.NONE));
    cases.add(Case.of("lopsided", LOPSIDED, 100, Target.NONE));
    Target large = rightGroups(0.98).andRandWithin(0.005);
    for (int rows : new int[] {1000, 100_000}) {
      cases.add(Case.of("two", TWO, rows, large));
      cases.add(Case.of("three", THREE, rows, large));
      cases.add(Case.of("uneven", UNEVEN, rows, large));
      cases.add(Case.of("lopsided", LOPSIDED, rows, large));
    }
    Target sign = Target.rightGroupsAndSign(0.95);
    for (int rows : new int[] {200, 2000}) {
      cases.add(Case.of("reversed", Scenario.reversedSlope(), rows, sign).withLinkedMembership());
      cases.add(
          Case.of("clusters", Scenario.reversedSlopeInClusters(), rows, sign)
              .withLinkedMembership());
    }
    cases.add(Case.of("small", Scenario.smallGroup(), 10_000, rightGroups(0.95)));
    cases.add(Case.of("eight", Scenario.eightGroups(), 1000, rightGroups(0.95)));
    Target flags = Target.rightGroupsAndFlags(0.9);
    cases.add(Case.of("wild", TWO.withWildValues(2), 100, flags));
    cases.add(Case.of("wild", TWO.withWildValues(5), 1000, flags));
    return cases;
  }

  /** No groups, but something that could be taken for them. */
  static List<Case> oneGroup() {
    List<Case> cases = new ArrayList<>();
    for (Noise noise : Noise.values()) {
      for (int rows : new int[] {40, 100, 500, 5000, 100_000}) {
        Target small = noise == Noise.UNIFORM ? Target.NONE : rightGroups(0.9);
        Target target = rows < 500 ? small : rightGroups(0.99);
        cases.add(Case.of("one-" + name(noise), Scenario.oneGroup(noise), rows, target));
      }
    }
    addMisfit(cases, "curved", Scenario.curvedMean(), "curve");
    addMisfit(cases, "fan", Scenario.growingVariance(), "spread (variance)");
    addMisfit(cases, "rounded", Scenario.roundedResponse(), "rounded");
    Scenario wild = Scenario.oneGroup(Noise.NORMAL).withWildValues(3);
    cases.add(Case.of("one-wild", wild, 200, Target.rightGroupsAndFlags(0.9)));
    return cases;
  }

  private static void addMisfit(List<Case> cases, String name, Scenario scenario, String cause) {
    for (int rows : new int[] {500, 5000, 100_000}) {
      cases.add(Case.of(name, scenario, rows, Target.oneGroupOrWarning(0.95, cause)));
    }
  }

  /** Groups that differ in an effect, and single groups under that model. */
  static List<Case> slopes() {
    List<Case> cases = new ArrayList<>();
    Target close = rightGroups(0.9).andRandWithin(0.02);
    cases.add(Case.of("slopes-two", Scenario.twoSlopes(), 200, close));
    cases.add(Case.of("slopes-three", Scenario.threeSlopes(), 200, rightGroups(0.9)));
    cases.add(Case.of("slopes-three", Scenario.threeSlopes(), 400, rightGroups(0.9)));
    cases.add(Case.of("slopes-treatment", Scenario.treatment(), 400, rightGroups(0.9)));
    Target matched = Target.rightEffectsOrWarning(0.95, "the other way round");
    cases.add(Case.of("slopes-levels-even", Scenario.treatment(0.5, 2), 400, matched));
    cases.add(Case.of("slopes-levels", LEVELS, 400, matched));
    cases.add(Case.of("slopes-two", Scenario.twoSlopes(), 100_000, close));
    for (Noise noise : List.of(Noise.NORMAL, Noise.T3, Noise.GAMMA)) {
      for (int rows : new int[] {200, 5000}) {
        String name = "slopes-one-" + name(noise);
        cases.add(Case.of(name, Scenario.oneSlope(noise), rows, rightGroups(0.95)));
      }
    }
    return cases;
  }

  /** Where intervals and probabilities are checked. */
  static List<Case> uncertainty() {
    return List.of(
        Case.of("cover-two", TWO, 100, Target.NONE),
        Case.of("cover-two", TWO, 1000, Target.NONE),
        Case.of("cover-overlap", OVERLAP, 100, Target.NONE),
        Case.of("cover-overlap", OVERLAP, 300, Target.NONE),
        Case.of("cover-overlap", OVERLAP, 1000, Target.NONE),
        Case.of("cover-three", THREE, 100, Target.NONE),
        Case.of("cover-reversed", Scenario.reversedSlope(), 200, Target.NONE),
        Case.of("cover-reversed-overlap", Scenario.reversedSlope(1), 200, Target.NONE),
        Case.of("cover-slopes-two", Scenario.twoSlopes(), 200, Target.NONE),
        Case.of("cover-slopes-three", Scenario.threeSlopes(), 400, Target.NONE),
        Case.of("cover-slopes-treatment", Scenario.treatment(), 400, Target.NONE),
        Case.of("cover-slopes-levels", LEVELS, 400, Target.NONE),
        Case.of("cover-slopes-hidden-gap", Scenario.treatment(0.5, 0.5), 400, Target.NONE));
  }

  private static String name(Noise noise) {
    return noise.name().toLowerCase(Locale.ROOT);
  }
}
