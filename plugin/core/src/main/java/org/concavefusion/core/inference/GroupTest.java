package org.concavefusion.core.inference;

import java.util.List;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.RowSource;

/** Asks whether a table has subgroups at all, how the model's differ, and who is in each. */
public final class GroupTest {
  private GroupTest() {}

  /**
   * Refuses typed weights that cannot be read. Needs no model, so it can run before there is one.
   */
  public static void check(TestSettings settings) {
    Weights.parse(settings.contrasts());
  }

  /** Also refuses a table without a numeric response or without a column to be profiled. */
  public static void check(TestSettings settings, String response, List<Column> columns) {
    check(settings);
    if (!columns.get(ColumnNames.find(columns, response)).type().isNumeric()) {
      throw new InputException("The Group Test needs the response '" + response + "' as numbers.");
    }
    settings
        .profileColumns()
        .ifPresent(names -> names.forEach(name -> ColumnNames.find(columns, name)));
  }

  /** Tests the table, which must hold the model's response and covariates. */
  public static TestResult run(Model model, RowSource table, TestSettings settings, Job job) {
    throw new UnsupportedOperationException("The Group Test needs the predictor.");
  }
}
