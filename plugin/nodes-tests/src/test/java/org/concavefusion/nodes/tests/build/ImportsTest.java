package org.concavefusion.nodes.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.concavefusion.nodes.tests.launch.Installation;
import org.concavefusion.nodes.tests.launch.InstalledBundle;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.Test;

/** Every package that a bundle's classes name must reach it, also on paths that no test takes. */
class ImportsTest {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");
  private static final Pattern DEPENDENCY = Pattern.compile("(?m)^\\s+\\S+\\s+->\\s+(\\S+)");

  @Test
  void theCoreNeedsNothingFromKnime() throws Exception {
    InstalledBundle core = InstalledBundle.at(Project.coreBundle());
    var files = Archive.read(core.location());
    Set<String> carried = packagesIn(files);
    for (String entry : clauses(core, "Bundle-ClassPath")) {
      if (!entry.equals(".")) {
        carried.addAll(packagesIn(Archive.read(files.get(entry))));
      }
    }

    assertThat(clauses(core, "Import-Package")).isEmpty();
    assertThat(clauses(core, "Require-Bundle")).isEmpty();
    assertThat(packagesNamedBy(core.location())).isNotEmpty().isSubsetOf(carried);
  }

  @Test
  void theNodesUseOnlyWhatKnimeAndTheCoreExportToThem() throws Exception {
    Map<String, InstalledBundle> bundles = new HashMap<>();
    Installation.underTest().bundles().forEach(bundle -> bundles.put(bundle.name(), bundle));
    bundles.put("org.concavefusion.core", InstalledBundle.at(Project.coreBundle()));
    InstalledBundle nodes = InstalledBundle.at(Project.nodesBundle());
    Set<String> visible = packagesIn(Archive.read(nodes.location()));
    for (String required : clauses(nodes, "Require-Bundle")) {
      assertThat(name(required)).matches("org\\.(knime|concavefusion)\\..*").isIn(bundles.keySet());
      addExports(bundles.get(name(required)), bundles, visible);
    }

    Set<String> named = packagesNamedBy(nodes.location());
    // KNIME's core passes on the JDK's javax packages with the framework bundle.
    named.removeIf(name -> name.startsWith("javax.swing"));
    assertThat(named).contains("org.knime.core.node").isSubsetOf(visible);
    assertThat(named)
        .as("KNIME does not promise its third-party libraries")
        .allMatch(name -> name.matches("org\\.(knime|concavefusion)\\..*"));
  }

  private static void addExports(
      InstalledBundle bundle, Map<String, InstalledBundle> bundles, Set<String> packages)
      throws IOException {
    clauses(bundle, "Export-Package").forEach(clause -> packages.add(name(clause)));
    for (String required : clauses(bundle, "Require-Bundle")) {
      if (required.contains("reexport") && bundles.containsKey(name(required))) {
        addExports(bundles.get(name(required)), bundles, packages);
      }
    }
  }

  private static List<String> clauses(InstalledBundle bundle, String header) throws IOException {
    String value = bundle.headers().getValue(header);
    return value == null
        ? List.of()
        : CLAUSE.matcher(value).results().map(MatchResult::group).map(String::strip).toList();
  }

  private static String name(String clause) {
    return clause.split(";")[0];
  }

  private static Set<String> packagesIn(Map<String, byte[]> files) {
    Set<String> packages = new TreeSet<>();
    for (String file : files.keySet()) {
      if (file.endsWith(".class") && file.contains("/")) {
        packages.add(file.substring(0, file.lastIndexOf('/')).replace('/', '.'));
      }
    }
    return packages;
  }

  /** Apart from java.*, which every bundle sees. */
  private static Set<String> packagesNamedBy(Path jar) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int code =
        ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:package", "" + jar);
    assertThat(code).as("%s", text).isZero();
    Set<String> packages = new TreeSet<>();
    DEPENDENCY.matcher(text.toString()).results().forEach(match -> packages.add(match.group(1)));
    packages.removeIf(name -> name.startsWith("java."));
    return packages;
  }
}
