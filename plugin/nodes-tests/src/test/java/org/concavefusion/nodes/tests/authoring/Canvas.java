package org.concavefusion.nodes.tests.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.concavefusion.nodes.tests.harness.TestWorkflow.Edit;
import org.concavefusion.nodes.tests.launch.Folders;
import org.concavefusion.nodes.tests.launch.Project;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** A workflow that is laid out for people to read, on a grid, and saved into the checkout. */
final class Canvas implements AutoCloseable {
  /** A cell of the grid, or a point between two columns. The rows start below the notes. */
  record Place(double column, int row) {}

  /** An output port of a node. */
  record Output(NodeContainer node, int port) {}

  private static final String AUTHOR = "Concave Fusion";
  private static final int COLUMN_WIDTH = 280;
  private static final int ROW_HEIGHT = 150;
  private static final int NOTE_HEIGHT = 300;
  private static final int TITLE_HEIGHT = 130;
  private static final int GAP = 10;

  private final String name;
  private final TestWorkflow workflow;

  Canvas(String name, String description) throws IOException {
    // KNIME writes the name of the user into every workflow.
    System.setProperty("user.name", AUTHOR);
    this.name = name;
    workflow = TestWorkflow.create(name);
    workflow
        .manager()
        .setContainerMetadata(
            WorkflowMetadata.fluentBuilder()
                .withPlainContent()
                .withLastModifiedNow()
                .withDescription(description)
                .withAuthor(AUTHOR)
                .build());
    annotate(0, 0, 4, TITLE_HEIGHT, "<h3>" + name + "</h3><p>" + description + "</p>");
  }

  static Place at(double column, int row) {
    return new Place(column, row);
  }

  static Output out(NodeContainer node, int port) {
    return new Output(node, port);
  }

  TestWorkflow workflow() {
    return workflow;
  }

  /** A CSV Reader for a table that is kept inside the workflow. */
  Output table(Place place, String fileName, Csv table) throws Exception {
    return out(put(workflow.csvReader(fileName, table.text()), place, fileName), 0);
  }

  NodeContainer node(Place place, String factory, String label, Edit settings, Output... inputs)
      throws Exception {
    NodeContainer node = put(workflow.add(factory), place, label);
    workflow.configure(node, settings);
    for (int input = 0; input < inputs.length; input++) {
      workflow.connect(inputs[input].node(), inputs[input].port(), node, input);
    }
    return node;
  }

  /** A note above a column of the grid. */
  void note(int column, String heading, String... paragraphs) {
    String html = "<h4>" + heading + "</h4><p>" + String.join("</p><p>", paragraphs) + "</p>";
    annotate(column, TITLE_HEIGHT + GAP, 1, NOTE_HEIGHT, html);
  }

  /** Replaces the workflow of this name in a folder of {@code test-workflows}. */
  void saveTo(String folder) throws Exception {
    workflow.save();
    Path target = Project.file("test-workflows").resolve(folder).resolve(name);
    Folders.delete(target);
    Folders.copy(workflow.folder(), target);
    Files.deleteIfExists(target.resolve(".knimeLock"));
  }

  @Override
  public void close() throws IOException {
    workflow.close();
  }

  private NodeContainer put(NodeContainer node, Place place, String label) {
    int x = (int) (place.column() * COLUMN_WIDTH) + COLUMN_WIDTH / 2 - 20;
    int y = TITLE_HEIGHT + NOTE_HEIGHT + 80 + place.row() * ROW_HEIGHT;
    node.setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
    NodeAnnotationData text = NodeAnnotationData.createFromObsoleteCustomName(label);
    node.getNodeAnnotation().copyFrom(text, false);
    return node;
  }

  private void annotate(int column, int y, int columns, int height, String html) {
    AnnotationData note = new AnnotationData();
    note.setContentType(ContentTypeEnum.HTML);
    note.setText(html);
    note.setDimension(column * COLUMN_WIDTH, y, columns * COLUMN_WIDTH - GAP, height);
    note.setBgColor(0xFFFFFF);
    note.setBorderColor(0xC0C4C6);
    note.setBorderSize(2);
    workflow.manager().addWorkflowAnnotation(note, -1);
  }
}
