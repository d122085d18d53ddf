package org.concavefusion.core.message;

/** The table, the settings or a model file cannot be used. The message is for the analyst. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that says what is wrong, where, and what to do about it. */
  public InputException(String message) {
    super(message);
  }

  /** Takes the analyst's message and the technical cause behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
