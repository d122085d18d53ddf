package org.knime.core.node.workflow;

public abstract class VariableType<T> {
  public static final class StringArrayType extends VariableType<String[]> {
    public static final StringArrayType INSTANCE = null;
  }
}
