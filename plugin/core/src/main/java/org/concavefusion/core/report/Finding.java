package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.report.Statement.Topic;

/** What a model says, in an analyst's words. */
public final class Finding {
  private final Model model;
  private final Encoding encoding;
  private final Lines lines;

  private Finding(Model model) {
    this.model = model;
    this.encoding = model.encoding();
    this.lines = new Lines(model);
  }

  /** The finding for the terminal, most important first. Settings are named with their flags. */
  public static List<String> sentences(Model model) {
    return sentences(model, Host.FILE);
  }

  /** The finding, most important first, with settings named as the host's user knows them. */
  public static List<String> sentences(Model model, Host host) {
    List<String> sentences = new ArrayList<>();
    boolean oneGroup = model.solution().groups().size() == 1 && !ledByVariation(model);
    for (Statement statement : statements(model)) {
      // A summary of subgroups says how many there are; that of one group leans on the headline.
      String text =
          (oneGroup && sentences.isEmpty() ? headline(model) + ". " : "") + statement.text();
      sentences.add(
          host == Host.KNIME || statement.flag().isEmpty()
              ? text
              : text.substring(0, text.length() - 1) + " (" + statement.flag() + ").");
    }
    sentences.addAll(new WhoData(model).rules());
    return List.copyOf(sentences);
  }

  static List<Statement> statements(Model model) {
    List<Statement> statements = new ArrayList<>();
    statements.add(
        new Statement(
            Topic.SUMMARY,
            (ledByVariation(model)
                    ? String.join(" ", model.variations().sentences(model.encoding()))
                    : new Finding(model).summary())
                + Phrases.dateUnits(model.encoding())));
    if (model.solution().groups().size() > 1) {
      new SlopeChanges(model).describe(statements);
    }
    if (!ledByVariation(model)) {
      for (Variation variation : model.variations().effects()) {
        Topic topic = variation.varies() ? Topic.EFFECTS : Topic.KNOWN_COLUMNS;
        statements.add(new Statement(topic, variation.sentence(model.encoding())));
      }
    }
    Membership.describe(model, statements);
    if (model.solution().refinement().isPresent()) {
      new Language(model).describe(statements);
      new ChosenForm(model).describe(statements);
    }
    Units.describe(model, statements);
    new Certainty(model).describe(statements);
    statements.sort(Comparator.comparing(Statement::topic));
    return statements;
  }

  /** Without hidden groups, an effect that follows known columns is the news. */
  private static boolean ledByVariation(Model model) {
    return model.solution().groups().size() == 1 && model.variations().any();
  }

  /** The finding in a few words. */
  static String headline(Model model) {
    int groups = model.solution().groups().size();
    if (ledByVariation(model)) {
      List<Variation> varying =
          model.variations().effects().stream().filter(Variation::varies).toList();
      return (varying.size() == 1
              ? "The effect of "
                  + Phrases.quoted(model.encoding().columnOf(varying.get(0).term()))
                  + " varies with "
              : "Effects vary with ")
          + Words.list(
              model.variations().columns(model.encoding()).stream().map(Phrases::quoted).toList());
    }
    if (!new Lines(model).separable()) {
      return "Hidden subgroups cannot show";
    }
    if (groups == 1) {
      return Certainty.decidedByData(model) ? "No subgroups found" : "One group, as chosen";
    }
    if (Certainty.tentative(model)) {
      return Words.count(groups, "possible subgroup")
          + (Certainty.decidedByData(model) ? "" : ", as chosen");
    }
    return Words.count(groups, "subgroup")
        + (!Certainty.decidedByData(model)
            ? ", as chosen"
            : new SlopeChanges(model).effectsDiffer() ? " that respond differently" : " found");
  }

  private String summary() {
    String rows = Words.count(Units.count(model), Units.noun(model.solution()));
    if (lines.groups() > 1) {
      return (Certainty.tentative(model)
              ? "On tentative evidence, the " + rows + " may fall into "
              : "The " + rows + " fall into ")
          + sizes()
          + "."
          + distance();
    }
    if (model.solution().subjects().isPresent()) {
      return "The " + rows + " are one population, in which each has a line of its own.";
    }
    if (!lines.measured() || encoding.outcome().limited()) {
      return "One "
          + (encoding.terms().isEmpty() ? "distribution" : "regression")
          + " describes all "
          + rows
          + "."
          + (lines.measured() ? "" : levels());
    }
    return encoding.terms().isEmpty()
        ? "One distribution of " + response() + " describes all " + rows + "."
        : "One regression describes all "
            + rows
            + ", and explains "
            + Words.percent(Math.max(0, model.solution().rSquared()))
            + " of the variation in "
            + response()
            + ".";
  }

