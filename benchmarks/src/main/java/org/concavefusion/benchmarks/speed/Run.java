package org.concavefusion.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A whole process that ran to its end.
 *
 * @param megabytes its peak resident memory; NaN where the system does not tell
 * @param output what it printed
 */
record Run(double seconds, double megabytes, String output) {
  private static final long WATCH_MILLIS = 100;

  /** The process ended with an error. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
      super(message);
    }
  }

  /** The command for a main class in a JVM of its own, with the launcher's collector. */
  static ProcessBuilder java(
      String heap, String firstOnClassPath, Class<?> main, Object... arguments) {
    Stream<Object> start =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx" + heap,
            "-XX:+UseSerialGC",
            "-XX:MaxNewSize=32m",
            "-cp",
            firstOnClassPath + System.getProperty("java.class.path"),
            main.getName());
    return new ProcessBuilder(
        Stream.concat(start, Stream.of(arguments)).map(Object::toString).toList());
  }

  /** The fastest of several runs, which is the one that other work disturbed least. */
  static Run fastest(int repeats, ProcessBuilder command, Path scratch) {
    return Stream.generate(() -> of(command, scratch))
        .limit(repeats)
        .min(Comparator.comparingDouble(Run::seconds))
        .orElseThrow();
  }

  static Run of(ProcessBuilder command, Path scratch) {
    Path output = scratch.resolve("output.txt");
    Path errors = scratch.resolve("errors.txt");
    command.redirectOutput(output.toFile()).redirectError(errors.toFile());
    try {
      long start = System.nanoTime();
      Process process = command.start();
      double peak = Double.NaN;
      while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = peakMegabytes(process.pid(), peak);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new Failure(command.command() + " failed: " + Files.readString(errors));
      }
      return new Run(seconds, peak, Files.readString(output));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while " + command.command() + " ran.", e);
    }
  }

  private static double peakMegabytes(long pid, double lastSeen) {
    return Machine.fact(Path.of("/proc/" + pid + "/status"), "VmHWM")
        .map(kilobytes -> Double.parseDouble(kilobytes.replace("kB", "")) / 1024)
        .orElse(lastSeen);
  }
}
