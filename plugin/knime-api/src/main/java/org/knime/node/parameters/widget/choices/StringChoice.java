package org.knime.node.parameters.widget.choices;

public class StringChoice {
  public StringChoice(String id, String text) {}
}
