package org.concavefusion.nodes.learner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.nodes.learner.Choices.FormChoice;
import org.concavefusion.nodes.learner.Choices.GroupCount;
import org.concavefusion.nodes.learner.Choices.Lambdas;
import org.concavefusion.nodes.learner.Choices.MethodChoice;
import org.concavefusion.nodes.learner.Choices.SolverChoice;
import org.concavefusion.nodes.table.Columns;
import org.knime.core.data.DataTableSpec;

/** Turns the dialog's values into the core's settings. A value that is not shown is not used. */
final class LearnerSettings {
  private LearnerSettings() {}

  /**
   * The settings for a table. A column has one role: response, subject or weight, else differing,
   * else common.
   */
  static FitSettings of(LearnerParameters dialog, DataTableSpec spec) {
    List<String> slopes = new ArrayList<>(Columns.selected(dialog.slopes, spec));
    slopes.remove(dialog.response);
    List<String> covariates = new ArrayList<>(Columns.selected(dialog.covariates, spec));
    covariates.remove(dialog.response);
    covariates.removeAll(slopes);
    List<String> ofRows =
        Stream.of(dialog.subject, dialog.weights, dialog.frequencies)
            .flatMap(Optional::stream)
            .toList();
    slopes.removeAll(ofRows);
    covariates.removeAll(ofRows);
    List<String> categories = new ArrayList<>(Columns.selected(dialog.categories, spec));
    categories.removeIf(name -> !covariates.contains(name) && !slopes.contains(name));
    return withoutColumns(dialog)
        .categories(categories)
        .covariates(covariates)
        .slopes(slopes)
        .interceptDiffers(dialog.interceptDiffers)
        .build();
  }

  /** A warning for each column that is marked as categories, but not chosen. */
  static List<String> idleCategories(LearnerParameters dialog, DataTableSpec spec) {
    List<String> used = of(dialog, spec).categories();
    return Columns.selected(dialog.categories, spec).stream()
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
    form(dialog, settings);
    answer(dialog, settings);
    penalty(dialog, settings);
    computation(dialog, settings);
    return settings;
  }

  private static void form(LearnerParameters dialog, FitSettings.Builder settings) {
    settings.form(ModelForm.valueOf(dialog.form.name()));
    settings.dateOrder(DateOrder.valueOf(dialog.dateOrder.name()));
    if (dialog.form == FormChoice.AUTO) {
      settings.keepCodes(dialog.keepCodes);
    }
    if (dialog.method == MethodChoice.REFINED) {
      settings.scale(ResponseScale.valueOf(dialog.scale.name()));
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
    if (dialog.method == MethodChoice.REFINED) {
      settings.errors(Errors.valueOf(dialog.errors.name()));
    } else {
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
