package org.concavefusion.nodes.node;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;

/**
 * Limits that several dialogs check as the analyst types. All limits include their ends, because
 * KNIME's newer forms round a value into an exclusive limit when its field loses the focus. The
 * parameters' {@code validate} refuses an end that is not allowed.
 */
public final class Bounds {
  private Bounds() {}

  /** For a share, such as a confidence level. */
  public static final class UpToOne extends MaxValidation {
    @Override
    protected double getMax() {
      return 1;
    }
  }
}
