package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concavefusion.nodes.tests.launch.Project;

/** Compares a text with its checked-in copy. */
final class Pinned {
  private Pinned() {}

  static void assertMatches(String name, String actual) throws IOException {
    Path written = Files.createDirectories(Project.scratch("pinned")).resolve(name);
    String text = actual.replace("\r\n", "\n").strip() + "\n";
    Files.writeString(written, text);
    try (InputStream pinned = Pinned.class.getResourceAsStream(name)) {
      assertThat(pinned).as("the pinned copy of %s", written).isNotNull();
      assertThat(text)
          .as("if the change is meant, copy %s over the test resource of that name", written)
          .isEqualTo(new String(pinned.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
