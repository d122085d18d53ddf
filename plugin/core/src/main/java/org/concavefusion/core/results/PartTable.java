package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.SubjectSpread;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * The chosen solution's estimates that are no effect on the response: spreads and what they change
 * with, skew, the pieces of curves, and membership. One that all groups share has no subgroup.
 */
public final class PartTable {
  /** The columns. "Note" says how to read the estimate. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("Part", ColumnType.TEXT),
          new Column("Term", ColumnType.TEXT),
          new Column("Subgroup", ColumnType.TEXT),
          new Column("Estimate", ColumnType.NUMBER),
          new Column("Std. Error", ColumnType.NUMBER),
          new Column("Lower", ColumnType.NUMBER),
          new Column("Upper", ColumnType.NUMBER),
          new Column("p-value", ColumnType.NUMBER),
          new Column("Note", ColumnType.TEXT));

  private final Model model;
  private final Facts facts;
  private final List<List<Object>> rows = new ArrayList<>();

  /** What the rows of one estimate have in common. */
  private record Label(String part, String term, String note) {}

  private PartTable(Model model) {
    this.model = model;
    facts = new Facts(model.encoding(), model.solution());
  }

  /** The table for a model. */
  public static ResultTable of(Model model) {
    PartTable table = new PartTable(model);
    if (table.facts.hasResiduals()) {
      table.spreads();
    }
    table.facts.equation().ifPresent(table::errors);
    table.facts.equation().ifPresent(table::zeros);
    model.solution().subjects().ifPresent(table::subjects);
    table.facts.curvedTerms().forEach(table::curve);
    if (model.solution().groups().size() > 1) {
      table.membership();
    }
    return new ResultTable(COLUMNS, table.rows);
  }

  private static List<Equation.Piece> pieces(Equation equation, int predictor) {
    return equation.predictors().get(predictor).pieces();
  }

  private void spreads() {
    Label label =
        new Label("Spread", model.encoding().response(), "The standard deviation of the errors.");
    List<Double> sigmas = facts.sigmas();
    boolean shared = sigmas.stream().distinct().count() == 1;
    for (int group = 0; group < (shared ? 1 : sigmas.size()); group++) {
      int index = group;
      // Only here is the standard deviation a fixed multiple of the model's spread.
      double logError =
          facts
              .equation()
              .filter(equation -> equation.evenSpread() && !facts.skewed())
              .map(equation -> pieces(equation, Family.SPREAD).get(0).in(index).standardError())
              .orElse(Double.NaN);
      addPositive(label, shared ? null : Group.name(group), sigmas.get(group), logError);
    }
  }

  /** The spread and the skew as they were fitted, where the standard deviation is not all. */
  private void errors(Equation equation) {
    Family family = facts.family();
    if (family.predictors() <= Family.SPREAD) {
      return;
    }
    List<Equation.Piece> spread = pieces(equation, Family.SPREAD);
    if (spread.size() > 1) {
      for (Equation.Piece piece : spread) {
        add(new Label("Log spread", facts.name(piece.basis()), onSpread(piece.basis())), piece);
      }
    } else if (family.ruler().isPresent()) {
      Estimate log = spread.get(0).in(0);
      String note =
          family.link() == Family.Link.LOG
              ? "Theta: the variance is the mean plus its square over theta."
              : "The sum of the beta distribution's parameters; the less, the more the rows' chances differ.";
      addPositive(
          new Label("Dispersion", model.encoding().response(), note),
          null,
          Math.exp(-2 * log.value()),
          2 * log.standardError());
    } else if (family.logScale()) {
      String term = "log(" + model.encoding().response() + ")";
      Label label = new Label("Spread", term, "The scale of the errors on the log scale.");
      List<Estimate> logs = spread.get(0).coefficients();
      for (int group = 0; group < logs.size(); group++) {
        Estimate log = logs.get(group);
        addPositive(label, name(group, logs), Math.exp(log.value()), log.standardError());
      }
    }
    if (facts.skewed()) {
      String note = "Above their peak the errors are exp(2 x Estimate) times as wide as below it.";
      add(
          new Label("Skew", model.encoding().response(), note),
          pieces(equation, Family.SHAPE).get(0));
    }
  }

  /** The two halves of an amount, or the extra zeros of a count. */
  private void zeros(Equation equation) {
    String response = model.encoding().response();
    if (facts.family().follows(Family.SHAPE)) {
      for (Equation.Piece piece : pieces(equation, Family.SHAPE)) {
        add(
            new Label(
                "Whether",
                facts.name(piece.basis()),
                "On the log odds that " + response + " is above zero."),
            piece);
      }
      for (Equation.Piece piece : equation.location()) {
        String term = facts.name(piece.basis());
        if (piece.basis().term() < 0 || facts.pieces(piece.basis().term()).size() == 1) {
          add(
              new Label(
                  "How much",
                  piece.basis().curved() ? "log(" + term + ")" : term,
                  "On log(" + response + "), where it is above zero."),
              piece);
        }
      }
    } else if (facts.family().traits().contains(Family.Trait.EXTRA_ZEROS)) {
      add(
          new Label("Extra zeros", response, "The log odds that a row is zero whatever its rate."),
          pieces(equation, Family.SHAPE).get(0));
    }
  }

