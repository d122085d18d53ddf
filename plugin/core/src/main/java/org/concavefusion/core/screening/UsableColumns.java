package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concavefusion.core.design.ColumnGuess;
import org.concavefusion.core.design.ColumnMeanings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.RowSource;

/** Takes as covariates all columns that can be, in one pass that keeps no rows. */
public final class UsableColumns {
  /** The column by which the output of an earlier fit is known. */
  private static final String SUBGROUP = "Subgroup";

  private UsableColumns() {}

  /**
   * The covariates that the settings name, then every usable column that has no role in them.
   *
   * @param except the names of columns to pass over in silence, which must exist
   */
  public static Kept of(RowSource table, FitSettings settings, Collection<String> except, Job job) {
    List<Column> columns = table.columns();
    Places places = new Places(columns);
    List<String> roles = new ArrayList<>(except);
    roles.add(settings.response());
    roles.addAll(settings.slopes());
    roles.addAll(settings.covariates());
    settings.subject().ifPresent(roles::add);
    settings.outcome().companion().ifPresent(roles::add);
    settings.weighting().ifPresent(roles::add);
    Set<Integer> taken = new HashSet<>(places.of(roles));
    Set<Integer> named = new HashSet<>(places.of(settings.categories()));
    List<Survey> surveys = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      if (!taken.contains(index)) {
        surveys.add(new Survey(columns.get(index), index, named.contains(index), false));
      }
    }
    job.progress(0, "Looking at the columns");
    table.forEach(
        row -> {
          job.checkCancelled();
          surveys.forEach(survey -> survey.read(row));
        });
    boolean fitted =
        columns.stream().anyMatch(column -> column.name().equals(SUBGROUP))
            && columns.stream().anyMatch(column -> column.name().startsWith("Probability"));
    List<String> covariates = new ArrayList<>(settings.covariates());
    Skipped skipped = new Skipped();
    ColumnMeanings meanings = new ColumnMeanings(settings);
    for (Survey survey : surveys) {
      String name = survey.column.name();
      if (suspect(name, fitted)) {
        skipped.add(Skipped.Cause.IDENTIFIER, name);
      } else {
        survey
            .fault(meanings)
            .ifPresentOrElse(cause -> skipped.add(cause, name), () -> covariates.add(name));
      }
    }
    return new Kept(covariates, skipped.sentences());
  }

  /** Whether a fresh node would pass over a column of this name. */
  private static boolean suspect(String name, boolean fitted) {
    List<Column> alone = new ArrayList<>(List.of(new Column(name, ColumnType.FLAG)));
    if (fitted) {
      alone.add(new Column(SUBGROUP, ColumnType.TEXT));
    }
    return (fitted && name.equals(SUBGROUP)) || ColumnGuess.of(alone).covariates().isEmpty();
  }
}
