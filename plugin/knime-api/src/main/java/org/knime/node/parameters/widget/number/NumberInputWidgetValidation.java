package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
  abstract class MaxValidation {
    public native boolean isExclusive();

    protected abstract double getMax();
  }

  abstract class MinValidation {
    public native boolean isExclusive();

    protected abstract double getMin();

    public static final class IsNonNegativeValidation {}

    public static final class IsPositiveDoubleValidation {}

    public static final class IsPositiveIntegerValidation {}
  }
}
