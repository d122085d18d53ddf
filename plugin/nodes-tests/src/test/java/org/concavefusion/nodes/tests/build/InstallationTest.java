package org.concavefusion.nodes.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.concavefusion.nodes.tests.launch.Folders;
import org.concavefusion.nodes.tests.launch.Installation;
import org.concavefusion.nodes.tests.launch.Project;
import org.concavefusion.nodes.tests.launch.TestRun;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Installs the zipped site into a copy of KNIME, and runs the package "installed" there. */
class InstallationTest {
  @TestFactory
  Stream<DynamicTest> installedBundles() throws Exception {
    Path scratch = Folders.recreate(Project.scratch("installation"));
    Installation knime = new Installation(scratch.resolve("knime"));
    try {
      Folders.copy(Installation.underTest().home(), knime.home());
      knime.run(
          Files.createDirectory(scratch.resolve("director")),
          Installation.SHORT_RUN,
          List.of(
              "-application",
              "org.eclipse.equinox.p2.director",
              "-repository",
              "jar:" + Project.updateSite().toUri() + "!/",
              "-installIU",
              "org.concavefusion.feature.feature.group"));
      return Replay.of(
          new TestRun(knime)
              .property("penguins.fit", fitPenguinsOnTheCommandLine(scratch).toString())
              .run(scratch.resolve("tests"), "installed"));
    } finally {
      Folders.delete(knime.home());
    }
  }

  private static Path fitPenguinsOnTheCommandLine(Path scratch)
      throws IOException, InterruptedException {
    Path out = scratch.resolve("penguins");
    Path table = Project.sampleTable("penguins.csv");
    if (Files.exists(table)) {
      Path log = scratch.resolve("command-line.log");
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-jar",
                  Project.commandLine().toString(),
                  "fit",
                  table.toString(),
                  "--response=bill_depth_mm",
                  "--covariates=body_mass_g",
                  "--out=" + out)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command line ended").isTrue();
        assertThat(process.exitValue()).as("the exit code; see %s", log).isZero();
      } finally {
        process.destroyForcibly();
      }
    }
    return out;
  }
}
