package org.concavefusion.nodes.tests.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Where the tests find the checkout and what the build has made of it. */
public final class Project {
  /** The system properties that the build sets, and that a launch hands on to KNIME. */
  static final List<String> PROPERTIES = List.of("project.root", "project.version", "sample.data");

  private Project() {}

  public static Path file(String relativePath) {
    return Path.of(property("project.root"), relativePath);
  }

  public static Path coreBundle() {
    return versioned("plugin/core/target/org.concavefusion.core-%s.jar");
  }

  public static Path nodesBundle() {
    return versioned("plugin/nodes/target/org.concavefusion.nodes-%s.jar");
  }

  public static Path updateSite() {
    return versioned("update-site/target/concave-fusion-update-site-%s.zip");
  }

  public static Path commandLine() {
    return file("cli/target/concave-fusion.jar");
  }

  public static Path packedTemplate(String name) {
    return file("test-workflows/target/" + name + ".knwf");
  }

  /** A place for a test's files that stays after the run, for looking into failures. */
  public static Path scratch(String name) {
    return file("plugin/nodes-tests/target/runs").resolve(name);
  }

  /** A public table with known answers. The file may be absent. */
  public static Path sampleTable(String name) {
    return Path.of(property("sample.data"), name);
  }

  static String property(String name) {
    return Objects.requireNonNull(
        System.getProperty(name), "The system property " + name + " is not set");
  }

  private static Path versioned(String pattern) {
    return file(pattern.formatted(property("project.version")));
  }
}
