package org.concavefusion.nodes.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.Test;

/** A site that is built without KNIME must be as good as one that is built with it. */
class DeclarationsTest {
  @Test
  void theyGiveTheSameClassesAsKnime() throws Exception {
    var declared = Archive.ofFolder(Project.file("plugin/nodes/target/declared-classes"));
    var real = Archive.read(Project.nodesBundle());
    real.keySet().removeIf(name -> !name.endsWith(".class"));

    assertThat(real).isNotEmpty().hasSameSizeAs(declared);
    assertThat(real.keySet().stream().filter(n -> !Arrays.equals(real.get(n), declared.get(n))))
        .as("classes that differ; compare them with javap -v and correct plugin/knime-api")
        .isEmpty();
  }
}
