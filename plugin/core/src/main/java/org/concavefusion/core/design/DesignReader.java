package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.concavefusion.core.design.ColumnCheck.Chosen;
import org.concavefusion.core.design.ColumnCheck.Selection;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.RowSource;

/** Reads a table into a design matrix. */
public final class DesignReader {
  private static final double READING_SHARE = 0.9;

  private final RowSource source;
  private final FitSettings settings;
  private final long heap;
  private final Chosen response;
  private final List<Chosen> covariates;
  private final List<String> columnWarnings;
  private final Recognition recognition;
  private final Outcome outcome;

  /** The weights or the subjects, if any. They lose the same rows as every other column. */
  private final List<RawColumn> tags;

  /** The columns as a model has learned them, by their place; empty while it is being learned. */
  private final Map<Integer, Covariate> learned = new HashMap<>();

  private Job job;

  private DesignReader(
      RowSource source,
      List<RawColumn> tags,
      FitSettings settings,
      Outcome outcome,
      long heap,
      Job job) {
    Selection selection = ColumnCheck.select(source.columns(), settings);
    this.source = source;
    this.tags = tags;
    this.settings = settings;
    this.heap = heap;
    this.outcome = outcome;
    this.job = job;
    this.response = selection.response();
    this.covariates = new ArrayList<>(selection.covariates());
    this.columnWarnings = new ArrayList<>(selection.warnings());
    this.recognition = new Recognition(settings);
  }

  /**
   * Reads the table once; and again only if a column that has to be left out had cost rows, which
   * then come back, or if a text column holds more different dates than categories can be.
   *
   * @throws InputException if the table cannot be fitted, with the column and the remedy
   */
  public static PreparedTable read(RowSource source, FitSettings settings, Job job) {
    return read(source, settings, Runtime.getRuntime().maxMemory(), job);
  }

  static PreparedTable read(RowSource source, FitSettings settings, long heap, Job job) {
    checkNotEmpty(source);
    Outcome outcome = survey(source, settings, job);
    return byUnit(
        source,
        settings,
        (rows, tags) -> new DesignReader(rows, tags, settings, outcome, heap, job).prepare(),
        job);
  }

  private static Outcome survey(RowSource source, FitSettings settings, Job job) {
    ColumnCheck.check(source.columns(), settings);
    return ResponseSurvey.of(source, settings, job);
  }

  private static PreparedTable byUnit(
      RowSource source,
      FitSettings settings,
      BiFunction<RowSource, List<RawColumn>, PreparedTable> plain,
      Job job) {
    return settings
        .subject()
        .map(name -> SubjectReader.read(source, name, plain))
        .or(
            () ->
                WeightColumn.find(source.columns(), settings)
                    .map(column -> WeightReader.read(source, column, plain, job)))
        .orElseGet(() -> plain.apply(source, List.of()));
  }

  /**
   * Reads a table as a model has learned to: with its dates, its codes for "unknown" and the
   * spellings of its categories, and without looking for others.
   *
   * @param settings name the columns to read, which are among the encoding's
   */
  public static PreparedTable readAs(
      Encoding encoding, RowSource source, FitSettings settings, Job job) {
    checkNotEmpty(source);
    RowEncoder.bind(encoding, source.columns());
    if (encoding.outcome().levels().isEmpty()) {
      survey(source, settings, job);
    }
    return byUnit(
        source, settings, (rows, tags) -> asLearned(encoding, rows, tags, settings, job), job);
  }

  private static PreparedTable asLearned(
      Encoding encoding, RowSource source, List<RawColumn> tags, FitSettings settings, Job job) {
    List<Column> columns = source.columns();

    DesignReader reader =
        new DesignReader(
            source, tags, settings, encoding.outcome(), Runtime.getRuntime().maxMemory(), job);
    reader.learned.put(reader.response.index(), encoding.responseColumn());
    for (Covariate covariate : encoding.covariates()) {
      reader.learned.put(ColumnNames.find(columns, covariate.name()), covariate);
    }
    return reader.prepare();
  }

  private static void checkNotEmpty(RowSource source) {
    if (source.rowCount().orElse(-1) == 0) {
      throw noRows();
    }
  }

  private PreparedTable prepare() {
    Optional<PreparedTable> prepared = attempt();
    while (prepared.isEmpty()) {
      // The progress bar does not run back.
      job = job.quiet();
      prepared = attempt();
    }
    return prepared.get();
  }

  private RawColumn open(Chosen chosen) {
    Covariate known = learned.get(chosen.index());
    if (known == null) {
      return recognition.open(chosen);
    }
    return known.type() == ColumnType.TEXT
        ? RawColumn.ofCategories(chosen, known.levels(), false)
        : RawColumn.ofValues(chosen, known);
  }

  /** The response, its companion if it has one, the tags, and then the covariates. */
  private List<RawColumn> openAll() {
    Covariate plain = new Covariate(response.name(), response.type(), List.of());
    List<RawColumn> columns =
        new ArrayList<>(
            List.of(
                RawColumn.ofResponse(
                    response, learned.getOrDefault(response.index(), plain), outcome)));
    outcome
        .companion()
        .map(name -> ColumnNames.find(source.columns(), name))
        .map(index -> RawColumn.ofCompanion(index, source.columns().get(index), outcome))
        .ifPresent(columns::add);
    columns.addAll(tags);
    for (Chosen covariate : covariates) {
      columns.add(open(covariate));
    }
    return columns;
  }

