package org.concavefusion.core.screening;

import java.util.List;

/**
 * Covariates that were chosen for the analyst.
 *
 * @param covariates their names, in the order in which they were offered
 * @param notes what was left out and why, to be shown with the fit's warnings
 */
public record Kept(List<String> covariates, List<String> notes) {
  /** Copies the lists. */
  public Kept {
    covariates = List.copyOf(covariates);
    notes = List.copyOf(notes);
  }
}
