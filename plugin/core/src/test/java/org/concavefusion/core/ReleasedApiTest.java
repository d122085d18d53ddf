package org.concavefusion.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** japicmp holds the released declarations, in the phase "verify". This holds their export. */
class ReleasedApiTest {
  private static final Path BASELINE = Path.of("released/signatures.jar");
  private static final String EXPORTED = System.getProperty("exported.packages");

  @BeforeAll
  static void writeTheBaselineIfAsked() throws IOException {
    if (Boolean.getBoolean("signatures.write")) {
      Signatures.write(Path.of("target/classes"), EXPORTED, BASELINE);
    }
  }

  @Test
  void theBundleExportsEveryReleasedPackageByName() throws IOException {
    try (ZipFile jar = new ZipFile(BASELINE.toFile())) {
      assertThat(jar.stream().map(type -> type.getName().replaceAll("/[^/]*$", "")).distinct())
          .isNotEmpty()
          .allSatisfy(folder -> assertThat(folder.replace('/', '.')).matches(EXPORTED));
    }
    assertThat(EXPORTED).doesNotContain("*");
  }
}
