package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.results.Interval;

/** Says how known columns sway who is in which subgroup, and how large the subgroups may be. */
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
    List<Sway> sways = pieces.stream().skip(1).map(piece -> Sway.of(piece, groups)).toList();
    List<String> texts =
        new ArrayList<>(
            sways.stream()
                .filter(sway -> sway.clear(model))
                .sorted(Comparator.comparingDouble(sway -> -certainty(sway.slope())))
                .limit(NAMED)
                .map(sway -> sway.sentence(model))
                .toList());
    if (texts.isEmpty() && !sways.isEmpty()) {
      texts.add("No known column tells anything clear about who is in which subgroup.");
    } else if (model.rules().rules().isEmpty() && !model.rules().untold().isEmpty()) {
      texts.add("No short rule on the known columns tells who is in which subgroup.");
    }
    List<String> ranges =
        IntStream.range(0, groups)
            .filter(
                group ->
                    groups <= Phrases.LISTED_GROUPS
                        && refinement.effects().share(group).standardError() > 0)
            .mapToObj(
                group -> range(Interval.ofShare(refinement.effects().share(group), model), group))
            .toList();
    if (!sways.isEmpty() && ranges.size() == groups) {
      texts.add("Allowing for chance, the shares are " + Words.list(ranges) + ".");
    }
    texts.forEach(text -> statements.add(new Statement(Statement.Topic.KNOWN_COLUMNS, text)));
  }

  private static String range(Interval interval, int group) {
    return Words.percent(interval.lower())
        + " to "
        + Words.percent(interval.upper())
        + " in "
        + Group.name(group);
  }

  private static double certainty(Estimate slope) {
    return slope.standardError() > 0 ? Math.abs(slope.value()) / slope.standardError() : 0;
  }

  /** A term's slope in the log odds of the group that it most surely moves, against the first. */
  private record Sway(int term, int group, Estimate slope) {
    static Sway of(Equation.Piece piece, int groups) {
      int group =
          IntStream.range(1, groups)
              .boxed()
              .max(Comparator.comparingDouble(other -> certainty(piece.in(other))))
              .orElseThrow();
      return new Sway(piece.basis().term(), group, piece.in(group));
    }

    boolean clear(Model model) {
      Interval interval = Interval.of(slope, model);
      return interval.lower() * interval.upper() > 0;
    }

    String sentence(Model model) {
      // An odds ratio beyond about 20 for one step says little, so a smaller step is taken.
      Step step =
          Step.everyday(model.encoding(), new Lines(model), term, 3 / Math.abs(slope.value()));
      Interval interval = Interval.of(slope, model);
      return "With "
          + step.words()
          + ", the odds of "
          + Group.name(group)
          + " rather than "
          + Group.name(0)
          + " are multiplied by "
          + Phrases.factor(Math.exp(step.size() * slope.value()))
          + " ("
          + Phrases.factor(Math.exp(step.size() * interval.lower()))
          + " to "
          + Phrases.factor(Math.exp(step.size() * interval.upper()))
          + ").";
    }
  }
}
