package org.concavefusion.nodes.tests.workflows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.nodes.tests.launch.Folders;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.Named;

/** The workflows in {@code test-workflows}, as arguments for tests. */
final class SavedWorkflows {
  static final String ALL = "org.concavefusion.nodes.tests.workflows.SavedWorkflows#all";
  static final String STORED = "org.concavefusion.nodes.tests.workflows.SavedWorkflows#stored";

  private SavedWorkflows() {}

  static List<Named<Path>> all() throws IOException {
    return in("templates", "regression", "stored");
  }

  static List<Named<Path>> stored() throws IOException {
    return in("stored");
  }

  static Path template(String name) {
    return Project.file("test-workflows/templates").resolve(name);
  }

  private static List<Named<Path>> in(String... folders) throws IOException {
    List<Named<Path>> workflows = new ArrayList<>();
    for (String folder : folders) {
      for (Path workflow : Folders.children(Project.file("test-workflows").resolve(folder))) {
        workflows.add(Named.of(folder + "/" + workflow.getFileName(), workflow));
      }
    }
    return workflows;
  }
}
