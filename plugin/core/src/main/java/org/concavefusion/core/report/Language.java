package org.concavefusion.core.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Statement.Topic;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.settings.ResponseSettings;

/** The words for a response that is no plain measurement: rates, odds, totals and median times. */
final class Language {
  /** The most terms whose effect is put into words. */
  private static final int NAMED_TERMS = 3;

  private final Model model;
  private final Lines lines;
  private final Surface surface;
  private final Outcome outcome;
  private final ResponseKind kind;
  private final String response;

  Language(Model model) {
    this.model = model;
    lines = new Lines(model);
    surface = lines.surface().orElseThrow();
    outcome = model.encoding().outcome();
    kind = surface.family().kind();
    response = Phrases.quoted(model.encoding().response());
  }

  /** What a group's typical response is called, as in "the median 'days'". */
  private String figure(UnaryOperator<String> naming) {
    String name = naming.apply(model.encoding().response());
    Optional<String> companion = outcome.companion().map(naming);
    return switch (kind) {
      case COUNT ->
          companion
              .map(exposure -> "rate of " + name + " per " + exposure)
              .orElse("average " + name);
      case YES_NO ->
          companion
              .map(trials -> "share of " + name + " in " + trials)
              .orElseGet(() -> "chance that " + name + " is " + outcome.levels().get(1));
      case TIME -> "median " + name;
      default -> "average " + name;
    };
  }

  private String value(double typical) {
    return kind == ResponseKind.YES_NO ? Words.percent(typical) : Words.number(typical);
  }

  /** Each group's typical response, as a clause. */
  String levels() {
    List<Integer> groups =
        IntStream.range(0, lines.groups())
            .boxed()
            .sorted(Comparator.comparingDouble(lines::centre))
            .toList();
    return "the "
        + figure(Phrases::quoted)
        + (groups.size() > Phrases.LISTED_GROUPS
            ? " runs from "
                + value(lines.centre(groups.get(0)))
                + " to "
                + value(lines.centre(groups.get(groups.size() - 1)))
            : " is "
                + Words.list(
                    groups.stream()
                        .map(
                            group ->
                                value(lines.centre(group))
                                    + (groups.size() > 1 ? " in " + Group.name(group) : ""))
                        .toList()));
  }

  /** Says what kind the response is, how to read its effects, and how to overrule that. */
  void describe(List<Statement> statements) {
    if (outcome.limited()) {
      statements.add(limits());
    }
    if (!surface.family().direct()
        && lines.separable()
        && lines.groups() == 1
        && !model.settings().columns().membership().isEmpty()) {
      statements.add(
          new Statement(
              Topic.FORM,
              "For this kind of response, subgroups need a valley in "
                  + response
                  + " itself; the membership columns cannot stand in for one."));
    }
    if (kind == ResponseKind.MEASUREMENT) {
      return;
    }
    boolean recognised = model.settings().outcome().stated() == ResponseKind.AUTO;
    List<String> clauses =
        IntStream.range(0, model.encoding().effects())
            .filter(term -> (lines.groups() == 1 || !lines.differs(term)) && !lines.varies(term))
            .boxed()
            .sorted(Comparator.comparingDouble(term -> -lines.reach(term)))
            .flatMap(term -> clause(term).stream())
            .limit(NAMED_TERMS)
            .toList();
    String text =
        response
            + (recognised ? " was recognised as " : " is ")
            + (kind == ResponseKind.YES_NO && outcome.sized()
                ? "successes out of trials"
                : kind.words())
            + " ("
            + distribution()
            + "), so effects are "
            + effects()
            + (clauses.isEmpty() ? "." : ": " + String.join("; ", clauses) + ".");
    boolean numbers = outcome.levels().isEmpty() || outcome.levels().equals(List.of("0", "1"));
    statements.add(
        recognised && numbers
            ? new Statement(
                Topic.FORM,
                text
                    + " To overrule that, set \""
                    + ResponseSettings.KIND_TITLE
                    + "\" to Measurement.",
                "--family measurement")
            : new Statement(Topic.FORM, text));
  }

  private String effects() {
    return switch (kind) {
      case COUNT -> "ratios of rates";
      case YES_NO -> "ratios of odds";
      case TIME -> "ratios of times";
      default -> "totals, of whether there is any and of how much";
    };
  }

