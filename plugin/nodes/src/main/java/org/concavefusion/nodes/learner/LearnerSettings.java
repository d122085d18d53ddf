package org.concavefusion.nodes.learner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.nodes.learner.Choices.FormChoice;
import org.concavefusion.nodes.learner.Choices.GroupCount;
import org.concavefusion.nodes.learner.Choices.KindChoice;
import org.concavefusion.nodes.learner.Choices.Lambdas;
import org.concavefusion.nodes.learner.Choices.MethodChoice;
import org.concavefusion.nodes.learner.Choices.SolverChoice;
import org.concavefusion.nodes.table.Columns;
import org.concavefusion.nodes.table.TableSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** Turns the dialog's values into the core's settings. A value that is not shown is not used. */
final class LearnerSettings {
  /** The core fits no more, so further ones need selection. A test holds the two equal. */
  private static final int MOST_COLUMNS = 500;

  private LearnerSettings() {}

  /**
   * The settings for a table. A column has one role: response, subject, weight or the response's
   * companion, else differing, else common. One of the last two may also tell the membership.
   */
  static FitSettings of(LearnerParameters dialog, DataTableSpec spec) {
    List<String> ofRows =
        Stream.of(dialog.subject, dialog.weights, dialog.frequencies, Companion.of(dialog))
            .flatMap(Optional::stream)
            .map(name -> Columns.spelt(name, spec))
            .toList();
    List<String> taken = new ArrayList<>();
    taken.add(dialog.response);
    taken.add(Columns.spelt(dialog.response, spec));
    List<String> slopes = selected(dialog.slopes, spec, taken, ofRows);
    List<String> membership =
        dialog.method == MethodChoice.REFINED
            ? selected(dialog.membership, spec, taken, ofRows)
            : List.of();
    taken.addAll(Columns.selected(dialog.slopes, spec));
    taken.addAll(slopes);
    List<String> covariates = selected(dialog.covariates, spec, taken, ofRows);
    Set<String> used =
        Stream.of(covariates, slopes, membership).flatMap(List::stream).collect(Collectors.toSet());
    List<String> categories = categories(dialog, spec).stream().filter(used::contains).toList();
    refuseDates(categories, spec);
    return withoutColumns(dialog)
        .categories(categories)
        .covariates(covariates)
        .slopes(slopes)
        .membership(membership)
        .select(dialog.select)
        .interceptDiffers(dialog.interceptDiffers)
        .build();
  }

  /**
   * A list's columns as the table spells them. One that has vanished and is spelt like the response
   * stays in, to be refused.
   */
  private static List<String> selected(
      ColumnFilter list, DataTableSpec spec, List<String> taken, List<String> ofRows) {
    return Columns.selected(list, spec).stream()
        .filter(name -> !taken.contains(name))
        .map(name -> Columns.spelt(name, spec))
        .filter(name -> !ofRows.contains(name))
        .toList();
  }

  private static List<String> categories(LearnerParameters dialog, DataTableSpec spec) {
    return selected(dialog.categories, spec, List.of(), List.of());
  }

  private static void refuseDates(List<String> categories, DataTableSpec spec) {
    for (String name : categories) {
      int place = spec.findColumnIndex(name);
      if (place >= 0 && Columns.isDate(spec.getColumnSpec(place))) {
        throw new InputException(
            "Column '"
                + name
                + "' is under \"Use as categories\", but holds dates or times. Convert it to text"
                + " with the Date&Time to String node, or take it off that list.");
      }
    }
  }

  /**
   * What can be checked and promised before the rows are seen. Where selection will choose among
   * the covariates, only those stay that the table lacks or cannot offer, to be refused by name.
   */
  static FitSettings beforeSelection(FitSettings settings, DataTableSpec spec) {
    boolean tooMany =
        settings.covariates().size()
                + settings.slopes().size()
                + settings.columns().membership().size()
            > MOST_COLUMNS;
    if (!settings.columns().select() && !(tooMany && settings.form() == ModelForm.AUTO)) {
      return settings;
    }
    Set<String> usable =
        Columns.analysable(spec).stream().map(DataColumnSpec::getName).collect(Collectors.toSet());
    return settings.withCovariates(
        settings.covariates().stream().filter(name -> !usable.contains(name)).toList());
  }

