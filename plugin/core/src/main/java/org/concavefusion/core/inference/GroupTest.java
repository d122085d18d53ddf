package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.PreparedTable;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.design.WeightColumn;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.RowSource;

/** Asks whether a table has subgroups at all, how the model's differ, and who is in each. */
public final class GroupTest {
  private GroupTest() {}

  /** Refuses typed weights that cannot be read. */
  public static void check(TestSettings settings) {
    Weights.parse(settings.contrasts());
  }

  /**
   * Also refuses a table without a numeric response or without a column to be profiled. It needs no
   * model, so it can run before there is one.
   */
  public static void check(TestSettings settings, String response, List<Column> columns) {
    check(settings, response, false, columns);
  }

  /** The same for a model whose response may be yes/no, and so need not be numbers. */
  public static void check(
      TestSettings settings, String response, boolean yesNo, List<Column> columns) {
    check(settings);
    int index = ColumnNames.lookUp(columns, response);
    if (index < 0
        || !(columns.get(index).type().isNumeric()
            || (yesNo
                && List.of(ColumnType.FLAG, ColumnType.TEXT)
                    .contains(columns.get(index).type())))) {
      throw new InputException(
          "The Group Test needs the response "
              + Quoted.name(response)
              + (index < 0
                  ? ", which the table does not have. Use a table that has it, such as the one that the model was learned on."
                  : " as numbers, but that column holds something else. Convert it."));
    }
    Profiler.indices(columns, settings.profileColumns());
  }

  /**
   * Tests a table that holds the model's response and covariates; it need not be the one that the
   * model was learned on. The table is read twice.
   */
  public static TestResult run(Model model, RowSource table, TestSettings settings, Job job) {
    Encoding encoding = model.encoding();
    check(settings, encoding.response(), !encoding.outcome().levels().isEmpty(), table.columns());
    int groups = model.solution().groups().size();
    List<Weights> typed = Weights.parse(settings.contrasts());
    if (groups > 1) {
      typed.forEach(weights -> weights.checkCount(groups));
    }
    Census census = new Census(model, table);

    PreparedTable prepared =
        DesignReader.readAs(encoding, table, columnsOf(model), job.part(0, 0.1));
    Design design = prepared.design();
    AnySubgroups.Outcome overall =
        AnySubgroups.run(design, encoding, model.solution(), settings, job.part(0.1, 0.9));

    Optional<List<String>> profiled =
        groups > 1 ? settings.profileColumns() : Optional.of(List.of());
    Profiler profiler =
        new Profiler(
            encoding,
            model.solution(),
            table.columns(),
            profiled,
            WeightColumn.find(table.columns(), model.settings()));
    MergedRest rest = new MergedRest(encoding, model.solution());
    census.take(table, prepared.rows(), profiler, rest, job.part(0.9, 1));
    Profiler.Ranking ranking = profiler.finish();

    List<String> warnings = new ArrayList<>(prepared.warnings());
    warnings.replaceAll(text -> text.replace("left out of the fit", "left out of the test"));
    // The rows are no more independent once another solution has been picked.
    model.findings().solutions().stream()
        .flatMap(solution -> solution.reservation().stream())
        .findFirst()
        .ifPresent(
            reason ->
                warnings.add(
                    "The test takes each row as independent, but "
                        + reason
                        + ". Its p-values may be far too small."));
    warnings.addAll(overall.warnings());
    warnings.addAll(census.warnings());
    List<Contrast> contrasts = List.of();
    if (groups > 1) {
      Contrasts comparisons = new Contrasts(encoding, model.solution(), settings.confidence());
      contrasts =
          comparisons.all(
              typed, design.panel().isPresent() || !direct(model) ? 1 : rest.inflation());
      warnings.addAll(comparisons.warnings());
      typed.forEach(weights -> weights.warning().ifPresent(warnings::add));
    } else if (!typed.isEmpty()) {
      warnings.add("The model has only one group, so the typed weights were not used.");
    }
    List<String> notes = new ArrayList<>();
    census.note().ifPresent(notes::add);
    if (groups > 1 && design.panel().isPresent()) {
      notes.add(
          "The profiles count each "
              + Quoted.name(model.settings().subject().orElseThrow())
              + " once, with the mean of its numbers and its commonest category.");
    }
    ranking.note().ifPresent(notes::add);
    return new TestResult(
        settings,
        overall.test(),
        Verdict.of(
            overall,
            groups,
            design.counted() ? design.represented() : design.units(),
            design.panel().isPresent() ? "subject" : "row"),
        contrasts,
        ranking.profiles(),
        census.sizes(),
        prepared.rows(),
        warnings,
        notes);
  }

  private static boolean direct(Model model) {
    return model
        .solution()
        .refinement()
        .map(refined -> Families.named(refined.equation().family()).direct())
        .orElse(true);
  }

  /** The columns that the model uses, in their roles, without those that it had to leave out. */
  private static FitSettings columnsOf(Model model) {
    Encoding encoding = model.encoding();
    FitSettings learned = model.settings();
    List<String> slopes = new ArrayList<>();
    List<String> covariates = new ArrayList<>();
    for (int term = 0; term < encoding.effects(); term++) {
      String name = encoding.covariates().get(encoding.terms().get(term).covariate()).name();
      List<String> role = term < encoding.differing() ? slopes : covariates;
      if (!role.contains(name)) {
        role.add(name);
      }
    }
    FitSettings.Builder settings = FitSettings.of(encoding.response());
    model.solution().refinement().ifPresent(refined -> settings.family(refined.equation().kind()));
    learned.outcome().trials().ifPresent(settings::trials);
    learned.outcome().exposure().ifPresent(settings::exposure);
    learned.outcome().event().ifPresent(settings::event);
    learned.subject().ifPresent(settings::subject);
    learned.weights().ifPresent(settings::weights);
    learned.frequencies().ifPresent(settings::frequencies);
    return settings
        .membership(
            encoding.covariates().stream()
                .filter(one -> one.role() != Covariate.Role.EFFECT)
                .map(Covariate::name)
                .toList())
        .covariates(covariates)
        .slopes(slopes)
        .interceptDiffers(encoding.interceptDiffers())
        .build();
  }
}
