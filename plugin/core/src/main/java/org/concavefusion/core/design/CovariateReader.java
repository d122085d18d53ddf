package org.concavefusion.core.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.concavefusion.core.design.RowEncoder.Status;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Reads one of a model's covariates into its terms. */
final class CovariateReader {
  /** In place of a term's index: the baseline, or a category whose term was collinear. */
  private static final int NO_TERM = -1;

  private final int column;
  private final ColumnType held;
  private final Gaps gaps;
  private final int[] ownTerms;
  private final Map<String, Integer> termOfLevel = new HashMap<>();

  /** One of the two is null. */
  private final Levels levels;

  private final ValueReader values;

  CovariateReader(Encoding encoding, int index, int column, ColumnType held) {
    Covariate covariate = encoding.covariates().get(index);
    boolean text = covariate.type() == ColumnType.TEXT;
    this.column = column;
    this.held = held;
    this.gaps = new Gaps(covariate.name());
    this.levels = text ? new Levels(covariate.levels()) : null;
    this.values = text ? null : ValueReader.of(covariate, column, held, gaps);
    for (String level : covariate.levels()) {
      termOfLevel.put(level, NO_TERM);
    }
    int[] found = new int[encoding.terms().size()];
    int count = 0;
    for (int at = 0; at < found.length; at++) {
      Term term = encoding.terms().get(at);
      if (term.covariate() == index) {
        found[count++] = at;
        termOfLevel.put(term.level().orElse(""), at);
      }
    }
    this.ownTerms = Arrays.copyOf(found, count);
  }

  Gaps gaps() {
    return gaps;
  }

  Status read(Row row, double[] terms) {
    if (values == null) {
      return readCategory(Cells.category(row, column, held), terms);
    }
    double value = values.read(row);
    if (!Double.isFinite(value)) {
      return Status.MISSING;
    }
    for (int term : ownTerms) {
      terms[term] = value;
    }
    return Status.USABLE;
  }

  private Status readCategory(String category, double[] terms) {
    if (category.isEmpty()) {
      gaps.add(Gaps.Cause.MISSING);
      return Status.MISSING;
    }
    Integer found = termOfLevel.get(category);
    if (found == null) {
      found = termOfLevel.get(levels.match(category));
    }
    if (found == null) {
      gaps.add(Gaps.Cause.UNSEEN, () -> Quoted.name(category));
      return Status.UNSEEN;
    }
    int indicated = found;
    for (int term : ownTerms) {
      terms[term] = term == indicated ? 1 : 0;
    }
    return Status.USABLE;
  }
}