  private String sizes() {
    String count = Words.count(lines.groups(), "subgroup");
    if (lines.groups() <= Phrases.LISTED_GROUPS) {
      List<String> parts = new ArrayList<>();
      for (int group = 0; group < lines.groups(); group++) {
        parts.add(size(group) + " in " + Group.name(group));
      }
      return count + ": " + Words.list(parts);
    }
    int largest = 0;
    int smallest = 0;
    for (int group = 1; group < lines.groups(); group++) {
      largest = lines.share(group) > lines.share(largest) ? group : largest;
      smallest = lines.share(group) < lines.share(smallest) ? group : smallest;
    }
    return count + ", the largest of " + size(largest) + " and the smallest of " + size(smallest);
  }

  private String size(int group) {
    String share =
        Words.percent(lines.share(group))
            + (model.settings().weights().isPresent() ? " by weight" : "");
    return model.solution().rowsFitted() < model.rowsUsed()
        ? share
        : Words.whole(Units.size(model.solution(), group)) + " (" + share + ")";
  }

  /** How far apart the lines are. Where their slopes differ, the effects say that instead. */
  private String distance() {
    if (!lines.measured()) {
      return levels();
    }
    if (!lines.differing().isEmpty()) {
      return new SlopeChanges(model).effectsDiffer() ? "" : distanceAtMeans();
    }
    if (lines.surface().filter(Finding::uneven).isPresent()) {
      return " " + condition() + extremes() + ".";
    }
    int last = lines.groups() - 1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int group = 0; group < last; group++) {
      nearest = Math.min(nearest, gap(group, group + 1));
    }

    double ratio =
        nearest
            / (model.solution().subjects().isPresent()
                ? lines.deviation(0)
                : model.solution().sigma());
    // A fit without residuals has no spread to measure the gap by.
    String relative =
        ratio < 1e6
            ? ", " + Phrases.ratio(ratio) + " times the standard deviation within a group."
            : ".";
    return " "
        + condition()
        + higher(last, 0, gap(0, last))
        + (last == 1 ? "" : "; the closest two are " + Words.number(nearest) + " apart")
        + relative;
  }

  private String levels() {
    // One wild value can take a covariate's average to where nothing can be expected.
    if (!IntStream.range(0, lines.groups()).mapToDouble(lines::centre).allMatch(Double::isFinite)) {
      return "";
    }
    String clause = new Language(model).levels();
    return " "
        + (encoding.terms().isEmpty()
            ? Phrases.capitalised(clause)
            : "With the covariates at their average, " + clause)
        + ".";
  }

  /** Whether no one standard deviation in the response's units can measure the gaps. */
  private static boolean uneven(Surface surface) {
    return !surface.equation().evenSpread() || surface.ownSpreads();
  }

  private String distanceAtMeans() {
    return " With the covariates at their average, " + extremes() + ".";
  }

  private String extremes() {
    int lowest = 0;
    int highest = 0;
    for (int group = 1; group < lines.groups(); group++) {
      lowest = lines.centre(group) < lines.centre(lowest) ? group : lowest;
      highest = lines.centre(group) >= lines.centre(highest) ? group : highest;
    }
    if (!lines.logScale()) {
      return higher(highest, lowest, lines.centre(highest) - lines.centre(lowest));
    }
    double ratio = lines.centre(highest) / lines.centre(lowest);
    return response()
        + " is "
        + (ratio < 2
            ? Phrases.rough(100 * (ratio - 1)) + "% higher in " + Group.name(highest) + " than in "
            : Phrases.rough(ratio) + " times as high in " + Group.name(highest) + " as in ")
        + Group.name(lowest);
  }

  private String higher(int upper, int lower, double gap) {
    return response()
        + " is "
        + Words.number(gap)
        + " higher in "
        + Group.name(upper)
        + " than in "
        + Group.name(lower);
  }

  private double gap(int lower, int upper) {
    return lines.coefficient(upper, -1).value() - lines.coefficient(lower, -1).value();
  }

  private String condition() {
    return switch (encoding.covariates().size()) {
      case 0 -> "On average, ";
      case 1 -> "At the same " + Phrases.quoted(encoding.covariates().get(0).name()) + ", ";
      default -> "With the covariates held equal, ";
    };
  }

  private String response() {
    return Phrases.quoted(encoding.response());
  }
}
