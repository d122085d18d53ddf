package org.concavefusion.nodes.tests.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A KNIME on disk, and the one way in which the tests start it.
 *
 * @param home the folder that holds {@code plugins} and {@code configuration}
 */
public record Installation(Path home) {
  /** A short run spends more on the optimising compiler than it gets back. Not for timings. */
  public static final List<String> SHORT_RUN =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final int TIME_LIMIT_MINUTES = 20;

  /** The KNIME that the build was told to run the tests in. */
  public static Installation underTest() {
    return new Installation(Path.of(Project.property("knime.run.home")).toAbsolutePath());
  }

  public List<InstalledBundle> bundles() throws IOException {
    return Files.readAllLines(home.resolve("configuration").resolve(BUNDLE_LIST)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> InstalledBundle.parse(line, home))
        .toList();
  }

  /**
   * Runs a headless application to its end, with usage statistics off.
   *
   * @param scratch gets the workspace and the temporary files
   */
  public void run(Path scratch, List<String> jvmOptions, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(Project.property("knime.run.jdk"), "bin", "java").toString());
    command.addAll(moduleOptions());
    command.addAll(List.of("-ea", "-Xmx2g", "-Djava.awt.headless=true"));
    command.add("-Dknime.globaltimer.disable=true");
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(scratch.resolve("tmp")));
    command.addAll(jvmOptions);
    command.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-consoleLog"));
    command.addAll(List.of("-data", workspaceWithoutStatistics(scratch).toString()));
    command.addAll(arguments);

    Path log = scratch.resolve("console.log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Thread stop = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(stop);
    try {
      if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
        throw failure("did not end within " + TIME_LIMIT_MINUTES + " minutes", log);
      }
      if (process.exitValue() != 0) {
        throw failure("ended with exit code " + process.exitValue(), log);
      }
    } finally {
      process.destroyForcibly();
      Runtime.getRuntime().removeShutdownHook(stop);
    }
  }

  private static IOException failure(String what, Path log) throws IOException {
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    String end = output.substring(Math.max(0, output.length() - 8000));
    return new IOException("KNIME " + what + ". The end of " + log + ":\n" + end);
  }

  private List<String> moduleOptions() throws IOException {
    return Files.readAllLines(home.resolve("knime.ini")).stream()
        .map(String::strip)
        .filter(line -> line.startsWith("--add-") && line.contains("="))
        .toList();
  }

  private Path launcher() throws IOException {
    return Folders.children(home.resolve("plugins")).stream()
        .filter(path -> path.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
        .findFirst()
        .orElseThrow(() -> new IOException(home + " is not a KNIME installation"));
  }

  private static Path workspaceWithoutStatistics(Path scratch) throws IOException {
    Path workspace = scratch.resolve("workspace");
    Path settings = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
    Files.write(
        Files.createDirectories(settings).resolve("org.knime.workbench.core.prefs"),
        List.of("eclipse.preferences.version=1", "knime.sendAnonymousStatistics=false"));
    return workspace;
  }
}
