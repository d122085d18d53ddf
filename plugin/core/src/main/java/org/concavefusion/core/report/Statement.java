package org.concavefusion.core.report;

/**
 * One sentence or two of a finding.
 *
 * @param flag the command-line form of a setting that the text names; empty if it names none
 */
record Statement(Topic topic, String text, String flag) {
  /**
   * What a statement is about. In the order of the finding; the names are part of the pages' data.
   */
  enum Topic {
    SUMMARY,
    EFFECTS,
    SIGN_CHANGE,
    SLOPES,
    KNOWN_COLUMNS,
    FORM,
    CERTAINTY,
    RUNNER_UP
  }

  Statement(Topic topic, String text) {
    this(topic, text, "");
  }
}
