package org.concavefusion.nodes.tests.build;

import java.util.stream.Stream;
import org.concavefusion.nodes.tests.launch.Project;
import org.concavefusion.nodes.tests.launch.TestRun;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the tests of the nodes and of the saved workflows in KNIME. */
class InKnimeTest {
  @TestFactory
  Stream<DynamicTest> builtBundles() throws Exception {
    String selection = System.getProperty("knime.tests", "harness,nodes,workflows");
    return Replay.of(TestRun.ofBuiltBundles().run(Project.scratch("tests"), selection));
  }
}
