package org.concavefusion.core.analysis;

import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.design.PreparedTable;
import org.concavefusion.core.diagnosis.Repeats;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.paper.PaperMethod;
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

  /** The share of the progress that reading the table takes. */
  private static final double READING = 0.3;

  private Learner() {}

  /** Reads the columns that the settings name, and finds the subgroups. */
  public static Model fit(RowSource table, FitSettings settings, Job job) {

    PreparedTable prepared = DesignReader.read(table, settings, job.part(0, READING));
    Design design = prepared.design();
    Findings findings = fit(design, settings, job.part(READING, 1));
    Model model =
        new Model(
            VERSION,
            settings,
            design.encoding(),
            prepared.rows(),
            design.represented(),
            prepared.warnings(),
            findings);
    boolean unchecked =
        settings.subject().isPresent()
            || settings.form() != ModelForm.AUTO
            || settings.method() == Method.PAPER;
    return unchecked
        ? model
        : Repeats.warning(table, model, job.quiet())
            .map(warning -> warned(model, warning))
            .orElse(model);
  }

  private static Model warned(Model model, String warning) {
    return new Model(
        model.version(),
        model.settings(),
        model.encoding(),
        model.rows(),
        model.rowsUsed(),
        Stream.concat(Stream.of(warning), model.tableWarnings().stream()).toList(),
        model.findings());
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
