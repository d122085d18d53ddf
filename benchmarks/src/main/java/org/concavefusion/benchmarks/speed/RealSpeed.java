package org.concavefusion.benchmarks.speed;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concavefusion.benchmarks.speed.Ratio.Side;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Sample;

/**
 * The default fit on public tables, whose curves, skew and ties cost what simulated ones do not.
 */
final class RealSpeed {
  private static final String RELEASE = "1.0.0";

  /** Tables count as of one size where their rows differ by at most this factor. */
  private static final int ALIKE = 2;

  private final Tables tables;
  private final Path folder;
  private final Optional<Path> released;
  private List<Fit> ours = List.of();

  /** One line of {@link FileFits}. */
  record Fit(String release, double seconds, int rows, String file) {
    static Fit of(String line) {
      String[] cells = line.split("\t", -1);
      return new Fit(cells[0], Double.parseDouble(cells[1]), Integer.parseInt(cells[2]), cells[3]);
    }
  }

  RealSpeed(Tables tables, Path folder, Optional<Path> released) {
    this.tables = tables;
    this.folder = folder;
    this.released = released;
  }

  Optional<Ratio> diamonds() {
    Path file = tables.folder().resolve("diamonds.csv");
    String export = "write.csv(ggplot2::diamonds, commandArgs(TRUE)[1], row.names = FALSE)";
    try {
      Run.of(new ProcessBuilder("Rscript", "-e", export, file.toString()), tables.folder());
    } catch (Run.Failure | UncheckedIOException e) {
      System.err.println("Skipping diamonds: install r-cran-ggplot2.");
      return Optional.empty();
    }
    FitSettings settings =
        FitSettings.of("price")
            .covariates(List.of("carat", "depth", "cut", "color", "clarity"))
            .build();
    Design[] read = new Design[1];
    FileFits.read(
        file,
        settings,
        table -> read[0] = DesignReader.read(table, settings, Job.silent()).design());
    Design design = read[0];
    Sample twin = Tables.SCENARIO.withCovariates(design.terms()).draw(design.rows(), Tables.SEED);
    String size = Tables.words(design.rows()) + ", " + Words.count(design.terms(), "term");
    return Optional.of(
        Ratio.slower(
            new Side("`diamonds`, " + size, MemorySpeed.time(design, settings, 3)),
            new Side("simulated", MemorySpeed.time(twin.design(), twin.settings().build(), 3)),
            3));
  }

  Optional<Ratio> againstRelease() {
    if (released.isEmpty()) {
      System.err.println("Skipping release " + RELEASE + ": name its checkout with --released.");
      return Optional.empty();
    }
    if (ours().isEmpty()) {
      return Optional.empty();
    }
    // Its launcher builds its jar.
    Path checkout = released.get().toAbsolutePath();
    Run.of(
        new ProcessBuilder("sh", checkout.resolve("concave-fusion").toString(), "--version"),
        tables.folder());
    List<Fit> theirs =
        fits(checkout.resolve("target/launcher/concave-fusion.jar") + File.pathSeparator);
    if (!theirs.get(0).release().equals(RELEASE)) {
      throw new Run.Failure(
          checkout + " holds release " + theirs.get(0).release() + ", and not " + RELEASE + ".");
    }
    return Optional.of(
        Ratio.slower(
            new Side(Words.count(ours.size(), "public table"), total(ours)),
            new Side("release " + RELEASE, total(theirs)),
            1.5));
  }

  Optional<Ratio> slowest() {
    return ours().isEmpty() ? Optional.empty() : Optional.of(slowest(ours));
  }

  /** The fit that lies farthest above the median of the tables of its size. */
  static Ratio slowest(List<Fit> fits) {
    Fit worst =
        fits.stream()
            .max(Comparator.comparingDouble(fit -> fit.seconds() / median(fits, fit.rows())))
            .orElseThrow();
    return Ratio.slower(
        new Side("`" + worst.file() + "`, " + Tables.words(worst.rows()), worst.seconds()),
        new Side("the median for its size", median(fits, worst.rows())),
        10);
  }

  private static double median(List<Fit> fits, int rows) {
    double[] seconds =
        fits.stream()
            .filter(fit -> fit.rows() <= ALIKE * rows && rows <= ALIKE * fit.rows())
            .mapToDouble(Fit::seconds)
            .sorted()
            .toArray();
    return Quantiles.at(seconds, 0.5);
  }

  private static double total(List<Fit> fits) {
    return fits.stream().mapToDouble(Fit::seconds).sum();
  }

  private List<Fit> ours() {
    if (!Files.exists(folder.resolve("cases.csv"))) {
      System.err.println("Skipping the public tables: name their folder with --real.");
    } else if (ours.isEmpty()) {
      ours = fits("");
    }
    return ours;
  }

  private List<Fit> fits(String firstOnClassPath) {
    ProcessBuilder command =
        Run.java(
            "2g", firstOnClassPath, FileFits.class, folder, Integer.toString(tables.divisor()));
    return Run.of(command, tables.folder()).output().lines().map(Fit::of).toList();
  }
}
