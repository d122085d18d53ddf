package org.knime.core.node;

public interface ModelContentRO {
  int getInt(String key) throws InvalidSettingsException;

  String getString(String key) throws InvalidSettingsException;

  String[] getStringArray(String key) throws InvalidSettingsException;

  String[] getStringArray(String key, String... otherwise);

  boolean getBoolean(String key, boolean absent);
}
