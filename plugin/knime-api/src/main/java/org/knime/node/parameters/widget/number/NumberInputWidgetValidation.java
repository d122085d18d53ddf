package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
  abstract class MaxValidation {
    protected abstract double getMax();
  }

  abstract class MinValidation {
    protected abstract double getMin();

    public static final class IsNonNegativeValidation {}

    public static final class IsPositiveIntegerValidation {}
  }
}
