package org.concavefusion.nodes.tests.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.nodes.tests.launch.Folders;
import org.concavefusion.nodes.tests.launch.Project;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** One of our nodes in a release's stored workflow, read as plain XML. */
record StoredNode(Path folder) {
  static List<StoredNode> all() throws IOException {
    return Folders.files(Project.file("test-workflows/stored")).stream()
        .filter(file -> file.endsWith("settings.xml"))
        .map(file -> new StoredNode(file.getParent()))
        .filter(node -> node.factory().startsWith("org.concavefusion."))
        .toList();
  }

  String factory() {
    return Xml.values(settingsFile(), "/config/entry[@key='factory']/@value").get(0);
  }

  /** Each setting's key, with KNIME's name for its type, which is empty for a column list. */
  Map<String, String> settings() {
    Map<String, String> types = new TreeMap<>();
    for (Node node : Xml.nodes(settingsFile(), "/config/config[@key='model']/*")) {
      types.put(((Element) node).getAttribute("key"), ((Element) node).getAttribute("type"));
    }
    return types;
  }

  /** The classes of ours that its saved ports name. */
  List<String> portClasses() {
    return Xml.values(
        settingsFile(),
        "//config[@key='ports']//entry[starts-with(@value, 'org.concavefusion.')]/@value");
  }

  /** The names of the optional ports that were added to it, in their order. */
  List<String> addedPorts() {
    return Xml.values(settingsFile(), "/config/config[@key='node_creation_config']/config[*]/@key");
  }

  /** The columns of an output, from 0; none if it is not a table. */
  List<Column> columns(int port) {
    Path spec = folder.resolve("port_" + (port + 1)).resolve("spec.xml");
    if (!Files.exists(spec)) {
      return List.of();
    }
    List<String> names = Xml.values(spec, "//entry[@key='column_name']/@value");
    List<String> cells =
        Xml.values(spec, "//config[@key='column_type']/entry[@key='cell_class']/@value");
    return IntStream.range(0, names.size())
        .mapToObj(at -> new Column(names.get(at), typeOf(cells.get(at))))
        .toList();
  }

  private static ColumnType typeOf(String cell) {
    return switch (cell.substring(cell.lastIndexOf('.') + 1)) {
      case "DoubleCell" -> ColumnType.NUMBER;
      case "IntCell" -> ColumnType.INTEGER;
      case "BooleanCell" -> ColumnType.FLAG;
      case "StringCell" -> ColumnType.TEXT;
      default -> ColumnType.OTHER;
    };
  }

  private Path settingsFile() {
    return folder.resolve("settings.xml");
  }

  @Override
  public String toString() {
    return folder.getParent().getFileName() + ": " + folder.getFileName();
  }
}
