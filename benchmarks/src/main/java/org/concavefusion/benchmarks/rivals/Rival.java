package org.concavefusion.benchmarks.rivals;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    return version().isPresent();
  }

  /** Its version and R's; where there is none, says so on standard error. */
  Optional<String> version() {
    String code =
        String.format(
            "library(%1$s); cat(R.version.string, format(packageVersion('%1$s')))", packageName());
    try {
      Process load =
          new ProcessBuilder("Rscript", "-e", code).redirectError(Redirect.DISCARD).start();
      String version = new String(load.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (load.onExit().join().exitValue() == 0) {
        return Optional.of(version);
      }
      System.err.println("Skipping " + packageName() + ": install r-cran-" + packageName() + ".");
    } catch (IOException e) {
      System.err.println("Skipping " + packageName() + ": there is no Rscript on the path.");
    }
    return Optional.empty();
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
