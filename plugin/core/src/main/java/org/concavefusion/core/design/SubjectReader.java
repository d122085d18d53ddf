package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.RowSource;

/** Reads a table whose rows are kept together by subject. */
final class SubjectReader {
  /** Fewer cannot show how much subjects differ. */
  private static final int LEAST_SUBJECTS = 3;

  private SubjectReader() {}

  /** Takes the reading that the table would get without subjects. */
  static PreparedTable read(
      RowSource source, String name, BiFunction<RowSource, List<RawColumn>, PreparedTable> plain) {
    SubjectColumn column = SubjectColumn.find(source.columns(), name);
    Sieve named = new Sieve(source, row -> column.read(row).isEmpty() ? 0 : 1, source.rowCount());
    SubjectRows rows = new SubjectRows();
    RawColumn subjects = RawColumn.ofTags(row -> rows.number(column.read(row)));
    PreparedTable prepared;
    try {
      prepared = plain.apply(named, List.of(subjects));
    } catch (InputException e) {
      if (named.dropped() == 0) {
        throw e;
      }
      String rest =
          named.dropped() == named.rows()
              ? " Fill it in, or choose another column."
              : " Without those: " + e.getMessage();
      throw new InputException(
          "Column " + column.quoted() + " is missing in " + named.describe() + "." + rest, e);
    }
    Design design = rows.sort(prepared.design(), subjects.values());
    check(design, column.quoted());
    List<String> warnings = new ArrayList<>(prepared.warnings());
    if (named.dropped() > 0) {
      warnings.add(
          0,
          "Column "
              + column.quoted()
              + " is missing in "
              + named.describe()
              + ". Such a row is left out of the fit, and scored as a subject of its own. Fill in those cells to have them used.");
    }
    return new PreparedTable(design, named.rows(), warnings);
  }

  private static void check(Design design, String column) {
    Panel panel = design.panel().orElseThrow();
    if (panel.count() < LEAST_SUBJECTS) {
      throw new InputException(
          "Column "
              + column
              + " has only "
              + Words.count(panel.count(), "value")
              + ", too few to find subgroups among them. Choose the column that names each patient, store or customer, and use this one as a covariate.");
    }
    if (panel.count() == design.rows()) {
      throw new InputException(
          "Column "
              + column
              + " has another value in every usable row, so there are no rows to keep together. Choose a column that repeats, or none.");
    }
    if (panel.varying(design.response()) == 0) {
      throw new InputException(
          "The response "
              + Quoted.name(design.encoding().response())
              + " is the same in all rows of each "
              + column
              + ", so the repeats add nothing. Keep one row for each "
              + column
              + ", and do not keep rows together.");
    }
  }
}
