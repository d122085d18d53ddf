package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout, where it builds before it starts. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "This is the shell script's test.")
class LauncherIT {
  @TempDir Path folder;

  @Test
  void buildsAFreshCloneOnceForTwoFirstUses() throws Exception {
    assumeTrue(Files.exists(Run.CHECKOUT.resolve(".git")), "Skipped: this is not a git checkout.");
    Path clone = folder.resolve("my clone");
    Launch.start(Path.of("git"), folder, Map.of(), "clone", "-q", "file://" + Run.CHECKOUT, clone)
        .finish()
        .succeeded();
    Path link =
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/concave-fusion"));
    Launch first = Launch.start(link, folder, Map.of(), "--version");
    Launch second =
        Launch.start(
            clone.resolve("concave-fusion"),
            folder,
            Map.of(),
            "fit",
            "my clone/examples/stores.csv",
            "--response=units_sold",
            "--covariates=price");
    Run version = first.finish().succeeded();
    Run fit = second.finish().succeeded();
    assertThat(version.out()).startsWith("concave-fusion ").hasLineCount(1);
    assertThat(version.err() + fit.err()).containsOnlyOnce("Building");
    assertThat(new Results(folder.resolve(Outputs.DEFAULT_FOLDER)).summary("groups")).isEqualTo(2);
    assertThat(
            Launch.start(Path.of("git"), folder, Map.of(), "-C", clone, "status", "--short")
                .finish()
                .out())
        .isEmpty();
  }

  /** Maven is replaced by a script that hands over the jar of this build. */
  @Test
  void rebuildsExactlyWhenASourceHasChanged() throws Exception {
    Path checkout = folder.resolve("checkout");
    for (String file :
        List.of(
            "pom.xml",
            ".mvn/jvm.config",
            "plugin/core/pom.xml",
            "plugin/core/src/main/A.java",
            "cli/pom.xml",
            "cli/src/main/B.java",
            "cli/target/old")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.writeString(checkout.resolve(file), "first");
    }
    Path launcher =
        Files.copy(
            Run.CHECKOUT.resolve("concave-fusion"),
            checkout.resolve("concave-fusion"),
            StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(
        checkout.resolve("mvnw"),
        "echo chatter; ! grep -rq broken cli/src && cp \"$JAR\" cli/target/\n");
    Map<String, String> environment =
        Map.of("JAR", Run.CHECKOUT.resolve("cli/target/concave-fusion.jar").toString());
    Callable<Run> version = () -> Launch.start(launcher, folder, environment, "--version").finish();
    Path source = checkout.resolve("cli/src/main/B.java");

    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Files.writeString(
        Files.createDirectories(checkout.resolve("target/launcher")).resolve("lock"),
        dead.pid() + "\n");
    Run first = version.call().succeeded();
    assertThat(first.err()).contains("Building");
    assertThat(first.out()).doesNotContain("chatter");

    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 3_600_000));
    assertThat(version.call().succeeded().err()).isEmpty();

    Files.writeString(source, "broken");
    Run broken = version.call();
    assertThat(broken.exitCode()).isOne();
    assertThat(broken.err()).contains("chatter", "The build failed");

    Files.delete(source);
    assertThat(version.call().succeeded().err()).contains("Building");
  }
}
