package org.concavefusion.nodes.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.concavefusion.nodes.tests.launch.Folders;
import org.concavefusion.nodes.tests.launch.Project;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/**
 * A KNIME workflow in a temporary folder. Ports count from 0 and leave out the flow variable ports,
 * as they do in a node's own code.
 */
public final class TestWorkflow implements AutoCloseable {
  /** A change to a node's model settings. */
  public interface Edit {
    void apply(NodeSettings settings) throws InvalidSettingsException;

    default Edit and(Edit next) {
      return settings -> {
        apply(settings);
        next.apply(settings);
      };
    }
  }

  private static final String MODEL_SETTINGS = "model";
  private static final String CSV_READER =
      "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

  private final Path folder;
  private WorkflowManager manager;

  private TestWorkflow(String name) throws IOException {
    folder = Files.createDirectory(Files.createTempDirectory("workspace").resolve(name));
  }

  public static TestWorkflow create() throws IOException {
    return create("Test");
  }

  public static TestWorkflow create(String name) throws IOException {
    TestWorkflow workflow = new TestWorkflow(name);
    workflow.manager =
        WorkflowManager.ROOT.createAndAddProject(
            name, new WorkflowCreationHelper(workflow.context()));
    return workflow;
  }

  /** Opens a copy of a saved workflow. Any warning on the way fails the test. */
  public static TestWorkflow open(Path saved) throws Exception {
    TestWorkflow workflow = new TestWorkflow(saved.getFileName().toString());
    Folders.copy(saved, workflow.folder);
    workflow.load();
    return workflow;
  }

  public WorkflowManager manager() {
    return manager;
  }

  public Path folder() {
    return folder;
  }

  /** Adds a node that is registered with KNIME, by the class name of its factory. */
  public NativeNodeContainer add(String factoryClass) throws Exception {
    return add(
        NodeFactoryProvider.getInstance()
            .getNodeFactory(factoryClass)
            .orElseThrow(() -> new AssertionError("KNIME does not know " + factoryClass)));
  }

  public NativeNodeContainer add(NodeFactory<?> factory) {
    return (NativeNodeContainer) manager.getNodeContainer(manager.createAndAddNode(factory));
  }

  /** Adds a source of the given rows. */
  public NativeNodeContainer table(DataTableSpec spec, Iterable<? extends DataRow> rows)
      throws InvalidSettingsException {
    NativeNodeContainer source = add(new TableSource());
    int table = TableSource.offer(spec, rows);
    configure(source, settings -> settings.addInt(TableSource.TABLE_KEY, table));
    return source;
  }

  /** Writes a file to the workflow's data area and adds a CSV Reader for it. */
  public NativeNodeContainer csvReader(String fileName, String text) throws Exception {
    Files.writeString(Files.createDirectories(folder.resolve("data")).resolve(fileName), text);
    NativeNodeContainer reader = add(CSV_READER);
    if (!settings(reader).containsKey("settings")) {
      loadReaderSettingsOfKnime58(reader);
    }
    configure(
        reader,
        settings -> {
          NodeSettings main = settings.getNodeSettings("settings");
          NodeSettings path = main.getNodeSettings("file_selection").getNodeSettings("path");
          path.addBoolean("location_present", true);
          path.addString("file_system_type", "RELATIVE");
          path.addString("file_system_specifier", "knime.workflow.data");
          path.addString("path", fileName);
          main.addBoolean("has_row_id", false);
          // By default the reader drops rows that begin with #, without a word.
          main.addString("comment_char", "");
          settings.getNodeSettings("encoding").addString("charset", "UTF-8");
        });
    return reader;
  }

  public void connect(NodeContainer from, int output, NodeContainer to, int input) {
    manager.addConnection(node(from).getID(), output + 1, node(to).getID(), input + 1);
  }

  /** Adds an optional table port, as the node's menu does. KNIME replaces the node for that. */
  public NativeNodeContainer addPort(NodeContainer node, String name) {
    var configuration = node(node).getNode().getCopyOfCreationConfig().orElseThrow();
    var ports = configuration.getPortConfig().orElseThrow();
    ports.getExtendablePorts().get(name).addPort(BufferedDataTable.TYPE);
    manager.replaceNode(node(node).getID(), configuration);
    return node(node);
  }

