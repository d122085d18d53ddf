package org.concavefusion.nodes.tests.launch;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Presents the compiled tests and JUnit to KNIME as a bundle. It is not a fragment of the nodes,
 * which would lend them its imports and hide any that they lack.
 */
final class TestBundle {
  private static final String NAME = "org.concavefusion.nodes.tests";
  static final String APPLICATION = NAME + ".junit";

  private static final Pattern TEST_LIBRARY =
      Pattern.compile("(junit-|opentest4j|apiguardian|assertj|byte-buddy).*\\.jar");
  private static final String PLUGIN_XML =
      """
      <plugin>
        <extension id="junit" point="org.eclipse.core.runtime.applications">
          <application>
            <run class="org.concavefusion.nodes.tests.harness.TestApplication"/>
          </application>
        </extension>
        <extension point="org.knime.workbench.repository.nodes">
          <node category-path="/" factory-class="org.concavefusion.nodes.tests.harness.TableSource"/>
        </extension>
      </plugin>
      """;

  private TestBundle() {}

  static InstalledBundle write(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", NAME + ";singleton:=true");
    headers.putValue("Bundle-Version", "1.0.0");
    headers.putValue("Bundle-ClassPath", classPath());
    headers.putValue(
        "Require-Bundle",
        "org.eclipse.core.runtime,org.knime.core,org.knime.core.ui,org.knime.testing,"
            + "org.knime.time,org.concavefusion.core,org.concavefusion.nodes");
    headers.putValue("DynamicImport-Package", "*");
    Files.createDirectories(folder.resolve("META-INF"));
    try (var out = Files.newOutputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
      manifest.write(out);
    }
    Files.writeString(folder.resolve("plugin.xml"), PLUGIN_XML);
    return InstalledBundle.at(folder);
  }

  /** The folder of the compiled tests. */
  static Path classes() throws IOException {
    try {
      return Path.of(TestBundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static String classPath() throws IOException {
    Stream<Path> libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(path -> TEST_LIBRARY.matcher(String.valueOf(path.getFileName())).matches());
    return Stream.concat(Stream.of(classes()), libraries)
        .map(path -> "\"external:" + path.toString().replace('\\', '/') + "\"")
        .collect(Collectors.joining(","));
  }
}
