package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Statement.Topic;

/** Says whose effect is what, and which slopes the subgroups change against ordinary regression. */
final class SlopeChanges {
  /** How a common slope compares with ordinary regression's. Part of the report's data. */
  enum Change {
    NONE,
    /** It moved by more than ordinary regression's margin of error. */
    SIZE,
    /** It moved so, and the two have opposite signs, and neither could be zero. */
    SIGN
  }

  /** The most terms that one statement names. */
  private static final int NAMED_TERMS = 3;

  private final Encoding encoding;
  private final Lines lines;
  private final Margins margins;

  SlopeChanges(Model model) {
    this.encoding = model.encoding();
    this.lines = new Lines(model);
    this.margins = new Margins(model);
  }

  Change change(int term) {
    if (term < 0
        || lines.differs(term)
        || lines.groups() == 1
        || lines.kind(term) == Basis.Kind.SPLINE) {
      return Change.NONE;
    }
    Estimate before = lines.ordinary(term);
    Estimate after = lines.coefficient(0, term);
    if (before.value() * after.value() < 0
        && Math.abs(before.value()) > margins.ordinary(before)
        && Math.abs(after.value()) > margins.grouped(after)) {
      return Change.SIGN;
    }
    // On a curve or a log scale, the form alone may move the effect.
    return lines.straight(term)
            && Math.abs(after.value() - before.value()) > margins.ordinary(before)
        ? Change.SIZE
        : Change.NONE;
  }

  /** Whether some effect lies clearly apart in two of the groups. */
  boolean effectsDiffer() {
    return lines.differing().stream().anyMatch(this::clearlyApart);
  }

  private boolean clearlyApart(int term) {
    return lines.foundToDiffer(term) || separation(term) > 1;
  }

  /** The largest difference between two groups' effects, in units of its margin of error. */
  private double separation(int term) {
    double largest = 0;
    for (int group = 1; group < lines.groups(); group++) {
      Estimate one = lines.onScale(group, term);
      for (int before = 0; before < group; before++) {
        Estimate other = lines.onScale(before, term);
        double margin = Math.hypot(margins.grouped(one), margins.grouped(other));
        double ratio = Math.abs(one.value() - other.value()) / margin;
        largest = ratio > largest ? ratio : largest;
      }
    }
    return largest;
  }

  private void describeEffects(List<Statement> statements) {
    List<Integer> differing = lines.differing();
    differing.stream()
        .sorted(Comparator.comparingDouble(term -> -separation(term)))
        .limit(NAMED_TERMS)
        .forEach(term -> statements.add(new Statement(Topic.EFFECTS, effects(term))));
    if (differing.size() > NAMED_TERMS) {
      String more = Words.count(differing.size() - NAMED_TERMS, "more effect");
      statements.add(
          new Statement(Topic.EFFECTS, "The coefficients list " + more + " for each group."));
    }
    if (!differing.isEmpty() && encoding.interceptDiffers() && lines.shareIntercept()) {
      statements.add(
          new Statement(
              Topic.FORM,
              "The subgroups are taken to start from the same level. A small difference in level"
                  + " would not show, and would count as part of their effects."));
    }
  }

  void describe(List<Statement> statements) {
    describeEffects(statements);
    List<Integer> reversed = terms(Change.SIGN);
    List<Integer> moved = terms(Change.SIZE);
    if (!reversed.isEmpty()) {
      statements.add(
          new Statement(Topic.SIGN_CHANGE, moves(reversed, "changes sign", "change sign")));
    }
    if (!moved.isEmpty()) {
      statements.add(new Statement(Topic.SLOPES, moves(moved, "changes", "change")));
    } else if (reversed.isEmpty()
        && lines.bent().isEmpty()
        && encoding.effects() > lines.differing().size()) {
      statements.add(
          new Statement(
              Topic.SLOPES,
              (lines.differing().isEmpty() ? "No slope" : "No other slope")
                  + " differs from that of "
                  + lines.ordinaryName()
                  + " by more than its margin of error."));
    }
  }

