package org.concavefusion.core.form;

import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;

/**
 * What a search may change about a model. Membership may always follow the covariates.
 *
 * @param form curves, a changing spread, effects that differ unasked and skewed subgroups
 * @param errors other shapes than the normal
 * @param named what 1.0.0's model tries where effects were named: own spreads, and lines that meet
 */
public record Freedom(boolean form, boolean errors, boolean named) {
  /** For a search under a form that is given. */
  public static final Freedom NONE = new Freedom(false, false, false);

  /** What the settings allow. */
  public static Freedom of(FitSettings settings, Encoding encoding) {
    return new Freedom(
        settings.form() == ModelForm.AUTO,
        settings.errors() == Errors.AUTO,
        encoding.differing() > 0);
  }
}
