package org.concavefusion.core.settings;

import java.util.List;
import org.concavefusion.core.message.InputException;

/**
 * The columns that are used beside those named as covariates and effects.
 *
 * @param membership columns that tell who is in which subgroup; they have no effect on the response
 *     unless they are covariates too
 * @param allCovariates whether every usable column without another role is a covariate
 * @param except columns that this leaves out
 * @param select whether only the covariates that matter are kept, however few there are
 */
public record ColumnSettings(
    List<String> membership, boolean allCovariates, List<String> except, boolean select) {
  /** Just the named covariates. */
  public static final ColumnSettings NONE = new ColumnSettings(List.of(), false, List.of(), false);

  /** Copies the lists. */
  public ColumnSettings {
    membership = List.copyOf(membership);
    except = List.copyOf(except);
    if (!allCovariates && !except.isEmpty()) {
      throw new InputException(
          "Columns can be excepted only where all columns are taken as covariates. Turn that on, or name no exceptions.");
    }
  }
}
