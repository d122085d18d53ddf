package org.concavefusion.nodes.node;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;

/** Limits that several dialogs check as the analyst types. The core checks them again. */
public final class Bounds {
  private Bounds() {}

  /** For a share, such as a confidence level. */
  public static final class BelowOne extends MaxValidation {
    @Override
    protected double getMax() {
      return 1;
    }

    @Override
    public boolean isExclusive() {
      return true;
    }
  }
}
