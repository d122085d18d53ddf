package org.concavefusion.nodes.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.nodes.tests.launch.Folders;
import org.concavefusion.nodes.tests.launch.Project;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.testing.core.TestrunConfiguration;
import org.knime.testing.core.ng.WorkflowTestResult;
import org.knime.testing.core.ng.WorkflowTestSuite;

/**
 * KNIME's own checks on every saved workflow: load, save and load again, apply the dialogs,
 * execute, stream, hilite, and no message that the workflow does not expect.
 */
class WorkflowChecksTest {
  @TempDir Path workspace;

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.ALL)
  void passes(Path saved) throws Exception {
    assertThat(problems(copy(saved))).isEmpty();
  }

  @Test
  void aWrongValueIsNoticed() throws Exception {
    Path workflow = copy(Project.file("test-workflows/regression/Learner"));
    Path expected = workflow.resolve("data/coefficients.csv");
    Files.writeString(expected, Files.readString(expected).replace("x,,", "x,,-"));

    assertThat(problems(workflow)).anyMatch(problem -> problem.contains("column 'Estimate'"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.ALL)
  void saysNothingOfTheMachineThatWroteIt(Path saved) throws Exception {
    for (Path file : Folders.files(saved)) {
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
          .as("%s", file)
          .doesNotContainPattern("file:/|/tmp/|[/\\\\]target[/\\\\]")
          .doesNotContainPattern(
              "feature-symbolic-name\" type=\"xstring\" value=\"(?!org\\.(knime|concavefusion)\\.)")
          .doesNotContainPattern("-by\" type=\"xstring\" value=\"(?!Concave Fusion\"|\")");
    }
  }

  private Path copy(Path saved) throws Exception {
    return Folders.copy(saved, workspace.resolve(saved.getFileName().toString()));
  }

  private List<String> problems(Path workflow) throws Exception {
    TestrunConfiguration checks = new TestrunConfiguration();
    checks.setLoadSaveLoad(true);
    checks.setCheckForLoadWarnings(true);
    checks.setTestMUIDialogs(true);
    // This check is for Swing views, which need a screen.
    checks.setTestViews(false);
    var suite =
        new WorkflowTestSuite(
            workflow.toFile(), workspace.toFile(), checks, new NullProgressMonitor());
    var result = new WorkflowTestResult(suite);
    suite.run(result);
    return Stream.of(result.failures(), result.errors())
        .flatMap(failures -> Collections.list(failures).stream())
        .map(failure -> failure.isFailure() ? failure.exceptionMessage() : failure.trace())
        .toList();
  }
}
