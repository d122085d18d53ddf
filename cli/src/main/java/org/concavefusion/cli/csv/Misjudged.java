package org.concavefusion.cli.csv;

/**
 * A later part of the file contradicts what its start suggested, so reading must begin again. Never
 * leaves {@link CsvTable#read}.
 */
final class Misjudged extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What was misjudged. */
  enum Subject {
    ENCODING,
    COLUMNS
  }

  private final Subject subject;

  Misjudged(Subject subject) {
    super(null, null, false, false);
    this.subject = subject;
  }

  Subject subject() {
    return subject;
  }
}
