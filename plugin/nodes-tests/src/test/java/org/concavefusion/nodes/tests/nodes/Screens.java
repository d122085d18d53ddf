package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.knime.core.data.RowKey;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.page.Page;

/** Asks KNIME for dialogs, views and selections in the way that its user interface does. */
public final class Screens {
  private Screens() {}

  public static JsonNode dialog(NativeNodeContainer node) throws IOException {
    String json =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callInitialDataService(NodeWrapper.of(node));
    JsonNode answer = new ObjectMapper().readTree(json);
    assertThat(answer.has("result")).as(json).isTrue();
    return answer.get("result");
  }

  /** What KNIME sends to an open dialog that holds these values after one setting was changed. */
  static JsonNode updatesAfter(NativeNodeContainer node, String changed, JsonNode data)
      throws IOException {
    String prefix = "#/properties/model/properties/";
    ObjectMapper mapper = new ObjectMapper();
    var request = mapper.createObjectNode();
    request.put("jsonrpc", "2.0").put("id", 1).put("method", "settings.update2");
    var arguments = request.putArray("params").addNull();
    arguments.addObject().put("scope", prefix + changed);
    var values = arguments.addObject();
    for (JsonNode update : dialog(node).get("globalUpdates")) {
      if (update.at("/trigger/scope").asText().equals(prefix + changed)) {
        for (JsonNode scope : update.get("dependencies")) {
          var value = values.putArray(scope.asText()).addObject();
          value.putArray("indices");
          value.set("value", data.get("model").get(scope.asText().substring(prefix.length())));
        }
      }
    }
    String json =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callRpcDataService(NodeWrapper.of(node), request.toString());
    JsonNode updates = mapper.readTree(json).at("/result/result");
    assertThat(updates).as(json).isNotEmpty();
    return updates;
  }

  /** Presses OK in a dialog that holds these values, and returns KNIME's answer. */
  public static JsonNode apply(NativeNodeContainer node, JsonNode data) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    var request = mapper.createObjectNode();
    request.set("data", data);
    request.putObject("flowVariableSettings");
    return mapper.readTree(
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callApplyDataService(NodeWrapper.of(node), request.toString()));
  }

  static String view(NativeNodeContainer node) throws IOException {
    return text(
        NodeViewManager.getInstance().getPageResourceManager().getPage(NodeWrapper.of(node)));
  }

  static String modelPortView(NativeNodeContainer node) throws IOException {
    return text(
        PortViewManager.getInstance()
            .getPageResourceManager()
            .getPage(NodePortWrapper.of(node, 1, 0)));
  }

  /** The rows that KNIME selects when the node's page sends these tokens. */
  static Set<RowKey> select(NativeNodeContainer node, String... tokens) throws IOException {
    return NodeViewManager.getInstance()
        .getTableViewManager()
        .callSelectionTranslationService(NodeWrapper.of(node), List.of(tokens));
  }

  /** The tokens that the node's page receives when another view selects these rows. */
  static List<String> receive(NativeNodeContainer node, Set<RowKey> rows) throws IOException {
    return NodeViewManager.getInstance()
        .getTableViewManager()
        .callSelectionTranslationService(NodeWrapper.of(node), rows);
  }

  /** Where KNIME publishes the selection of the node's view. */
  static HiLiteHandler selection(NativeNodeContainer node) {
    return NodeViewManager.getInstance()
        .getTableViewManager()
        .getHiLiteHandler(NodeWrapper.of(node))
        .orElseThrow();
  }

  private static String text(Page page) throws IOException {
    try (InputStream in = page.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
