package org.concavefusion.nodes.tests.build;

import java.util.stream.Stream;
import org.concavefusion.nodes.tests.launch.Project;
import org.concavefusion.nodes.tests.launch.TestRun;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Rewrites {@code test-workflows}. It runs only when named with {@code -Dtest}. */
class RegenerateWorkflows {
  @TestFactory
  Stream<DynamicTest> write() throws Exception {
    String selection = System.getProperty("knime.tests", "authoring");
    return Replay.of(TestRun.ofBuiltBundles().run(Project.scratch("authoring"), selection));
  }
}
