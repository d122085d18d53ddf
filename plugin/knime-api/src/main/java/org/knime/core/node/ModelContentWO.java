package org.knime.core.node;

public interface ModelContentWO {
  void addInt(String key, int value);

  void addString(String key, String value);

  void addStringArray(String key, String... values);

  void addBoolean(String key, boolean value);
}
