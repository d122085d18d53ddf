package org.concavefusion.nodes.tests.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.concavefusion.nodes.tests.harness.Tables;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.concavefusion.nodes.tests.launch.Project;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.util.FileUtil;

class InstalledTemplateTest {
  @ParameterizedTest
  @ValueSource(strings = {"org.concavefusion.core", "org.concavefusion.nodes"})
  void theBundleComesFromTheInstallation(String name) {
    Path file = FileLocator.getBundleFileLocation(Platform.getBundle(name)).orElseThrow().toPath();

    assertThat(file.getParent()).isEqualTo(Project.scratch("installation/knime/plugins"));
  }

  @Test
  void aPackedTemplateRuns(@TempDir Path workspace) throws Exception {
    String name = "1 Find hidden subgroups";
    FileUtil.unzip(Project.packedTemplate(name).toFile(), workspace.toFile());
    try (var workflow = TestWorkflow.open(workspace.resolve(name))) {
      workflow.execute();

      var predictor = workflow.nodesNamed("Subgroup Predictor").get(0);
      assertThat(Tables.column(workflow.outputTable(predictor, 0), "Subgroup"))
          .hasSize(300)
          .containsOnly("Group 1", "Group 2");
    }
  }
}
