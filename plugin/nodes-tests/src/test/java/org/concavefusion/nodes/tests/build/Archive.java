package org.concavefusion.nodes.tests.build;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.concavefusion.nodes.tests.launch.Folders;

/** The files in a zip or a jar, by name. */
final class Archive {
  private Archive() {}

  static Map<String, byte[]> read(Path file) throws IOException {
    return read(Files.readAllBytes(file));
  }

  static Map<String, byte[]> read(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), zip.readAllBytes());
        }
      }
    }
    return files;
  }

  /** The files below a folder, named as they would be in an archive of it. */
  static Map<String, byte[]> ofFolder(Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (Path file : Folders.files(folder)) {
      files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
    }
    return files;
  }
}
