package org.knime.core.node.streamable;

public class InputPortRole {
  public static InputPortRole NONDISTRIBUTED_NONSTREAMABLE;

  public static InputPortRole NONDISTRIBUTED_STREAMABLE;
}
