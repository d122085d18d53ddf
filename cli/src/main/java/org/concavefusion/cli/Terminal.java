package org.concavefusion.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.storage.WholeFiles;

/** Results on standard output; progress, warnings and errors on standard error; and cancel. */
final class Terminal implements Monitor {
  private final PrintWriter out;
  private final PrintWriter err;
  private final ProgressDisplay display;
  private volatile boolean cancelled;
  private volatile Optional<WholeFiles> unfinished = Optional.empty();

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    display = new ProgressDisplay(err, interactive, System::nanoTime);
  }

  /** The process's own streams. */
  static Terminal ofProcess() {
    Screen screen = Screen.ofProcess();
    return new Terminal(
        writer(FileDescriptor.out, screen.encoding("stdout")),
        writer(FileDescriptor.err, screen.encoding("stderr")),
        screen.isWatched() && !"dumb".equals(System.getenv("TERM")));
  }

  private static PrintWriter writer(FileDescriptor stream, Charset encoding) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), encoding));
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Prints the warnings, and then the results, which so stay in view. */
  void report(List<String> warnings, List<String> results) {
    display.close();
    for (String warning : warnings) {
      err.println("Warning: " + printable(warning));
    }
    err.flush();
    for (String result : results) {
      out.println(printable(result));
    }
  }

  void error(String message) {
    display.close();
    err.println("Error: " + printable(message));
    err.flush();
  }

  void flush() {
    out.flush();
    err.flush();
  }

  /** Keeps a table's text from steering the terminal or breaking a line. */
  static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      chars[at] = Character.isISOControl(chars[at]) ? ' ' : chars[at];
    }
    return new String(chars);
  }

  /** A monitor for a pass over a file. */
  Monitor reading() {
    return pass(Optional.empty());
  }

  /** A monitor for a pass over a file that writes another. */
  Monitor writing(String name) {
    return pass(Optional.of("Writing " + name));
  }

  private Monitor pass(Optional<String> words) {
    return new Monitor() {
      @Override
      public void progress(double fraction, String activity) {
        display.showPass(fraction, words.orElse(activity));
      }

      @Override
      public boolean isCancelled() {
        return cancelled;
      }
    };
  }

  @Override
  public void progress(double fraction, String activity) {
    display.showAnalysis(fraction, activity);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  void cancel() {
    cancelled = true;
  }

  /** Names the files that {@link #abandon} removes. */
  void guard(WholeFiles files) {
    unfinished = Optional.of(files);
  }

  /** Cleans up after a command that has not noticed its cancel in time. */
  void abandon() {
    unfinished.ifPresent(WholeFiles::close);
    error("Cancelled.");
  }
}
