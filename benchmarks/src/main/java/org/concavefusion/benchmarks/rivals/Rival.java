package org.concavefusion.benchmarks.rivals;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.concavefusion.benchmarks.results.Output;

/** An R package that analysts use for the same job. */
public enum Rival {
  MCLUST,
  FLEXMIX;

  /** The package's name in R. */
  public String packageName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether R can load it; if not, says so on standard error. */
  public boolean isInstalled() {
    try {
      Process load =
          new ProcessBuilder("Rscript", "-e", "library(" + packageName() + ")")
              .redirectErrorStream(true)
              .redirectOutput(Redirect.DISCARD)
              .start();
      if (load.onExit().join().exitValue() == 0) {
        return true;
      }
      System.err.println("Skipping " + packageName() + ": install r-cran-" + packageName() + ".");
    } catch (IOException e) {
      System.err.println("Skipping " + packageName() + ": there is no Rscript on the path.");
    }
    return false;
  }

  /** The command that runs one of the R scripts for this package. */
  public ProcessBuilder command(String script, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("Rscript", script, packageName()));
    command.addAll(arguments);
    return new ProcessBuilder(command).directory(scripts().toFile());
  }

  static Path scripts() {
    return Output.root().resolve("benchmarks/r");
  }
}
