package org.concavefusion.nodes.tests.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.concavefusion.nodes.tests.launch.Folders;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.Test;

/** What is handed to users: the update site and the templates. */
class PackagingTest {
  @Test
  void theSiteHoldsTheTwoBundlesOfThisBuildAndNoneOfKnime() throws Exception {
    Map<String, byte[]> site = Archive.read(Project.updateSite());
    site.keySet().removeIf(name -> !name.startsWith("plugins/"));
    List<byte[]> bundles = List.copyOf(site.values());

    assertThat(site.keySet()).hasSize(2);
    assertThat(Project.coreBundle()).hasBinaryContent(bundles.get(0));
    assertThat(Project.nodesBundle()).hasBinaryContent(bundles.get(1));
    assertThat(Archive.read(Project.nodesBundle()).keySet())
        .noneMatch(name -> name.startsWith("org/knime/"));
  }

  @Test
  void theFeatureHasTheLicenceAndANoticeForEveryLibrary() throws Exception {
    Map<String, byte[]> site = Archive.read(Project.updateSite());
    site.keySet().removeIf(name -> !name.startsWith("features/"));
    Map<String, byte[]> feature = Archive.read(site.values().iterator().next());
    List<String> libraries =
        Archive.read(Project.coreBundle()).keySet().stream()
            .filter(name -> name.endsWith(".jar") || name.endsWith(".min.js"))
            .map(name -> name.replaceAll(".*/|-\\d.*", ""))
            .toList();

    assertThat(Project.file("LICENSE")).hasBinaryContent(feature.get("LICENSE"));
    assertThat(libraries).contains("ejml-core", "d3.min.js");
    assertThat(new String(feature.get("NOTICES.txt"), UTF_8)).contains(libraries);
  }

  @Test
  void everyTemplateIsPackedWhole() throws Exception {
    List<Path> templates = Folders.children(Project.file("test-workflows/templates"));
    assertThat(templates).isNotEmpty();
    for (Path template : templates) {
      String name = template.getFileName().toString();
      assertThat(Archive.read(Project.packedTemplate(name)).keySet())
          .containsExactlyElementsOf(
              Archive.ofFolder(template).keySet().stream().map(file -> name + "/" + file).toList());
    }
  }
}
