package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.concavefusion.cli.csv.CsvWriter;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command line, unpacked outside the checkout and run as whole processes. */
class ZipIT {
  private static final List<String> STORES =
      List.of("--response", "units_sold", "--covariates", "price,promotion");
  private static final List<String> SIMULATED =
      List.of("--response", "y", "--covariates", "x1,x2,x3,x4,x5");

  @TempDir static Path installed;
  private static Path home;
  private static Path large;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    home = installed.resolve("Program Files (x86)");
    try (ZipFile zip = new ZipFile(System.getProperty("zip"))) {
      for (ZipEntry entry : zip.stream().filter(file -> !file.isDirectory()).toList()) {
        Path target = home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        Files.createDirectories(target.getParent());
        Files.copy(zip.getInputStream(entry), target);
      }
    }
    assertThat(home.resolve("concave-fusion").toFile().setExecutable(true)).isTrue();
    large = installed.resolve("large.csv");
    try (OutputStream out = Files.newOutputStream(large)) {
      CsvWriter.write(Scenario.twoGroups(1).stream(1_000_000, 1), out);
    }
  }

  private Launch start(Map<String, String> environment, Object... arguments) throws IOException {
    Path launcher =
        home.resolve(OS.WINDOWS.isCurrentOs() ? "concave-fusion.cmd" : "concave-fusion");
    return Launch.start(launcher, folder, environment, Run.words(arguments).toArray());
  }

  @Test
  void carriesItsLicencesAndBothLaunchers() {
    assertThat(home.resolve("LICENSE")).content().contains("Apache License");
    assertThat(home.resolve("NOTICE"))
        .content()
        .contains("FastCSV", "picocli", "EJML", "Jackson", "D3");
    assertThat(home.resolve("licenses/fastcsv/META-INF/LICENSE")).content().contains("MIT License");
    assertThat(home.resolve("licenses/jackson-core/META-INF/NOTICE")).isNotEmptyFile();
    assertThat(home.resolve("concave-fusion.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void runsAllThreeCommandsWithTheDefaultOutputs() throws Exception {
    Path stores = home.resolve("examples/stores.csv");
    assertThat(start(Map.of(), "fit", stores, STORES).finish().succeeded().err()).isEmpty();
    Path results = folder.resolve(Outputs.DEFAULT_FOLDER);
    start(Map.of(), "predict", results, stores).finish().succeeded();
    start(Map.of(), "test", results, stores, "--resamples=19").finish().succeeded();
    assertThat(new Results(results).summary("groups")).isEqualTo(2);
    assertThat(Results.column(results.resolve("predictions.csv"), "Subgroup")).hasSize(300);
    assertThat(new Results(results.resolve("test")).summary("pValue")).isEqualTo(0.05);
  }

  @Test
  void givesTheSameBytesInAnyLocaleAndThroughAPipe() throws Exception {
    String text = StoresExample.csv().replace("Suburb", "Banlieue éloignée");
    Path data = Files.writeString(folder.resolve("in.csv"), text);
    Run.of("fit", data, STORES, "--out", folder.resolve("plain")).succeeded();
    Map<String, String> turkish =
        Map.of("LC_ALL", "C", "JAVA_OPTS", "-Duser.language=tr -Duser.country=TR -XX:+UseG1GC");
    Launch launch = start(turkish, "fit", "-", STORES, "--out", "piped");
    try (OutputStream in = launch.process().getOutputStream()) {
      Files.copy(data, in);
    }
    launch.finish().succeeded();
    assertThat(new Results(folder.resolve("piped")).files())
        .isEqualTo(new Results(folder.resolve("plain")).files());
  }

  @Test
  void fitsAMillionRowsInASmallHeapAndScoresThemInATinyOne() throws Exception {
    start(Map.of("JAVA_OPTS", "-Xmx512m"), "fit", large, SIMULATED, "--out", "fit")
        .finish()
        .succeeded();
    assertThat(new Results(folder.resolve("fit")).summary("groups")).isEqualTo(2);
    Run predict = start(Map.of("JAVA_OPTS", "-Xmx16m"), "predict", "fit", large).finish();
    assertThat(predict.succeeded().out()).startsWith("Scored 1,000,000 of 1,000,000 rows");
  }

  @Test
  void tooLittleMemoryIsAMessage() throws Exception {
    Run run =
        start(Map.of("JAVA_OPTS", "-Xmx24m"), "fit", large, SIMULATED, "--out", "fit").finish();
    assertThat(run.exitCode()).isIn(Main.BAD_INPUT, Main.OUT_OF_MEMORY);
    run.failed(run.exitCode(), "JAVA_OPTS", "-Xmx");
    assertThat(folder.resolve("fit")).doesNotExist();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send Windows a signal.")
  void aSignalWhileWritingLeavesNothingBehind() throws Exception {
    Path out = folder.resolve("fit");
    Launch launch = start(Map.of(), "fit", large, SIMULATED, "--out", out);
    while (launch.process().isAlive() && !Files.exists(out)) {
      Thread.sleep(5);
    }
    launch.process().destroy();
    Run run = launch.finish();
    assertThat(run.exitCode()).isNotZero();
    assertThat(run.err()).contains("Cancelled").doesNotContain("Exception");
    assertThat(out).doesNotExist();
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    start(Map.of("JAVA_HOME", folder.toString()), "--help").finish().failed(1, "JAVA_HOME");
  }
}
