package org.concavefusion.nodes.tests.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * One start of KNIME that runs JUnit tests. It has a configuration of its own, so the installation
 * is only read.
 */
public final class TestRun {
  private final Installation knime;
  private final List<InstalledBundle> bundles;
  private final List<String> jvmOptions = new ArrayList<>();

  /** A run of an installation's own bundles. */
  public TestRun(Installation knime) throws IOException {
    this.knime = knime;
    this.bundles = new ArrayList<>(knime.bundles());
  }

  /** A run of the freshly built bundles, in place of any installed release of them. */
  public static TestRun ofBuiltBundles() throws IOException {
    TestRun run = new TestRun(Installation.underTest());
    run.bundles.removeIf(bundle -> bundle.name().startsWith("org.concavefusion."));
    run.bundles.add(InstalledBundle.at(Project.coreBundle()));
    run.bundles.add(InstalledBundle.at(Project.nodesBundle()));
    return run;
  }

  public TestRun property(String name, String value) {
    jvmOptions.add("-D" + name + "=" + value);
    return this;
  }

  /**
   * Runs the selected tests.
   *
   * @param selection names of packages ({@code workflows}), classes ({@code LearnerTest}) or
   *     methods ({@code LearnerTest#cancels}), separated by commas
   */
  public List<Outcome> run(Path scratch, String selection)
      throws IOException, InterruptedException {
    Folders.recreate(scratch);
    Path outcomes = scratch.resolve("outcomes.bin");
    if (Stream.of("benchmark", "Benchmark").noneMatch(selection::contains)) {
      jvmOptions.addAll(Installation.SHORT_RUN);
    }
    Project.PROPERTIES.forEach(name -> property(name, Project.property(name)));
    property("tests.classes", TestBundle.classes().toString());
    property("tests.selection", selection);
    property("tests.outcomes", outcomes.toString());
    knime.run(
        scratch,
        jvmOptions,
        List.of(
            "-configuration",
            writeConfiguration(scratch).toString(),
            "-application",
            TestBundle.APPLICATION));
    return Outcome.read(outcomes);
  }

  private Path writeConfiguration(Path scratch) throws IOException {
    Path folder = scratch.resolve("configuration");
    List<String> lines = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));
    bundles.forEach(bundle -> lines.add(bundle.line()));
    lines.add(TestBundle.write(scratch.resolve("test-bundle")).line());
    Path list = folder.resolve(Installation.BUNDLE_LIST);
    Files.createDirectories(list.getParent());
    Files.write(list, lines);

    Properties config = new Properties();
    try (var in = Files.newInputStream(knime.home().resolve("configuration/config.ini"))) {
      config.load(in);
    }
    config.setProperty("osgi.configuration.cascaded", "false");
    try (var out = Files.newOutputStream(folder.resolve("config.ini"))) {
      config.store(out, null);
    }
    return folder;
  }
}
