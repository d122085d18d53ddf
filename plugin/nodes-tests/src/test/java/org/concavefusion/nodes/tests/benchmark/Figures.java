package org.concavefusion.nodes.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.concavefusion.nodes.tests.launch.Project;

/** Where the benchmarks leave what they measured. */
final class Figures {
  private Figures() {}

  static void report(String name, String format, Object... values) throws IOException {
    String line = name + ": " + String.format(Locale.ROOT, format, values) + "\n";
    System.out.print(line);
    Path folder = Files.createDirectories(Project.scratch("benchmark"));
    Files.writeString(folder.resolve(name + ".txt"), line);
  }
}
