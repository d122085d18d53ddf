package org.knime.core.node;

public class InvalidSettingsException extends Exception {
  private static final long serialVersionUID = 1L;

  public InvalidSettingsException(String message) {}

  public InvalidSettingsException(String message, Throwable cause) {}
}
