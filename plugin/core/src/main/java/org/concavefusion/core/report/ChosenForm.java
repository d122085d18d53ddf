package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Statement.Topic;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;

/** Says how a refined solution departs from straight lines, and which setting turns that off. */
final class ChosenForm {
  /** The most terms whose effect is put into words. */
  private static final int NAMED_TERMS = 3;

  private final FitSettings settings;
  private final Encoding encoding;
  private final Lines lines;
  private final Surface surface;
  private final Margins margins;
  private final String response;

  ChosenForm(Model model) {
    settings = model.settings();
    encoding = model.encoding();
    lines = new Lines(model);
    surface = lines.surface().orElseThrow();
    margins = new Margins(model);
    response = Phrases.quoted(encoding.response());
  }

  void describe(List<Statement> statements) {
    if (lines.logScale()) {
      statements.add(scale());
    }
    List<String> parts = new ArrayList<>(curves());
    List<Integer> found = terms().filter(lines::foundToDiffer).boxed().toList();
    if (!found.isEmpty()) {
      parts.add(effectsOf(found, "was", "were") + " found to differ between the subgroups.");
    }
    surface.equation().spreadChanges().forEach(piece -> parts.add(spreadChange(piece)));
    Set<Family.Trait> traits = surface.family().traits();
    // Straight lines too may have heavy tails and, where effects were named, spreads of their own.
    boolean departs =
        !parts.isEmpty()
            || traits.contains(Family.Trait.SKEWED)
            || (surface.ownSpreads() && encoding.differing() == 0);
    if (surface.ownSpreads()) {
      parts.add(ownSpreads());
    }
    if (traits.contains(Family.Trait.SKEWED)) {
      parts.add("The errors are skewed, with the longer tail towards " + longTail() + " values.");
    }
    if (departs && settings.form() == ModelForm.AUTO) {
      parts.add("To turn this off, set \"Form of the model\" to Straight lines.");
      statements.add(new Statement(Topic.FORM, String.join(" ", parts), "--form straight"));
    } else if (!parts.isEmpty()) {
      statements.add(new Statement(Topic.FORM, String.join(" ", parts)));
    }
    if (traits.contains(Family.Trait.HEAVY)) {
      statements.add(
          new Statement(
              Topic.FORM,
              "The errors have heavy tails, so rows far from a line count for less. For"
                  + " bell-shaped errors, set \"Error distribution\" to Normal.",
              "--errors normal"));
    }
  }

  private IntStream terms() {
    return IntStream.range(0, encoding.effects());
  }

  /** The terms whose effect all groups share, the largest first. */
  private List<Integer> shared(IntStream terms) {
    return terms
        .filter(term -> lines.groups() == 1 || !lines.differs(term))
        .boxed()
        .sorted(Comparator.comparingDouble(term -> -lines.reach(term)))
        .toList();
  }

  private Optional<Reading> reading(int term) {
    return Reading.of(encoding, lines, margins, 0, term);
  }

  private Statement scale() {
    List<String> clauses =
        shared(terms().filter(term -> !lines.varies(term))).stream()
            .flatMap(term -> reading(term).stream())
            .filter(Reading::clear)
            .limit(NAMED_TERMS)
            .map(reading -> reading.clause(response))
            .toList();
    boolean asked = settings.scale() == ResponseScale.LOG;
    String text =
        response
            + " is modelled on the log scale"
            + (asked ? ", as asked" : "")
            + ", so effects are percentages"
            + (clauses.isEmpty() ? "." : ": " + String.join("; ", clauses) + ".");
    return asked
        ? new Statement(Topic.FORM, text)
        : new Statement(
            Topic.FORM,
            text + " To keep its own units, set \"Scale of the response\" to Raw.",
            "--scale raw");
  }

  private List<String> curves() {
    List<Integer> curved = new ArrayList<>(surface.equation().curvedTerms());
    List<Integer> told =
        shared(curved.stream().mapToInt(Integer::intValue)).stream()
            .filter(
                term ->
                    lines.link() == Family.Link.IDENTITY || lines.kind(term) == Basis.Kind.SPLINE)
            .limit(NAMED_TERMS)
            .toList();
    List<String> sentences = new ArrayList<>();
    for (int term : told) {
      sentences.add(
          effectsOf(List.of(term), "is", "are")
              + " curved: "
              + reading(term)
                  .map(reading -> reading.clause(response))
                  .orElseGet(() -> response + " " + CurveShape.of(encoding, surface, term))
              + ".");
    }
    curved.removeAll(told);
    List<Integer> logged =
        curved.stream()
            .filter(term -> lines.link() == Family.Link.LOG && lines.kind(term) == Basis.Kind.LOG)
            .toList();
    if (!logged.isEmpty()) {
      sentences.add(
          names(logged) + (logged.size() == 1 ? " is" : " are") + " on the log scale too.");
    }
    curved.removeAll(logged);
    if (!curved.isEmpty()) {
      sentences.add(effectsOf(curved, "is", "are") + " curved.");
    }
    return sentences;
  }

  private String names(List<Integer> terms) {
    return Words.list(terms.stream().map(term -> Phrases.quoted(encoding.name(term))).toList());
  }

  private String effectsOf(List<Integer> terms, String verbForOne, String verbForMany) {
    String names = names(terms);
    return terms.size() == 1
        ? "The effect of " + names + " " + verbForOne
        : "The effects of " + names + " " + verbForMany;
  }

  private String spreadChange(Equation.Piece piece) {
    double slope = piece.in(0).value();
    int term = piece.basis().term();
    String spread = surface.family().logScale() ? "The spread, in percent," : "The spread";
    String verb = slope > 0 ? " grows" : " shrinks";
    if (term < 0) {
      return spread + verb + " with the expected " + response + ".";
    }
    Equation.Span span = surface.equation().spans().get(term);
    DoubleUnaryOperator curve = piece.basis().curve();
    double rise = slope * (curve.applyAsDouble(span.high()) - curve.applyAsDouble(span.low()));
    String times = Phrases.rough(Math.exp(Math.abs(rise)));
    Step step = Step.unit(encoding, lines, term);
    return step.isSwitch()
        ? spread
            + " is "
            + Phrases.rough(Math.exp(rise))
            + " times as wide with "
            + step.words()
            + "."
        : spread
            + verb
            + " with "
            + Phrases.quoted(encoding.name(term))
            + ", by a factor of "
            + times
            + " over its range.";
  }

  private String ownSpreads() {
    if (lines.groups() > Phrases.LISTED_GROUPS) {
      return "Each subgroup has a spread of its own.";
    }
    List<String> each =
        IntStream.range(0, lines.groups())
            .mapToObj(group -> spread(lines, group) + " in " + Group.name(group))
            .toList();
    return "Each subgroup has a spread of its own: "
        + (surface.family().logScale() ? "rows scatter by " : "the standard deviation is ")
        + Words.list(each)
        + ".";
  }

  /** A group's standard deviation; on a log scale, what it multiplies the response by. */
  static String spread(Lines lines, int group) {
    double deviation = lines.deviation(group);
    return lines.link() == Family.Link.IDENTITY ? Words.number(deviation) : relative(deviation);
  }

  /** A standard deviation on a log scale, as a percentage or a factor. */
  static String relative(double deviation) {
    return deviation < Math.log(2)
        ? Phrases.rough(100 * Math.expm1(deviation)) + "%"
        : "a factor of " + Phrases.rough(Math.exp(deviation));
  }

  private String longTail() {
    return surface.predictors(0, surface.means())[Family.SHAPE] > 0 ? "high" : "low";
  }
}
