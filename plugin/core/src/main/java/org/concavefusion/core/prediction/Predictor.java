package org.concavefusion.core.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.design.RowEncoder;
import org.concavefusion.core.design.SubjectColumn;
import org.concavefusion.core.design.SubjectRows;
import org.concavefusion.core.design.WeightColumn;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * Applies a model to the rows of a table, one at a time and, without subjects, in constant memory.
 * The Learner's own output comes from here too. It counts rows for its warnings, so it serves one
 * thread and one pass.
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
  private final List<Column> columns;
  private final Optional<SubjectColumn> subject;
  private Optional<KnownSubjects> known = Optional.empty();
  private long withoutSubject;
  private final Optional<WeightColumn> weights;
  private long firstWithoutSubject;
  private long notPositive;

  private Predictor(Model model, List<Column> columns) {
    this.columns = columns;
    this.weights = WeightColumn.lookUp(columns, model.settings());
    this.model = model;
    this.encoder = RowEncoder.bind(model.encoding(), columns);
    this.subject = model.settings().subject().flatMap(name -> SubjectColumn.lookUp(columns, name));
    this.scorer = Scorer.of(model);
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
    return new Predictor(model, columns);
  }

  /** Whether the table has the response column. */
  public boolean hasResponse() {
    return encoder.hasResponse();
  }

  /**
   * Reads the table once beforehand, to place each subject from its rows that have a response. It
   * does nothing unless the model has subjects and the table their column. Without it, each row is
   * a new subject.
   */
  public Predictor study(RowSource table, Job job) {
    known =
        subject.map(
            column ->
                new KnownSubjects(
                    model,
                    column,
                    SubjectRows.read(model.encoding(), columns, table, column, job),
                    job));
    return this;
  }

  /** Whether {@link #study} has anything to do. */
  public boolean needsStudy() {
    return subject.isPresent();
  }

  /** The subjects that {@link #study} has placed. */
  public Optional<KnownSubjects> subjects() {
    return known;
  }

  /** Scores a row. The result is overwritten by the next call. */
  public Prediction predict(Row row) {
    rows++;
    if (weights.isPresent()) {
      scorer.weigh(weights.get().read(row));
    }
    if (encoder.encode(row, terms) != RowEncoder.Status.USABLE) {
      return scorer.unusable();
    }
    double response = encoder.response(row);
    scorer.know(encoder.known());
    if (known.isPresent()) {
      known.get().know(encoder.known());
    }
    Prediction prediction =
        known.isPresent() ? known.get().score(row, response, terms) : scorer.score(response, terms);
    withoutResponse +=
        prediction.hasResponse() || (known.isPresent() && known.get().has(row)) ? 0 : 1;
    if (subject.isPresent() && subject.get().read(row).isEmpty() && withoutSubject++ == 0) {
      firstWithoutSubject = rows;
    }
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
    Outcome outcome = model.encoding().outcome();
    if (encoder.lacksCompanion() && (outcome.sized() || hasResponse())) {
      String column = Quoted.name(outcome.companion().orElseThrow());
      warnings.add(
          "The table has no column "
              + column
              + ", so "
              + (outcome.sized()
                  ? "the predictions are for a "
                      + column
                      + " of 1"
                      + (hasResponse() ? ", and " : ".")
                  : "")
              + (hasResponse() ? response + " could not be used." : ""));
    }
    if (model.settings().subject().isPresent() && subject.isEmpty()) {
      warnings.add(
          "The table has no column "
              + Quoted.name(model.settings().subject().get())
              + ", so each row was taken as a new subject.");
    } else if (withoutSubject > 0) {
      warnings.add(
          "Column "
              + subject.orElseThrow().quoted()
              + " is missing in "
              + share(withoutSubject)
              + " (the first is row "
              + Words.whole(firstWithoutSubject)
              + "). Each of them was taken as a new subject.");
    }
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
              + (solution.refinement().map(refined -> refined.equation().measured()).orElse(true)
                  ? ""
                  : " cannot occur or")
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
    long overflows = scorer.overflows() + known.map(KnownSubjects::overflows).orElse(0L);
    if (overflows > 0) {
      warnings.add(
          "In "
              + share(overflows)
              + ", a covariate lies so far from those that the model was learned on that a prediction is too large to compute. Its cell was left empty; check the row's values.");
    }
    return warnings;
  }

  private String share(long count) {
    return Words.whole(count) + " of " + Words.count(rows, "row");
  }
}