  private void subjects(SubjectSpread spread) {
    String scale =
        facts.family().link() == Family.Link.IDENTITY
            ? "."
            : facts.family().link() == Family.Link.LOG ? ", on the log scale." : ", in log odds.";
    List<String> names = spread.terms().stream().map(model.encoding()::name).toList();
    for (int at = 0; at < names.size(); at++) {
      Estimate deviation = spread.deviations().get(at);
      String note = "The standard deviation between the subjects of one subgroup" + scale;
      // Near zero, an interval on the log scale would run without bound.
      Interval interval = Interval.of(deviation, model);
      add(
          new Label("Subject spread", names.get(at), note),
          null,
          deviation,
          new Interval(Math.max(0, interval.lower()), interval.upper(), Double.NaN));
    }
    for (int a = 0, at = 0; a < names.size(); a++) {
      for (int b = 0; b < a; b++) {
        Estimate correlation = spread.correlations().get(at++);
        Interval interval = Interval.of(correlation, model);
        add(
            new Label(
                "Subject correlation",
                names.get(b) + " and " + names.get(a),
                "The correlation between a subject's own effects."),
            null,
            correlation,
            new Interval(
                Math.max(-1, interval.lower()), Math.min(1, interval.upper()), Double.NaN));
      }
    }
  }

  private String onSpread(Basis basis) {
    if (basis.kind() == Basis.Kind.CONSTANT) {
      return "The log of the errors' scale where the other terms are 0.";
    }
    String unit =
        basis.term() < 0
            ? "that the covariates add to the one-group line"
            : "of " + facts.name(basis);
    return "The spread is multiplied by exp(Estimate) for each unit " + unit + ends(basis) + ".";
  }

  private static String ends(Basis basis) {
    List<Double> knots = basis.knots();
    return knots.isEmpty()
        ? ""
        : ", from "
            + Words.number(knots.get(0))
            + " to "
            + Words.number(knots.get(knots.size() - 1));
  }

  /** A logarithm has just one coefficient, which stands with the others. */
  private void curve(int term) {
    if (facts.logarithmic(term)) {
      return;
    }
    String name = model.encoding().name(term);
    int bends = 0;
    List<Equation.Piece> pieces = new ArrayList<>(facts.pieces(term));
    pieces.sort(Comparator.comparingDouble(piece -> knot(piece.basis())));
    for (Equation.Piece piece : pieces) {
      Basis basis = piece.basis();
      if (basis.kind() == Basis.Kind.SPLINE) {
        bends++;
        String knot = Words.number(knot(basis));
        String note = "A piece of a natural cubic spline with its knot at " + knot + ends(basis);
        add(new Label("Curve", name + ", bend " + bends, note + "."), piece);
      } else if (basis.kind() == Basis.Kind.LOG) {
        add(new Label("Curve", "log(" + name + ")", "The coefficient of the logarithm."), piece);
      } else {
        add(new Label("Curve", name, "The slope before the curve begins to bend."), piece);
      }
    }
  }

  /** Where a piece of a spline bends; any other piece comes before all of those. */
  private static double knot(Basis basis) {
    return basis.kind() == Basis.Kind.SPLINE ? basis.knots().get(1) : Double.NEGATIVE_INFINITY;
  }

  private void membership() {
    List<Double> shares = facts.shares();
    Label share =
        new Label(
            "Share",
            null,
            "The subgroup's share of the "
                + (model.solution().subjects().isPresent() ? "subjects." : "rows."));
    for (int group = 0; group < shares.size(); group++) {
      int index = group;
      Estimate estimate =
          model
              .solution()
              .refinement()
              .map(known -> known.effects().share(index))
              .orElse(new Estimate(shares.get(group), Double.NaN));
      add(share, Group.name(group), estimate, Interval.ofShare(estimate, model));
    }
    String note = "Log odds against " + Group.name(0) + ", before the response is seen.";
    List<Equation.Piece> odds =
        facts.equation().map(equation -> equation.membership().pieces()).orElseGet(this::plainOdds);
    for (Equation.Piece piece : odds) {
      Label label = new Label("Membership", facts.name(piece.basis()), note);
      for (int group = 1; group < shares.size(); group++) {
        add(label, Group.name(group), piece.in(group));
      }
    }
  }

  /** The membership of a solution that is just its coefficients, which has no standard errors. */
  private List<Equation.Piece> plainOdds() {
    List<Group> groups = model.solution().groups();
    List<Double> first = groups.get(0).membership();
    List<Equation.Piece> pieces = new ArrayList<>();
    for (int at = 0; at < first.size(); at++) {
      List<Estimate> odds = new ArrayList<>();
      for (Group group : groups) {
        odds.add(new Estimate(group.membership().get(at) - first.get(at), Double.NaN));
      }
      Basis basis = at == 0 ? Basis.CONSTANT : Basis.of(Basis.Kind.STRAIGHT, at - 1);
      pieces.add(new Equation.Piece(basis, odds));
    }
    return pieces;
  }

  private static String name(int group, List<Estimate> estimates) {
    return estimates.size() == 1 ? null : Group.name(group);
  }

  private void add(Label label, Equation.Piece piece) {
    List<Estimate> estimates = piece.coefficients();
    for (int group = 0; group < estimates.size(); group++) {
      add(label, name(group, estimates), estimates.get(group));
    }
  }

  private void add(Label label, String group, Estimate estimate) {
    add(label, group, estimate, Interval.of(estimate, model));
  }

  private void add(Label label, String group, Estimate estimate, Interval interval) {
    rows.add(
        Arrays.<Object>asList(
            label.part(),
            label.term(),
            group,
            Cell.of(estimate.value()),
            Cell.of(estimate.standardError()),
            Cell.of(interval.lower()),
            Cell.of(interval.upper()),
            Cell.of(interval.pValue()),
            label.note()));
  }

  /** A figure that cannot be zero has its interval from its logarithm's, and no p-value. */
  private void addPositive(Label label, String group, double value, double logError) {
    Interval log = Interval.of(new Estimate(Math.log(value), logError), model);
    add(
        label,
        group,
        new Estimate(value, value * logError),
        new Interval(Math.exp(log.lower()), Math.exp(log.upper()), Double.NaN));
  }
}
