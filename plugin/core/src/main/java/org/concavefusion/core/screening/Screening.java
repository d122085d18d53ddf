package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.concavefusion.core.design.ColumnCheck;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.RowSource;

/** Keeps the covariates that matter, also where there are more of them than rows. */
public final class Screening {
  /** The share of the progress that reading takes. */
  private static final double READING = 0.5;

  private static final int MOST_NAMED = 20;

  private Screening() {}

  /** Whether the settings name so many columns that selection should be on unasked. */
  public static boolean needed(RowSource table, FitSettings settings) {
    int columns = settings.covariates().size() + settings.slopes().size();
    return settings.form() == ModelForm.AUTO
        && settings.method() == Method.REFINED
        && obstacle(settings).isEmpty()
        && settings.frequencies().isEmpty()
        && 2 * columns > Wide.LEAST_ROWS
        && LongStream.of(table.rowCount().orElseGet(() -> rowsUpTo(2 * columns, table)))
            .anyMatch(rows -> rows >= Wide.LEAST_ROWS && 2L * columns > rows);
  }

  private static long rowsUpTo(int most, RowSource table) {
    long[] rows = {0};
    table.peek(most, row -> rows[0]++);
    return rows[0];
  }

  /** Selects among the settings' covariates. The effects that may differ always stay. */
  public static Kept select(RowSource table, FitSettings settings, Job job) {
    return select(table, settings, Runtime.getRuntime().maxMemory(), job);
  }

  static Kept select(RowSource table, FitSettings settings, long heap, Job job) {
    List<Column> columns = table.columns();
    List<String> offered = checked(columns, settings);
    if (obstacle(settings).isPresent()) {
      String note =
          "No covariates were selected, and all were kept: selection cannot allow for column "
              + Quoted.name(obstacle(settings).get())
              + ". It takes independent rows, without trials, exposures or events.";
      return new Kept(offered, List.of(note));
    }
    Wide wide = new Wide(table, settings, heap, job.part(0, READING));
    job.progress(READING, "Selecting covariates");
    Selector selector = onBestScale(wide, settings, job.quiet());
    Set<String> chosen =
        selector.best().stream().map(at -> wide.blocks.get(at).name()).collect(Collectors.toSet());
    List<String> kept = offered.stream().filter(chosen::contains).toList();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Selection kept "
            + (kept.isEmpty() ? "none" : Words.whole(kept.size()))
            + " of "
            + Words.count(offered.size(), "covariate")
            + (kept.isEmpty() ? "" : ": " + Quoted.names(kept, MOST_NAMED))
            + ". Intervals and p-values take this choice as given, so they are too narrow, and an effect that was only just kept is overstated. A column that was dropped may still matter a little, or along a curve.");
    if (selector.full()) {
      notes.add(
          "More covariates may matter than these rows can estimate. Use more rows, or offer fewer columns.");
    }
    notes.addAll(wide.skipped.sentences());
    return new Kept(kept, notes);
  }

  private static Optional<String> obstacle(FitSettings settings) {
    return settings.subject().or(() -> settings.outcome().companion());
  }

  /** The covariates as the table spells them, after the checks that need no rows. */
  private static List<String> checked(List<Column> columns, FitSettings settings) {
    FitSettings.Builder bare =
        FitSettings.of(settings.response())
            .slopes(settings.slopes())
            .form(settings.form())
            .family(settings.outcome().kind());
    settings.weights().ifPresent(bare::weights);
    settings.frequencies().ifPresent(bare::frequencies);
    ColumnCheck.check(columns, bare.build());
    Places places = new Places(columns);
    List<Integer> offered = places.of(settings.covariates());
    List<String> roles = new ArrayList<>(settings.slopes());
    roles.add(settings.response());
    for (String role : roles) {
      if (offered.contains(places.of(role))) {
        ColumnCheck.check(columns, bare.covariates(List.of(role)).build());
      }
    }
    return offered.stream().map(index -> columns.get(index).name()).toList();
  }

  private static Selector onBestScale(Wide wide, FitSettings settings, Job job) {
    double[] response = wide.response;
    if (Arrays.stream(response).allMatch(value -> value == response[0])) {
      throw new InputException(
          "The response "
              + Quoted.name(settings.response())
              + " has the same value in every usable row, so there is nothing to explain. Choose a response that varies.");
    }
    double[] logs = Arrays.stream(response).map(Math::log).toArray();
    boolean positive = wide.continuous() && Arrays.stream(logs).allMatch(Double::isFinite);
    if (positive && settings.scale() == ResponseScale.LOG) {
      return new Selector(wide, wide.weighted(Wide.tamed(logs)), settings, job);
    }
    Selector raw = new Selector(wide, wide.weighted(Wide.tamed(response.clone())), settings, job);
    if (!positive || settings.scale() == ResponseScale.RAW || settings.form() != ModelForm.AUTO) {
      return raw;
    }
    double jacobian = 0;
    for (int row = 0; row < logs.length; row++) {
      jacobian += 2 * wide.roots[row] * wide.roots[row] * logs[row];
    }
    Selector log = new Selector(wide, wide.weighted(Wide.tamed(logs)), settings, job);
    return log.criterion() + jacobian < raw.criterion() ? log : raw;
  }
}
