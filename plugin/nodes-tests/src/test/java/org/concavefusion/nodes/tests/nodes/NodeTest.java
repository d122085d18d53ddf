package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.GROUP_TEST;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;

import java.util.List;
import org.concavefusion.core.model.Model;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A fresh workflow for each test, and short ways to put the four nodes into it. */
public abstract class NodeTest {

  protected TestWorkflow workflow;

  @BeforeEach
  void createWorkflow() throws Exception {
    workflow = TestWorkflow.create();
  }

  @AfterEach
  void closeWorkflow() throws Exception {
    workflow.close();
  }

  protected NativeNodeContainer source(InputTable table) throws Exception {
    return workflow.table(table.spec(), table.rows());
  }

  /** Adds a node, and connects the first output of each given node to its inputs in turn. */
  protected NativeNodeContainer add(String factory, NativeNodeContainer... inputs)
      throws Exception {
    NativeNodeContainer node = workflow.add(factory);
    for (int port = 0; port < inputs.length; port++) {
      workflow.connect(inputs[port], 0, node, port);
    }
    return node;
  }

  /** A Learner with the response y. */
  protected NativeNodeContainer learner(NativeNodeContainer source, String... covariates)
      throws Exception {
    NativeNodeContainer learner = add(LEARNER, source);
    set(learner, "response", "y", "covariates", List.of(covariates));
    return learner;
  }

  /** A Predictor that also appends the columns for each subgroup. */
  NativeNodeContainer fullPredictor(NativeNodeContainer model, NativeNodeContainer table)
      throws Exception {
    NativeNodeContainer predictor = add(Nodes.PREDICTOR, model, table);
    set(predictor, "groupProbabilities", true, "groupPredictions", true);
    return predictor;
  }

  /** A Group Test with as few simulations as a verdict needs. */
  NativeNodeContainer groupTest(NativeNodeContainer model, NativeNodeContainer table)
      throws Exception {
    NativeNodeContainer test = add(GROUP_TEST, model, table);
    set(test, "resamples", 19);
    return test;
  }

  /** Changes settings, given as key, value, key, value. A list selects columns. */
  protected void set(NativeNodeContainer node, Object... pairs) throws InvalidSettingsException {
    workflow.configure(
        node,
        settings -> {
          for (int at = 0; at < pairs.length; at += 2) {
            put(settings, (String) pairs[at], pairs[at + 1]);
          }
        });
  }

  private static void put(NodeSettings settings, String key, Object value)
      throws InvalidSettingsException {
    assertThat(settings.keySet()).contains(key);
    if (value instanceof List<?> columns) {
      Nodes.columns(key, columns.toArray(new String[0])).apply(settings);
    } else if (value instanceof Integer whole) {
      settings.addInt(key, whole);
    } else if (value instanceof Long whole) {
      settings.addLong(key, whole);
    } else if (value instanceof Double number) {
      settings.addDouble(key, number);
    } else if (value instanceof Boolean flag) {
      settings.addBoolean(key, flag);
    } else {
      settings.addString(key, (String) value);
    }
  }

  protected Model model(NativeNodeContainer node) {
    return ((ModelPortObject) workflow.output(node, 0)).model();
  }

  String[] columnNames(NativeNodeContainer node, int port) {
    return ((DataTableSpec) workflow.outputSpec(node, port)).getColumnNames();
  }

  void assertConfigured(NativeNodeContainer node) {
    assertThat(node.getNodeContainerState().isConfigured()).as(workflow.message(node)).isTrue();
  }

  /** The node cannot be executed, and says these words. */
  void assertRefused(NativeNodeContainer node, String... words) {
    assertThat(node.getNodeContainerState().isIdle()).isTrue();
    assertThat(workflow.message(node)).contains(words);
  }
}
