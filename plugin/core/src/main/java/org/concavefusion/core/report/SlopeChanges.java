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

  void describe(List<Statement> statements) {
    for (int term = 0; term < Math.min(NAMED_TERMS, encoding.differing()); term++) {
      statements.add(new Statement(Topic.EFFECTS, effects(term)));
    }
    if (encoding.differing() > NAMED_TERMS) {
      statements.add(
          new Statement(
              Topic.EFFECTS,
              "The coefficients list "
                  + Words.count(encoding.differing() - NAMED_TERMS, "more effect")
                  + " for each group."));
    }
    List<Integer> reversed = terms(Change.SIGN);
    List<Integer> moved = terms(Change.SIZE);
    if (!reversed.isEmpty()) {
      String subject = reversed.size() == 1 ? "an effect" : reversed.size() + " effects";
      statements.add(
          new Statement(
              Topic.SIGN_CHANGE,
              "Ordinary regression gets the sign of " + subject + " wrong: " + moves(reversed)));
    }
    if (!moved.isEmpty()) {
      String subject = Words.count(moved.size(), reversed.isEmpty() ? "slope" : "other slope");
      statements.add(
          new Statement(Topic.SLOPES, "The subgroups change " + subject + ": " + moves(moved)));
    } else if (reversed.isEmpty() && encoding.terms().size() > encoding.differing()) {
      statements.add(
          new Statement(
              Topic.SLOPES,
              (encoding.differing() > 0 ? "The other slopes" : "The slopes")
                  + " agree with ordinary regression, within its margin of error."));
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

  private String moves(List<Integer> terms) {
    List<String> parts = new ArrayList<>();
    for (int term : terms.subList(0, Math.min(NAMED_TERMS, terms.size()))) {
      parts.add(
          Phrases.quoted(encoding.name(term))
              + " goes from "
              + Phrases.signed(lines.ordinary(term).value())
              + (parts.isEmpty() ? " without subgroups to " : " to ")
              + Phrases.signed(lines.coefficient(0, term).value())
              + (parts.isEmpty() ? " within them" : ""));
    }
    if (terms.size() > NAMED_TERMS) {
      parts.add("the coefficients show the rest");
    }
    return Words.list(parts) + ".";
  }

  private String effects(int term) {
    return "With "
        + Phrases.step(encoding, term)
        + ", "
        + Phrases.quoted(encoding.response())
        + " "
        + (lines.groups() <= Phrases.LISTED_GROUPS ? eachEffect(term) : rangeOfEffects(term))
        + ". Ordinary regression blends these into "
        + Phrases.signed(lines.ordinary(term).value())
        + ".";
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
