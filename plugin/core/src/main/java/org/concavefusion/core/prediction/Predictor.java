package org.concavefusion.core.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.RowEncoder;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;

/**
 * Applies a model to the rows of a table, one at a time and in constant memory. The Learner's own
 * output comes from here too. It counts rows for its warnings, so it serves one thread and one
 * pass.
 */
public final class Predictor {
  private final Model model;
  private final RowEncoder encoder;
  private final Scorer scorer;
  private final double[] terms;
  private final BeyondRange beyond;
  private final boolean logScale;
  private long rows;
  private long withoutResponse;
  private long wild;
  private long notPositive;

  private Predictor(Model model, RowEncoder encoder) {
    this.model = model;
    this.encoder = encoder;
    this.scorer = Scorer.of(model.encoding(), model.solution(), model.findings().wildDistance());
    this.terms = new double[model.encoding().terms().size()];
    Optional<Equation> equation = model.solution().refinement().map(Refinement::equation);
    this.beyond = new BeyondRange(model.encoding(), equation);
    this.logScale = equation.filter(Equation::logScale).isPresent();
  }

  /**
   * Finds the model's columns in a table, by name. The response may be absent.
   *
   * @throws InputException if a covariate has vanished, or a column has another type
   */
  public static Predictor bind(Model model, List<Column> columns) {
    return new Predictor(model, RowEncoder.bind(model.encoding(), columns));
  }

  /** Whether the table has the response column. */
  public boolean hasResponse() {
    return encoder.hasResponse();
  }

  /** Scores a row. The result is overwritten by the next call. */
  public Prediction predict(Row row) {
    rows++;
    if (encoder.encode(row, terms) != RowEncoder.Status.USABLE) {
      return scorer.unusable();
    }
    Prediction prediction = scorer.score(encoder.response(row), terms);
    withoutResponse += prediction.hasResponse() ? 0 : 1;
    if (logScale && prediction.response() <= 0) {
      notPositive++;
    } else if (prediction.wild()) {
      wild++;
    }
    beyond.add(terms);
    return prediction;
  }

  /** What to tell of the rows so far. On the training rows, the model's own warnings say it all. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    encoder.warning("got no prediction").ifPresent(warnings::add);
    encoder.responseWarning().ifPresent(warnings::add);
    String response = "'" + model.encoding().response() + "'";
    Solution solution = model.solution();
    if (withoutResponse > 0
        && solution.groups().size() > 1
        && !solution.membershipFollowsCovariates()) {
      warnings.add(
          "In this model the covariates tell nothing about a row's subgroup. Without a value of "
              + response
              + " ("
              + share(withoutResponse)
              + "), the probabilities are only the subgroups' overall shares, and the subgroup is simply the largest.");
    }
    if (wild > 0) {
      warnings.add(
          "In "
              + share(wild)
              + ", "
              + response
              + " is far from every subgroup. Such a row is given the nearest subgroup and marked as an outlier; check its values.");
    }
    if (notPositive > 0) {
      warnings.add(
          "In "
              + share(notPositive)
              + ", "
              + response
              + " is zero or negative, which a model on the log scale cannot describe. Such a row is given the lowest subgroup and marked as an outlier. If such values are real, learn the model again on rows that include them.");
    }
    if (beyond.rows() > 0) {
      warnings.add(
          "In "
              + share(beyond.rows())
              + ", "
              + beyond.columns()
              + " is outside the range that the model was learned on. Its curve goes on as a straight line there, so these predictions are less certain.");
    }
    return warnings;
  }

  private String share(long count) {
    return Words.whole(count) + " of " + Words.count(rows, "row");
  }
}
