package org.concavefusion.nodes.tests.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** One line of {@code bundles.info}, the list of the bundles that an Eclipse application loads. */
public record InstalledBundle(
    String name, String version, Path location, int startLevel, boolean started) {
  private static final int DEFAULT_START_LEVEL = 4;

  /** The bundle in a jar or a folder. */
  public static InstalledBundle at(Path location) throws IOException {
    Attributes headers = headers(location);
    return new InstalledBundle(
        headers.getValue("Bundle-SymbolicName").split(";")[0],
        headers.getValue("Bundle-Version"),
        location,
        DEFAULT_START_LEVEL,
        false);
  }

  static InstalledBundle parse(String line, Path home) {
    String[] fields = line.split(",");
    return new InstalledBundle(
        fields[0],
        fields[1],
        Path.of(home.toUri().resolve(fields[2])),
        Integer.parseInt(fields[3]),
        Boolean.parseBoolean(fields[4]));
  }

  String line() {
    String uri = location.toUri().toASCIIString().replace(",", "%2C");
    return String.join(",", name, version, uri, "" + startLevel, "" + started);
  }

  public Attributes headers() throws IOException {
    return headers(location);
  }

  private static Attributes headers(Path location) throws IOException {
    if (Files.isDirectory(location)) {
      try (var in = Files.newInputStream(location.resolve(JarFile.MANIFEST_NAME))) {
        return new Manifest(in).getMainAttributes();
      }
    }
    try (var jar = new JarFile(location.toFile())) {
      return jar.getManifest().getMainAttributes();
    }
  }
}
