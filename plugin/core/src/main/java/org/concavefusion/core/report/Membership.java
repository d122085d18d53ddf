package org.concavefusion.core.report;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.results.Interval;

/** Says how large the subgroups may be, and how known columns sway who is in which. */
final class Membership {
  /** The most columns that are named; the table of parts has all. */
  private static final int NAMED = 3;

  private Membership() {}

  static void describe(Model model, List<Statement> statements) {
    int groups = model.solution().groups().size();
    if (groups == 1 || model.solution().refinement().isEmpty()) {
      return;
    }
    Refinement refinement = model.solution().refinement().get();
    List<Equation.Piece> pieces = refinement.equation().membership().pieces();
    pieces.stream()
        .skip(1)
        .limit(NAMED)
        .forEach(
            piece ->
                statements.add(new Statement(Statement.Topic.EFFECTS, influence(model, piece))));
    List<String> ranges =
        IntStream.range(0, groups)
            .filter(
                group ->
                    groups <= Phrases.LISTED_GROUPS
                        && refinement.effects().share(group).standardError() > 0)
            .mapToObj(
                group -> range(Interval.ofShare(refinement.effects().share(group), model), group))
            .toList();
    if (pieces.size() > 1 && ranges.size() == groups) {
      statements.add(
          new Statement(
              Statement.Topic.EFFECTS,
              "Allowing for chance, the shares are " + Words.list(ranges) + "."));
    }
  }

  private static String range(Interval interval, int group) {
    return Phrases.percent(interval.lower())
        + " to "
        + Phrases.percent(interval.upper())
        + " in "
        + Group.name(group);
  }

  /** For the group whose odds against the first the column moves most. */
  private static String influence(Model model, Equation.Piece piece) {
    Encoding encoding = model.encoding();
    int group = 1;
    for (int other = 2; other < model.solution().groups().size(); other++) {
      group = Math.abs(piece.in(other).value()) > Math.abs(piece.in(group).value()) ? other : group;
    }
    Interval interval = Interval.of(piece.in(group), model);
    int term = piece.basis().term();
    if (!(interval.lower() * interval.upper() > 0)) {
      return Phrases.quoted(encoding.name(term))
          + " tells nothing clear about who is in which subgroup.";
    }
    return "With "
        + Phrases.step(encoding, term)
        + ", the odds of "
        + Group.name(group)
        + " rather than "
        + Group.name(0)
        + " are multiplied by "
        + Words.number(Math.exp(piece.in(group).value()))
        + " ("
        + Words.number(Math.exp(interval.lower()))
        + " to "
        + Words.number(Math.exp(interval.upper()))
        + ").";
  }
}
