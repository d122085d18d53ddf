package org.concavefusion.benchmarks.rivals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for the files that another process reads and writes. */
public record Scratch(Path folder) implements AutoCloseable {
  /** Makes a new one. */
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("concave-fusion-benchmarks"));
  }

  /** Deletes it, with all that it holds. */
  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