  /** The model settings that the node would save. */
  public NodeSettings settings(NodeContainer node) throws InvalidSettingsException {
    return node(node).getNodeSettings().getNodeSettings(MODEL_SETTINGS);
  }

  public void configure(NodeContainer node, Edit edit) throws InvalidSettingsException {
    NodeSettings settings = node(node).getNodeSettings();
    edit.apply(settings.getNodeSettings(MODEL_SETTINGS));
    manager.loadNodeSettings(node(node).getID(), settings);
  }

  /** Executes every node. One that does not finish fails the test, with the nodes' messages. */
  public void execute() {
    if (!tryExecute()) {
      List<String> states =
          manager.getNodeContainers().stream()
              .map(
                  node ->
                      "%s: %s %s"
                          .formatted(
                              node.getNameWithID(), node.getNodeContainerState(), message(node)))
              .toList();
      throw new AssertionError("The workflow did not finish:\n" + String.join("\n", states));
    }
  }

  /** Executes what can be executed, and says whether that was every node. */
  public boolean tryExecute() {
    return manager.executeAllAndWaitUntilDone();
  }

  /** The node's warning or error; empty if it has neither. */
  public String message(NodeContainer node) {
    return node(node).getNodeMessage().getMessage();
  }

  /** The flow variables that the node itself passes on, by name. */
  public Map<String, String> variables(NodeContainer node) {
    Map<String, String> values = new TreeMap<>();
    node(node)
        .getOutgoingFlowObjectStack()
        .getAllAvailableFlowVariables()
        .forEach((name, variable) -> values.put(name, variable.getValueAsString()));
    values.remove("knime.workspace");
    return values;
  }

  public PortObject output(NodeContainer node, int port) {
    return node(node).getOutPort(port + 1).getPortObject();
  }

  public PortObjectSpec outputSpec(NodeContainer node, int port) {
    return node(node).getOutPort(port + 1).getPortObjectSpec();
  }

  public BufferedDataTable outputTable(NodeContainer node, int port) {
    return (BufferedDataTable) output(node, port);
  }

  /** The same node in the workflow as it is now, which differs after reopening. */
  public NativeNodeContainer node(NodeContainer node) {
    return (NativeNodeContainer)
        manager.getNodeContainer(manager.getID().createChild(node.getID().getIndex()));
  }

  /** The nodes of one name, such as "CSV Reader", in the order in which they were added. */
  public List<NodeContainer> nodesNamed(String name) {
    return manager.getNodeContainers().stream()
        .filter(node -> node.getName().equals(name))
        .toList();
  }

  public void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  public void saveAndReopen() throws Exception {
    save();
    unload();
    load();
  }

  @Override
  public void close() throws IOException {
    unload();
    Folders.delete(folder.getParent());
  }

  /** Later versions name a fresh reader's settings differently, but still load those of 5.8. */
  private void loadReaderSettingsOfKnime58(NodeContainer reader) throws Exception {
    Path saved =
        Project.file("test-workflows/regression/Reader and Learner/CSV Reader (#1)/settings.xml");
    NodeSettings settings = node(reader).getNodeSettings();
    try (var in = Files.newInputStream(saved)) {
      NodeSettings.loadFromXML(in)
          .getNodeSettings(MODEL_SETTINGS)
          .copyTo(settings.addNodeSettings(MODEL_SETTINGS));
    }
    manager.loadNodeSettings(reader.getID(), settings);
  }

  private WorkflowContextV2 context() {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor ->
                executor
                    .withCurrentUserAsUserId()
                    .withLocalWorkflowPath(folder)
                    .withMountpoint("LOCAL", folder.getParent()))
        .withLocalLocation()
        .build();
  }

  private void load() throws Exception {
    var result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context()));
    manager = result.getWorkflowManager();
    assertThat(result.getType())
        .as("%s", result.getFilteredError("", LoadResultEntryType.Warning))
        .isEqualTo(LoadResultEntryType.Ok);
  }

  private void unload() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }
}