  /** The distribution, in words. */
  String distribution() {
    Set<Family.Trait> traits = surface.family().traits();
    boolean tight = traits.contains(Family.Trait.TIGHT) || !surface.family().separable();
    return switch (kind) {
      case COUNT ->
          tight
              ? "Poisson"
              : traits.contains(Family.Trait.EXTRA_ZEROS)
                  ? "negative binomial with extra zeros, which are no subgroup"
                  : "negative binomial, which varies more than Poisson";
      case YES_NO -> tight ? "logistic" : "beta-binomial, whose chances differ from row to row";
      case TIME -> traits.contains(Family.Trait.EXTREME) ? "Weibull" : "log-normal";
      default -> "zero or log-normal; the zeros are no subgroup";
    };
  }

  /** A clear effect that all groups share. */
  private Optional<String> clause(int term) {
    Margins margins = new Margins(model);
    Estimate average = lines.coefficient(0, term);
    if (kind == ResponseKind.AMOUNT) {
      return Optional.of(
              Step.unit(model.encoding(), lines, term).words()
                  + " goes with "
                  + Words.number(Math.abs(average.value()))
                  + (average.value() < 0 ? " less " : " more ")
                  + response
                  + " on average")
          .filter(text -> Math.abs(average.value()) > margins.grouped(average));
    }
    return Reading.of(model.encoding(), lines, margins, 0, term)
        .filter(Reading::clear)
        .map(
            reading ->
                reading.step()
                    + " goes with "
                    + (kind == ResponseKind.TIME ? "a time " : "")
                    + Phrases.factor(Math.exp(reading.change()))
                    + (kind == ResponseKind.YES_NO
                        ? " times the odds, or " + points(term, reading.change())
                        : kind == ResponseKind.TIME ? " times as long" : " times the rate"));
  }

  /**
   * A change in log odds as percentage points, from the baseline of a category or around the mean.
   */
  private String points(int term, double change) {
    Equation.Span span = surface.equation().spans().get(term);
    double points = 0;
    for (int group = 0; group < lines.groups(); group++) {
      double chance =
          span.twoValued() ? surface.expected(group, term, span.low()) : lines.centre(group);
      double before = Math.log(chance / (1 - chance)) - (span.twoValued() ? 0 : change / 2);
      points +=
          100
              * lines.share(group)
              * (1 / (1 + Math.exp(-before - change)) - 1 / (1 + Math.exp(-before)));
    }
    return (points > 0 ? "+" : "")
        + Phrases.rough(Double.isFinite(points) ? points : 0)
        + " percentage points for an average row";
  }

  private Statement limits() {
    List<String> limits = new ArrayList<>();
    outcome.floor().ifPresent(value -> limits.add("a floor of " + Words.number(value)));
    outcome.ceiling().ifPresent(value -> limits.add("a ceiling of " + Words.number(value)));
    ResponseSettings given = model.settings().outcome();
    boolean found =
        !given.floor().equals(outcome.floor()) || !given.ceiling().equals(outcome.ceiling());
    String text =
        response
            + (found ? " was found to have " : " has ")
            + Words.list(limits)
            + ". A value there means \"this or beyond\" and is no subgroup, and estimates are of the value as it would be without limits.";
    return found
        ? new Statement(
            Topic.FORM,
            text + " To take the values as they are, set \"Form of the model\" to Straight lines.",
            "--form straight")
        : new Statement(Topic.FORM, text);
  }

  /** What the coefficients' levels are of. Unlike a figure, they are never per unit or medians. */
  String average() {
    return Phrases.capitalised(
        outcome.levels().isEmpty()
            ? "average " + model.encoding().response()
            : figure(name -> name));
  }

  /** What a coefficient adds to. */
  private String target() {
    String name = model.encoding().response();
    if (!outcome.levels().isEmpty()) {
      return "the " + figure(text -> text) + " (0.01 is one percentage point)";
    }
    if (kind == ResponseKind.TIME) {
      return "the mean of " + name + " as it would be were no time cut off";
    }
    return name + outcome.companion().map(size -> " at a row's own " + size).orElse("");
  }

  /** The part of the report's data that only a response other than a measurement has. */
  void write(PageWriter out) throws IOException {
    out.name("outcome").beginObject().name("kind").text(kind.name());
    out.name("figure").text(Phrases.capitalised(figure(name -> name)));
    out.name("axis")
        .text(
            outcome.sized() || kind == ResponseKind.YES_NO
                ? Phrases.capitalised(figure(name -> name))
                : model.encoding().response());
    out.name("target").text(target()).name("levels").texts(outcome.levels());
    out.endObject();
  }
}
