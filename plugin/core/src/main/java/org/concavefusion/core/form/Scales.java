package org.concavefusion.core.form;

import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Limited;
import org.concavefusion.core.family.LogScale;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;

/** The scales on which a measured response is worth modelling. */
public final class Scales {
  /**
   * Where the largest response is less than this times the smallest, the log is all but straight.
   */
  private static final double LEAST_RATIO = 1.5;

  private Scales() {}

  /**
   * The plain family of each scale, the response's own first.
   *
   * @throws InputException if the log scale is asked for and a response is not positive
   */
  public static List<Family> worthTrying(Design design, FitSettings settings) {

    boolean limited = design.encoding().outcome().limited();
    Family raw = limited ? Limited.RAW : Measurement.NORMAL;
    Family log = limited ? Limited.LOG : new LogScale(Measurement.NORMAL);
    if (settings.scale() == ResponseScale.RAW
        || (settings.scale() == ResponseScale.AUTO && settings.form() == ModelForm.STRAIGHT)) {
      return List.of(raw);
    }
    Equation.Span span = Features.span(design.response());
    if (settings.scale() == ResponseScale.AUTO) {
      return span.low() > 0 && span.high() > LEAST_RATIO * span.low() && !span.twoValued()
          ? List.of(raw, log)
          : List.of(raw);
    }
    requirePositive(design, "Set the scale of the response to automatic or raw.");
    return List.of(log);
  }

  /** Refuses a response that has no logarithm, with a remedy. */
  public static void requirePositive(Design design, String remedy) {
    long rows = Arrays.stream(design.response()).filter(value -> value <= 0).count();
    if (rows > 0) {
      throw new InputException(
          "The log scale needs values above zero, but '"
              + design.encoding().response()
              + "' is zero or negative in "
              + Words.count(rows, "row")
              + " (the lowest is "
              + Words.number(Features.span(design.response()).low())
              + "). "
              + remedy);
    }
  }
}