  /** Empty if the table has to be read again, with fewer columns or with more known of them. */
  private Optional<PreparedTable> attempt() {
    List<RawColumn> columns = openAll();
    boolean learning = learned.isEmpty();
    RawTable table =
        RawTable.read(source, columns, covariates.size(), heap, job.part(0, READING_SHARE));
    if (table.rows() == 0) {
      throw noRows();
    }
    if (leaveOut(emptyColumns(table))) {
      return Optional.empty();
    }
    if (learning) {
      if (recognition.findDatesInText(table)) {
        return Optional.empty();
      }
      recognition.findDatesAndCodesInNumbers(table, outcome);
      for (RawColumn column : columns) {
        column.addCodes(source.missingNumbers());
      }
    }
    RowDemand leastDemand = new RowDemand(settings, 0, 0);
    if (table.used() <= 2) {
      leastDemand.check(table);
    }
    for (RawColumn column : table.covariates()) {
      if (column.isText()) {
        Categories.checkNotIdentifier(column);
      }
    }
    Map<RawColumn, String> rareRows = Categories.removeRowsSeenOnce(table);
    if (table.used() <= 2) {
      leastDemand.check(table);
    }
    if (learning) {
      recognition.countDatesFromTheFirst(table);
    }
    TermBuilder builder = new TermBuilder(table, settings, job);
    if (mostCost(builder.leftOut()) > 0) {
      leaveOut(builder.leftOut());
      return Optional.empty();
    }
    Design design = builder.build(heap, job.part(READING_SHARE, 1));
    if (leaveOut(builder.leftOut())) {
      return Optional.empty();
    }
    checkResponse(table);
    List<String> warnings = new ArrayList<>();
    for (RawColumn column : columns) {
      if (!builder.leftOut().containsKey(column)) {
        warnings.addAll(column.warnings());
      }
    }
    addIfPresent(warnings, table.incompleteRows());
    warnings.addAll(rareRows.values());
    warnings.addAll(columnWarnings);
    warnings.addAll(builder.warnings());
    design =
        ResponseReader.complete(
            design,
            learning
                ? recognition.findOutcome(outcome, design.response(), this::frequency)
                : outcome,
            outcome.companion().isPresent() ? columns.get(1).values() : new double[0],
            warnings);
    // A subject's rows are alike, which would pass for the effect of its age or its size. And a
    // plain line's residuals mean nothing where the response depends on a companion.
    if (learning
        && settings.form() == ModelForm.AUTO
        && settings.subject().isEmpty()
        && outcome.companion().isEmpty()) {
      warnings.addAll(HiddenCategories.warnings(design, builder::residuals));
    }
    addIfPresent(warnings, noEffectLeft(design.encoding()));
    addIfPresent(
        warnings,
        new RowDemand(settings, design.terms(), design.encoding().differing())
            .warning(design.rows()));
    return Optional.of(new PreparedTable(design, table.rows(), warnings));
  }

  /** How many of the table's rows a used one stands for. */
  private double frequency(int row) {
    return settings.frequencies().isPresent() ? tags.get(0).values()[row] : 1;
  }

  private static void addIfPresent(List<String> warnings, Optional<String> warning) {
    if (warning.isPresent()) {
      warnings.add(warning.get());
    }
  }

  private static InputException noRows() {
    return new InputException(
        "The table is empty: it has no rows. Check the file, or the filters before this step.");
  }

  private static Map<RawColumn, String> emptyColumns(RawTable table) {
    if (table.response().missing() == table.rows()) {
      throw new InputException(
          "The response "
              + table.response().quoted()
              + " is missing in every row. Choose a column that has values.");
    }
    Map<RawColumn, String> empty = new LinkedHashMap<>();
    for (RawColumn column : table.covariates()) {
      if (column.missing() == table.rows()) {
        empty.put(
            column, "Column " + column.quoted() + " is missing in every row, so it was left out.");
      }
    }
    return empty;
  }

  /**
   * Forgets columns, and tells whether that brings rows back. Then only those that cost most rows
   * go, since the others may well vary in those rows.
   */
  private boolean leaveOut(Map<RawColumn, String> columns) {
    long most = mostCost(columns);
    for (Map.Entry<RawColumn, String> entry : columns.entrySet()) {
      if (entry.getKey().cost() == most) {
        covariates.remove(entry.getKey().chosen());
        columnWarnings.add(entry.getValue());
      }
    }
    return most > 0;
  }

  private static long mostCost(Map<RawColumn, String> columns) {
    long most = 0;
    for (RawColumn column : columns.keySet()) {
      most = Math.max(most, column.cost());
    }
    return most;
  }

  private static void checkResponse(RawTable table) {
    Moments moments = Moments.of(table.response().values());
    if (moments.isConstant()) {
      throw new InputException(
          "The response "
              + table.response().quoted()
              + " has the same value ("
              + Words.number(moments.mean())
              + ") in every "
              + (table.used() < table.rows() ? "usable row" : "row")
              + ", so there is nothing to explain. Choose a response that varies.");
    }
    TermBuilder.checkRange(table.response(), moments);
  }

  private Optional<String> noEffectLeft(Encoding encoding) {
    if (settings.slopes().isEmpty() || encoding.differing() > 0) {
      return Optional.empty();
    }
    String cause = "No effect of " + Quoted.names(settings.slopes(), 5) + " can be estimated";
    if (!settings.interceptDiffers()) {
      throw new InputException(
          cause
              + ", so nothing is left to differ between subgroups. Choose a column that varies, or let the intercept differ. "
              + String.join(" ", columnWarnings));
    }
    return Optional.of(cause + ", so the subgroups differ in their intercept only.");
  }
}
