package org.concavefusion.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in the user's words why a command failed. */
final class Failures {
  private Failures() {}

  record Failure(String message, int exitCode) {}

  static Failure of(Throwable thrown) {
    Throwable cause = thrown instanceof UncheckedIOException ? thrown.getCause() : thrown;
    if (cause instanceof InputException) {
      return new Failure(cause.getMessage(), Main.BAD_INPUT);
    }
    if (cause instanceof IOException problem) {
      return new Failure(ofFile(problem), Main.BAD_INPUT);
    }
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          "The work does not fit in the "
              + Words.whole(megabytes)
              + " MB of memory that Java may use. Allow more with the environment variable JAVA_OPTS, such as JAVA_OPTS=-Xmx"
              + (1 + megabytes / 256)
              + "g, or use fewer rows or covariates.",
          Main.OUT_OF_MEMORY);
    }
    return new Failure(
        "Concave Fusion ran into a fault of its own ("
            + (cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage())
            + "). Please report it, with what the same command prints when you add --debug.",
        Main.INTERNAL_ERROR);
  }

  private static String ofFile(IOException problem) {
    if (problem instanceof NoSuchFileException missing) {
      return "There is no file '" + missing.getFile() + "'. Check its name and folder.";
    }
    if (problem instanceof AccessDeniedException denied) {
      return "You have no permission to use '" + denied.getFile() + "'.";
    }
    return "A file could not be read or written: " + problem.getMessage() + ".";
  }

  static String ofUsage(ParameterException problem) {
    String message = problem.getMessage();
    message += message.endsWith(".") ? "" : ".";
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += " Did you mean '" + unmatched.getSuggestions().get(0) + "'?";
    }
    return message
        + " See '"
        + problem.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'.";
  }
}