  /** The terms with a given change, the largest move in the response first. */
  private List<Integer> terms(Change wanted) {
    List<Integer> found = new ArrayList<>();
    for (int term = encoding.differing(); term < encoding.terms().size(); term++) {
      if (change(term) == wanted) {
        int at = 0;
        while (at < found.size() && move(found.get(at)) >= move(term)) {
          at++;
        }
        found.add(at, term);
      }
    }
    return found;
  }

  private double move(int term) {
    return Math.abs(lines.coefficient(0, term).value() - lines.ordinary(term).value())
        * encoding.terms().get(term).spread();
  }

  private String moves(List<Integer> terms, String verbForOne, String verbForMany) {
    if (terms.size() == 1) {
      int term = terms.get(0);
      return (lines.straight(term) ? "The slope of " : "The average slope of ")
          + Phrases.quoted(encoding.name(term))
          + " "
          + verbForOne
          + ": it is "
          + Words.signed(lines.ordinary(term).value())
          + " in "
          + lines.ordinaryName()
          + ", but "
          + Words.signed(lines.coefficient(0, term).value())
          + " within the subgroups.";
    }
    List<String> parts = new ArrayList<>();
    for (int term : terms.subList(0, Math.min(NAMED_TERMS, terms.size()))) {
      parts.add(
          Phrases.quoted(encoding.name(term))
              + " from "
              + Words.signed(lines.ordinary(term).value())
              + " to "
              + Words.signed(lines.coefficient(0, term).value()));
    }
    if (terms.size() > NAMED_TERMS) {
      parts.add((terms.size() - NAMED_TERMS) + " more");
    }
    return "Against "
        + lines.ordinaryName()
        + ", "
        + Words.count(terms.size(), "slope")
        + " "
        + verbForMany
        + " within the subgroups: "
        + Words.list(parts)
        + ".";
  }

  private String effects(int term) {
    String blend =
        lines.straight(term)
            ? " "
                + Phrases.capitalised(lines.ordinaryName())
                + " blends these into "
                + Words.signed(lines.ordinary(term).value())
                + "."
            : "";
    return (!lines.straight(term) && Reading.of(encoding, lines, margins, 0, term).isEmpty()
            ? "On average, with "
            : "With ")
        + effect(0, term).step()
        + ", "
        + Phrases.quoted(encoding.response())
        + " "
        + (lines.groups() <= Phrases.LISTED_GROUPS ? eachEffect(term) : rangeOfEffects(term))
        + "."
        + (clearlyApart(term)
            ? blend
            : " These effects are within the margin of error of each other.");
  }

  private Reading effect(int group, int term) {
    Estimate slope = lines.coefficient(group, term);
    boolean clear = !(Math.abs(slope.value()) <= margins.grouped(slope));
    return Reading.of(encoding, lines, margins, group, term)
        .orElseGet(
            () ->
                new Reading(
                    Step.unit(encoding, lines, term).words(), "", slope.value(), false, clear, ""));
  }

  private String eachEffect(int term) {
    List<String> parts = new ArrayList<>();
    for (int group = 0; group < lines.groups(); group++) {
      Reading effect = effect(group, term);
      String where = " in " + Group.name(group);
      if (effect.clear()) {
        parts.add((effect.change() > 0 ? "rises by " : "falls by ") + effect.amount() + where);
      } else {
        parts.add("shows no clear change" + where + " (" + effect.signed() + ")");
      }
    }
    return Words.list(parts);
  }

  private String rangeOfEffects(int term) {
    List<Reading> rising =
        IntStream.range(0, lines.groups())
            .mapToObj(group -> effect(group, term))
            .sorted(Comparator.comparingDouble(Reading::change))
            .toList();
    return "changes by between "
        + rising.get(0).signed()
        + " and "
        + rising.get(rising.size() - 1).signed()
        + ", depending on the group";
  }
}
