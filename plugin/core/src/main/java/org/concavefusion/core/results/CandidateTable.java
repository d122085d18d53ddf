package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.selection.Ranking;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** The best solution for each number of groups, with the figures that it is reported with. */
public final class CandidateTable {
  /**
   * The columns. All figures are of the "Rows compared", which in a large table are a sample.
   * "Criterion" is what the method minimises; AIC and BIC decide nothing.
   */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("Groups", ColumnType.INTEGER),
          new Column("Log-likelihood", ColumnType.NUMBER),
          new Column("Parameters", ColumnType.INTEGER),
          new Column("AIC", ColumnType.NUMBER),
          new Column("BIC", ColumnType.NUMBER),
          new Column("Entropy", ColumnType.NUMBER),
          new Column("Smallest group", ColumnType.INTEGER),
          new Column("Rows compared", ColumnType.INTEGER),
          new Column("Criterion", ColumnType.NUMBER),
          new Column("Form", ColumnType.TEXT),
          new Column("Chosen", ColumnType.FLAG),
          new Column("Why not chosen", ColumnType.TEXT));

  private CandidateTable() {}

  /** The table for a model, by rising number of groups. */
  public static ResultTable of(Model model) {
    return new ResultTable(
        COLUMNS,
        model.findings().solutions().stream()
            .map(solution -> solution.groups().size())
            .distinct()
            .sorted()
            .map(groups -> row(model, PathChoice.byGroups(model, groups).solution()))
            .toList());
  }

  private static List<Object> row(Model model, Solution solution) {
    Facts facts = new Facts(model.encoding(), solution);
    Refinement.Figures figures = facts.compared();
    boolean chosen = solution.groups().size() == model.solution().groups().size();
    return Arrays.<Object>asList(
        solution.groups().size(),
        Cell.of(figures.logLikelihood()),
        Double.isNaN(figures.logLikelihood()) ? null : figures.parameters(),
        Cell.of(figures.aic()),
        Cell.of(figures.bic()),
        Cell.of(figures.entropy()),
        figures.smallest(),
        figures.rows(),
        Cell.of(solution.criterion()),
        form(facts),
        chosen,
        chosen ? null : sentence(whyNot(model, solution)));
  }

  /** Each number of groups has the form that suits it best, which explains its parameters. */
  private static String form(Facts facts) {
    List<String> traits = new ArrayList<>();
    if (facts.logScale()) {
      traits.add("log scale");
    }
    for (int term : facts.curvedTerms()) {
      traits.add((facts.logarithmic(term) ? "log of " : "curve in ") + facts.encoding().name(term));
    }
    if (traits.isEmpty()) {
      traits.add("straight");
    }
    for (int term : facts.foundTerms()) {
      traits.add("effect of " + facts.encoding().name(term) + " differs");
    }
    if (!facts.spreadChanges().isEmpty()) {
      traits.add("changing spread");
    }
    if (facts.equation().filter(CandidateTable::ownSpreads).isPresent()) {
      traits.add("a spread for each group");
    }
    traits.add(distribution(facts));
    return String.join("; ", traits);
  }

  private static boolean ownSpreads(Equation equation) {
    return equation.predictors().size() > Family.SPREAD
        && equation.predictors().get(Family.SPREAD).pieces().get(0).coefficients().size() > 1;
  }

  /** A family's stored name, in the words of the finding. */
  private static String distribution(Facts facts) {
    return switch (facts.distribution()) {
      case "bernoulli", "binomial" -> "logistic";
      case "poisson" -> "Poisson";
      case "negative-binomial" -> "negative binomial";
      case "zero-inflated-negative-binomial" -> "negative binomial with extra zeros";
      case "zero-or-log-normal" -> "zero or log-normal";
      case "log-normal-time" -> "log-normal";
      case "weibull" -> "Weibull";
      case "limited-normal" -> "normal errors, cut off at the limits";
      default -> facts.distribution() + (facts.measured() ? " errors" : "");
    };
  }

  private static String whyNot(Model model, Solution solution) {
    if (solution.rejection().isPresent()) {
      return solution.rejection().get();
    }
    Solution chosen = model.solution();
    double excess = solution.criterion() - chosen.criterion();
    if (excess > 0) {
      return "its criterion is higher by " + Words.number(excess);
    }
    if (model.settings().groups().orElse(0) == chosen.groups().size()) {
      return "the number of subgroups was set to " + chosen.groups().size();
    }
    int further = solution.groups().size() - chosen.groups().size();
    boolean frugal = solution.fused().isEmpty() && chosen.groups().size() > 1;
    return frugal && -excess <= Ranking.furtherGroup(chosen) * further
        ? "its criterion is lower by only " + Words.number(-excess) + ", too little for more groups"
        : "another solution was picked";
  }

  private static String sentence(String clause) {
    return clause.isEmpty()
        ? clause
        : Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
  }
}
