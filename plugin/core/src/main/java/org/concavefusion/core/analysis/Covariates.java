package org.concavefusion.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.screening.Kept;
import org.concavefusion.core.screening.Screening;
import org.concavefusion.core.screening.UsableColumns;
import org.concavefusion.core.settings.ColumnSettings;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.RowSource;

/**
 * The settings once it is known which columns are the covariates.
 *
 * @param notes what was taken, kept and left out
 */
record Covariates(FitSettings settings, List<String> notes) {
  static Covariates of(RowSource table, FitSettings given, Job job) {
    ColumnSettings columns = given.columns();
    FitSettings settings = given;
    List<String> notes = new ArrayList<>();
    if (columns.allCovariates()) {
      List<String> passed =
          Stream.concat(columns.except().stream(), columns.membership().stream()).toList();
      Kept all = UsableColumns.of(table, settings, passed, job.quiet());
      settings = settings.withCovariates(all.covariates());
      notes.addAll(all.notes());
    }
    if (columns.select() || Screening.needed(table, settings)) {
      Kept kept = Screening.select(table, settings, job);
      settings = settings.withCovariates(kept.covariates());
      notes.addAll(kept.notes());
    }
    return new Covariates(settings, notes);
  }
}
