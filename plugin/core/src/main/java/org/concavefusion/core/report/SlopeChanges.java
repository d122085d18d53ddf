package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;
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
    if (term < 0 || lines.differs(term) || lines.groups() == 1) {
      return Change.NONE;
    }
    Estimate before = lines.ordinary(term);
    Estimate after = lines.coefficient(0, term);
    if (before.value() * after.value() < 0
        && Math.abs(before.value()) > margins.ordinary(before)
        && Math.abs(after.value()) > margins.grouped(after)) {
      return Change.SIGN;
    }
    return Math.abs(after.value() - before.value()) > margins.ordinary(before)
        ? Change.SIZE
        : Change.NONE;
  }

  /** Whether some effect lies clearly apart in two of the groups. */
  boolean effectsDiffer() {
    for (int term = 0; term < encoding.differing(); term++) {
      if (separation(term) > 1) {
        return true;
      }
    }
    return false;
  }

  /** The largest difference between two groups' effects, in units of its margin of error. */
  private double separation(int term) {
    double largest = 0;
    for (int group = 1; group < lines.groups(); group++) {
      Estimate one = lines.coefficient(group, term);
      for (int before = 0; before < group; before++) {
        Estimate other = lines.coefficient(before, term);
        double margin = Math.hypot(margins.grouped(one), margins.grouped(other));
        double ratio = Math.abs(one.value() - other.value()) / margin;
        largest = ratio > largest ? ratio : largest;
      }
    }
    return largest;
  }

  private void describeEffects(List<Statement> statements) {
    double[] separations = new double[encoding.differing()];
    for (int term = 0; term < separations.length; term++) {
      separations[term] = separation(term);
    }
    for (int named = 0; named < Math.min(NAMED_TERMS, separations.length); named++) {
      int clearest = 0;
      for (int term = 1; term < separations.length; term++) {
        clearest = separations[term] > separations[clearest] ? term : clearest;
      }
      statements.add(new Statement(Topic.EFFECTS, effects(clearest, separations[clearest] > 1)));
      separations[clearest] = -1;
    }
    if (separations.length > NAMED_TERMS) {
      String more = Words.count(separations.length - NAMED_TERMS, "more effect");
      statements.add(
          new Statement(Topic.EFFECTS, "The coefficients list " + more + " for each group."));
    }
    if (separations.length > 0 && encoding.interceptDiffers() && lines.shareIntercept()) {
      statements.add(
          new Statement(
              Topic.EFFECTS,
              "The subgroups are taken to start from the same level. A small difference in level"
                  + " would not show, and would count as part of these effects."));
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
    } else if (reversed.isEmpty() && encoding.terms().size() > encoding.differing()) {
      statements.add(
          new Statement(
              Topic.SLOPES,
              (encoding.differing() > 0 ? "No other slope" : "No slope")
                  + " differs from ordinary regression's by more than its margin of error."));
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
      return "The slope of "
          + Phrases.quoted(encoding.name(term))
          + " "
          + verbForOne
          + ": it is "
          + Phrases.signed(lines.ordinary(term).value())
          + " in ordinary regression, but "
          + Phrases.signed(lines.coefficient(0, term).value())
          + " within the subgroups.";
    }
    List<String> parts = new ArrayList<>();
    for (int term : terms.subList(0, Math.min(NAMED_TERMS, terms.size()))) {
      parts.add(
          Phrases.quoted(encoding.name(term))
              + " from "
              + Phrases.signed(lines.ordinary(term).value())
              + " to "
              + Phrases.signed(lines.coefficient(0, term).value()));
    }
    if (terms.size() > NAMED_TERMS) {
      parts.add((terms.size() - NAMED_TERMS) + " more");
    }
    return "Against ordinary regression, "
        + Words.count(terms.size(), "slope")
        + " "
        + verbForMany
        + " within the subgroups: "
        + Words.list(parts)
        + ".";
  }

  private String effects(int term, boolean clearlyApart) {
    return "With "
        + Phrases.step(encoding, term)
        + ", "
        + Phrases.quoted(encoding.response())
        + " "
        + (lines.groups() <= Phrases.LISTED_GROUPS ? eachEffect(term) : rangeOfEffects(term))
        + (clearlyApart
            ? ". Ordinary regression blends these into "
                + Phrases.signed(lines.ordinary(term).value())
                + "."
            : ". These effects are within the margin of error of each other.");
  }

  private String eachEffect(int term) {
    List<String> parts = new ArrayList<>();
    for (int group = 0; group < lines.groups(); group++) {
      Estimate effect = lines.coefficient(group, term);
      double size = Math.abs(effect.value());
      String where = " in " + Group.name(group);
      if (size <= margins.grouped(effect)) {
        parts.add("shows no clear change" + where + " (" + Phrases.signed(effect.value()) + ")");
      } else {
        parts.add((effect.value() > 0 ? "rises by " : "falls by ") + Words.number(size) + where);
      }
    }
    return Words.list(parts);
  }

  private String rangeOfEffects(int term) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int group = 0; group < lines.groups(); group++) {
      lowest = Math.min(lowest, lines.coefficient(group, term).value());
      highest = Math.max(highest, lines.coefficient(group, term).value());
    }
    return "changes by between "
        + Phrases.signed(lowest)
        + " and "
        + Phrases.signed(highest)
        + ", depending on the group";
  }
}