  /** A warning for each choice in the dialog that has no effect on this table. */
  static List<String> idle(LearnerParameters dialog, DataTableSpec spec, FitSettings settings) {
    List<String> warnings = new ArrayList<>(idleCategories(dialog, spec, settings.categories()));
    List<String> read = TableSource.namedIn(settings);
    Stream.of(
            Stream.of(dialog.covariates, dialog.slopes),
            Stream.of(dialog.membership).filter(list -> dialog.method == MethodChoice.REFINED))
        .flatMap(lists -> lists)
        .flatMap(list -> Columns.datesShown(list, spec).stream())
        .distinct()
        .filter(name -> !read.contains(name))
        .map(
            name ->
                "Column '"
                    + name
                    + "' holds dates or times, which count only if they are chosen by name, so it"
                    + " was left out. Include or exclude it by name.")
        .forEach(warnings::add);
    return warnings;
  }

  private static List<String> idleCategories(
      LearnerParameters dialog, DataTableSpec spec, List<String> used) {
    return categories(dialog, spec).stream()
        .filter(name -> !used.contains(name))
        .map(
            name ->
                "Column '"
                    + name
                    + "' is under \"Use as categories\", but is not a covariate, so that has no"
                    + " effect. Add it to the covariates, or take it off that list.")
        .toList();
  }

  /** Refuses a value that is wrong for any table. */
  static void check(LearnerParameters dialog) {
    withoutColumns(dialog).build();
  }

  private static FitSettings.Builder withoutColumns(LearnerParameters dialog) {
    FitSettings.Builder settings = FitSettings.of(dialog.response);
    dialog.subject.ifPresent(settings::subject);
    dialog.weights.ifPresent(settings::weights);
    dialog.frequencies.ifPresent(settings::frequencies);
    if (dialog.method == MethodChoice.REFINED) {
      response(dialog, settings);
    }
    form(dialog, settings);
    answer(dialog, settings);
    penalty(dialog, settings);
    computation(dialog, settings);
    return settings;
  }

  private static void response(LearnerParameters dialog, FitSettings.Builder settings) {
    settings.family(ResponseKind.valueOf(dialog.family.name()));
    switch (dialog.family) {
      case MEASUREMENT -> {
        dialog.floor.ifPresent(settings::floor);
        dialog.ceiling.ifPresent(settings::ceiling);
      }
      case COUNT -> dialog.exposure.ifPresent(settings::exposure);
      case YES_NO -> dialog.trials.ifPresent(settings::trials);
      case TIME -> dialog.event.ifPresent(settings::event);
      case AUTO, AMOUNT -> {}
    }
    if (dialog.family == KindChoice.AUTO || dialog.family == KindChoice.MEASUREMENT) {
      settings.scale(ResponseScale.valueOf(dialog.scale.name()));
      settings.errors(Errors.valueOf(dialog.errors.name()));
    }
  }

  private static void form(LearnerParameters dialog, FitSettings.Builder settings) {
    settings.form(ModelForm.valueOf(dialog.form.name()));
    settings.dateOrder(DateOrder.valueOf(dialog.dateOrder.name()));
    if (dialog.form == FormChoice.AUTO) {
      settings.keepCodes(dialog.keepCodes);
    }
  }

  private static void answer(LearnerParameters dialog, FitSettings.Builder settings) {
    settings.method(Method.valueOf(dialog.method.name()));
    settings.confidence(dialog.confidence).seed(dialog.seed);
    if (dialog.groupCount == GroupCount.FIXED) {
      settings.groups(dialog.groups);
    } else if (dialog.method == MethodChoice.REFINED) {
      settings.maxGroups(dialog.maxGroups);
    }
    if (dialog.method == MethodChoice.PAPER) {
      settings.bicConstant(dialog.bicConstant);
    }
  }

  private static void penalty(LearnerParameters dialog, FitSettings.Builder settings) {
    settings.penalty(PenaltyKind.valueOf(dialog.penalty.name()));
    switch (dialog.penalty) {
      case MCP, SCAD -> settings.concavity(dialog.gamma);
      case L1 -> settings.weightDecay(dialog.phi);
      case TRUNCATED_L1 -> dialog.tau.ifPresent(settings::truncation);
    }
    if (dialog.lambdas == Lambdas.SINGLE) {
      settings.lambda(dialog.lambda);
    } else {
      settings.steps(dialog.steps);
    }
  }

  private static void computation(LearnerParameters dialog, FitSettings.Builder settings) {
    settings.solver(Solver.valueOf(dialog.solver.name()));
    settings.stepWeight(dialog.theta);
    settings.tolerance(dialog.tolerance).maxIterations(dialog.maxIterations);
    if (dialog.solver != SolverChoice.EXACT) {
      dialog.bins.ifPresent(settings::bins);
    }
  }
}
