package org.concavefusion.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.design.PreparedTable;
import org.concavefusion.core.diagnosis.Repeats;
import org.concavefusion.core.effects.EffectSearch;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.Variations;
import org.concavefusion.core.paper.PaperMethod;
import org.concavefusion.core.rules.RuleSearch;
import org.concavefusion.core.search.RefinedMethod;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.table.RowSource;

/** Learns a model from a table. Bad input ends in an {@code InputException} for the analyst. */
public final class Learner {
  /** The release, as models record it. */
  public static final String VERSION = "1.1.0";

  /** How far the progress is after each step. */
  private static final double SELECTING = 0.05;

  private static final double READING = 0.3;
  private static final double FITTING = 0.95;

  private Learner() {}

  /** Reads the columns that the settings name, and finds the subgroups. */
  public static Model fit(RowSource table, FitSettings given, Job job) {
    Covariates covariates = Covariates.of(table, given, job.part(0, SELECTING));
    FitSettings settings = covariates.settings();
    PreparedTable prepared = DesignReader.read(table, settings, job.part(SELECTING, READING));
    Design design = prepared.design();
    Findings findings = fit(design, settings, job.part(READING, FITTING));
    Solution solution = findings.solutions().get(findings.choice().solution());
    Variations variations = EffectSearch.find(design, solution, settings, job.part(FITTING, 1));
    List<String> warnings = new ArrayList<>(covariates.notes());
    warnings.addAll(prepared.warnings());
    Model model =
        new Model(
            VERSION,
            settings,
            design.encoding(),
            prepared.rows(),
            design.represented(),
            warnings,
            findings,
            variations,
            RuleSearch.find(design, solution, variations, settings, job.quiet()));
    boolean unchecked =
        settings.subject().isPresent()
            || settings.form() != ModelForm.AUTO
            || settings.method() == Method.PAPER;
    Model checked = unchecked ? model : Repeats.allowFor(table, model, job.quiet());
    job.progress(1, "Done");
    return checked;
  }

  /** Finds the subgroups in rows that are already numbers. */
  public static Findings fit(Design design, FitSettings settings, Job job) {
    if (settings.method() == Method.PAPER && settings.scale() == ResponseScale.LOG) {
      throw new InputException(
          "The paper's method takes the response as it is. Use the refined method for the log scale, or make a column of logarithms.");
    }
    return switch (settings.method()) {
      case REFINED -> RefinedMethod.fit(design, settings, job);
      case PAPER -> PaperMethod.fit(design, settings, job);
    };
  }
}
