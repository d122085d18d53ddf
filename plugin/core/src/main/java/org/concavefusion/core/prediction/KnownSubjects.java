package org.concavefusion.core.prediction;

import java.util.HashMap;
import java.util.Map;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.design.SubjectColumn;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.table.Row;

/**
 * The subjects of a table, each placed from those of its rows that have a response. It serves one
 * thread.
 */
public final class KnownSubjects {
  private final SubjectColumn column;
  private final Design design;
  private final Scorer scorer;
  private final Map<String, Standing> standings = new HashMap<>();

  /** Takes a model with subjects, and the table's rows by subject. */
  public KnownSubjects(Model model, SubjectColumn column, Design design, Job job) {
    this.column = column;
    this.design = design;
    scorer = Scorer.of(model);
    Panel panel = design.panel().orElseThrow();
    for (int subject = 0; subject < panel.count(); subject++) {
      job.checkCancelled();
      standings.put(
          panel.name(subject), scorer.subjects().orElseThrow().placer().place(design, subject));
    }
  }

  /** The rows that placed the subjects. */
  public Design design() {
    return design;
  }

  /** Whether a row's subject is among these. */
  public boolean has(Row row) {
    return standings.containsKey(column.read(row));
  }

  /** Sets what is known of the rows to come, as {@link Scorer#know} does. */
  public void know(double known) {
    scorer.know(known);
  }

  /** Scores a row of the table; that of another subject is scored alone. */
  public Prediction score(Row row, double response, double[] terms) {
    return score(column.read(row), response, terms);
  }

  /** The same for a subject's name. The result is overwritten by the next call. */
  public Prediction score(String subject, double response, double[] terms) {
    Standing standing = standings.get(subject);
    return standing == null
        ? scorer.score(response, terms)
        : scorer.subjects().orElseThrow().at(standing, response, terms);
  }

  /** A term's effect on the own line of one of these subjects, at a row. */
  public double effect(String subject, double[] terms, int term) {
    return scorer
        .subjects()
        .orElseThrow()
        .at(standings.get(subject), Double.NaN, terms)
        .ownEffect(term);
  }

  long overflows() {
    return scorer.overflows();
  }

  /** Whether a subject as a whole is far from every group. */
  public boolean isWild(String subject) {
    return standings.get(subject).wild();
  }
}
