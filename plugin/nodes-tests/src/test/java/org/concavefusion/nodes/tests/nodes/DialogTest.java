package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.GROUP_TEST;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.KNIMEConstants;

/** The dialogs as KNIME hands them to its front end, and the nodes' help. */
class DialogTest extends NodeTest {
  private static InputTable mixedTable() {
    return InputTable.of(InputTable.twoClearGroups(60))
        .text("region", row -> row % 2 == 0 ? "north" : "south")
        .with("member", BooleanCell.TYPE, row -> row % 3 == 0)
        .with("customer_id", IntCell.TYPE, row -> row)
        .with("basket", ListCell.getCollectionType(IntCell.TYPE), row -> null);
  }

  @Test
  void dialogsArePinned() throws Exception {
    assumeTrue(KNIMEConstants.VERSION.startsWith("5.8."), "The JSON differs between versions");
    var source = source(mixedTable());
    var learner = add(LEARNER, source);
    var nodes =
        Map.of(
            "learner", learner,
            "predictor", add(PREDICTOR, learner, source),
            "path-viewer", add(PATH_VIEWER, learner),
            "group-test", add(GROUP_TEST, learner, source));
    assertAll(
        nodes.entrySet().stream()
            .map(
                node ->
                    () -> {
                      ObjectNode dialog = (ObjectNode) Screens.dialog(node.getValue());
                      Pinned.assertMatches(
                          node.getKey() + "-dialog.json",
                          dialog.retain("data", "schema", "ui_schema").toPrettyString());
                    }));
  }

  @Test
  void theLearnersFirstScreenAsksOnlyForColumns() throws Exception {
    List<String> asked = new ArrayList<>();
    collectPlainFields(Screens.dialog(add(LEARNER, source(mixedTable()))).get("ui_schema"), asked);
    assertThat(asked).containsExactly("response", "subject", "covariates", "slopes");
  }

  private static void collectPlainFields(JsonNode part, List<String> keys) {
    if (!part.at("/options/isAdvanced").asBoolean()) {
      if (part.has("scope")) {
        keys.add(part.get("scope").asText().replaceAll(".*/", ""));
      }
      part.path("elements").forEach(inner -> collectPlainFields(inner, keys));
    }
  }

  @Test
  void theSubjectLeavesBothListsOfTheOpenDialog() throws Exception {
    var learner = learner(source(mixedTable()), "x1", "customer_id");
    JsonNode data = Screens.dialog(learner).get("data");

    ((ObjectNode) data.get("model")).put("subject", "customer_id");
    JsonNode updates = Screens.updatesAfter(learner, "subject", data);
    assertThat(choices(updates, "slopes")).contains("x1").doesNotContain("customer_id");
    assertThat(choices(updates, "covariates")).contains("x1").doesNotContain("customer_id");
    assertThat(chosen(updates, "covariates")).containsExactly("x1");
  }

  @Test
  void anExposureLeavesTheListsOnlyWhileItIsShown() throws Exception {
    var learner = learner(source(mixedTable()), "x1", "x2");
    set(learner, "membership", List.of("x2", "region"));
    JsonNode data = Screens.dialog(learner).get("data");

    ((ObjectNode) data.get("model")).put("family", "COUNT").put("exposure", "x2");
    JsonNode updates = Screens.updatesAfter(learner, "exposure", data);
    assertThat(chosen(updates, "covariates")).containsExactly("x1");
    assertThat(chosen(updates, "membership")).containsExactly("region");

    ((ObjectNode) data.get("model")).put("family", "AMOUNT");
    assertThat(choices(Screens.updatesAfter(learner, "family", data), "covariates")).contains("x2");
  }

  @Test
  void aSubjectBesideWeightsIsRefusedByTheDialog() throws Exception {
    var learner = learner(source(mixedTable()), "x1");
    JsonNode data = Screens.dialog(learner).get("data");
    ((ObjectNode) data.get("model")).put("subject", "customer_id").put("weights", "x2");
    JsonNode answer = Screens.apply(learner, data);

    assertThat(answer.get("isApplied").asBoolean()).isFalse();
    assertThat(answer.get("error").asText()).contains("kept together", "sampling weights");
  }

  @Test
  void theLearnerOffersOnlyColumnsThatItCanUse() throws Exception {
    JsonNode dialog = Screens.dialog(add(LEARNER, source(mixedTable())));
    assertThat(offered(dialog, "response"))
        .containsExactly("y", "x1", "x2", "region", "member", "customer_id");
    assertThat(offered(dialog, "exposure")).containsExactly("y", "x1", "x2", "customer_id");
    assertThat(offered(dialog, "covariates"))
        .containsExactly("x1", "x2", "region", "member", "customer_id")
        .isEqualTo(offered(dialog, "slopes"))
        .isEqualTo(offered(dialog, "membership"));
  }

  @Test
  void aColumnThatWasSavedInTwoRolesIsShownInTheOneThatIsUsed() throws Exception {
    var learner = learner(source(mixedTable()), "y", "x1", "x2");
    set(learner, "slopes", List.of("y", "x2"));
    JsonNode updates = Screens.dialog(learner).get("initialUpdates");
    workflow.execute();

    assertThat(choices(updates, "covariates")).contains("x1").doesNotContain("y", "x2");
    assertThat(chosen(updates, "covariates"))
        .containsExactly("x1")
        .isEqualTo(model(learner).settings().covariates());
    assertThat(chosen(updates, "slopes"))
        .containsExactly("x2")
        .isEqualTo(model(learner).settings().slopes());
  }

  @Test
  void theListsFollowWhatIsChosenInTheOpenDialog() throws Exception {
    var learner = learner(source(mixedTable()), "x1", "x2", "member", "gone");
    JsonNode data = Screens.dialog(learner).get("data");

    ((ObjectNode) data.get("model")).put("response", "x1");
    JsonNode updates = Screens.updatesAfter(learner, "response", data);
    assertThat(choices(updates, "covariates")).contains("y").doesNotContain("x1");
    assertThat(choices(updates, "slopes")).contains("y").doesNotContain("x1");
    assertThat(chosen(updates, "covariates")).containsExactly("x2", "member", "gone");

    ((ObjectNode) data.at("/model/slopes/manualFilter")).putArray("manuallySelected").add("member");
    updates = Screens.updatesAfter(learner, "slopes", data);
    assertThat(choices(updates, "covariates")).containsExactly("y", "x2", "region", "customer_id");
    assertThat(chosen(updates, "covariates")).containsExactly("x2", "gone");
  }

  @Test
  void aListThatSelectsByARuleKeepsItsRule() throws Exception {
    var learner = learner(source(mixedTable()), "y");
    workflow.configure(
        learner,
        settings -> {
          var list = settings.getNodeSettings("covariates");
          list.addString("mode", "WILDCARD");
          list.getNodeSettings("patternFilter").addString("pattern", "*");
        });
    JsonNode list = onOpening(Screens.dialog(learner), "covariates", false);
    assertThat(list.get("mode").asText()).isEqualTo("WILDCARD");
  }

  @Test
  void theGroupTestDoesNotOfferTheResponse() throws Exception {
    var source = source(mixedTable());
    var test = add(GROUP_TEST, learner(source, "x1"), source);
    set(test, "profileColumns", List.of("y", "region"));
    JsonNode updates = Screens.dialog(test).get("initialUpdates");
    assertThat(choices(updates, "profileColumns")).contains("x1").doesNotContain("y");
    assertThat(chosen(updates, "profileColumns")).containsExactly("region");
  }

  /** Otherwise, pressing OK would reset an executed node. */
  @Test
  void openingADialogLeavesListsAloneThatAreInOrder() throws Exception {
    var source = source(mixedTable());
    var learner = learner(source, "x1");
    set(learner, "slopes", List.of("x2"));
    var test = add(GROUP_TEST, learner, source);
    for (var list :
        Map.of("covariates", learner, "slopes", learner, "profileColumns", test).entrySet()) {
      JsonNode dialog = Screens.dialog(list.getValue());
      assertThat(onOpening(dialog, list.getKey(), false))
          .isEqualTo(dialog.at("/data/model/" + list.getKey()));
    }
  }

  /** KNIME's newer forms change a value within such a limit when its field loses the focus. */
  @ParameterizedTest
  @ValueSource(strings = {LEARNER, PATH_VIEWER, GROUP_TEST})
  void noLimitIsExclusive(String factory) throws Exception {
    assertThat(Screens.dialog(add(factory)).findValues("isExclusive"))
        .isNotEmpty()
        .noneMatch(JsonNode::asBoolean);
  }

  @ParameterizedTest
  @ValueSource(strings = {LEARNER, PREDICTOR, PATH_VIEWER, GROUP_TEST})
  void flowVariablesHaveADialogThatKeepsTheSettings(String factory) throws Exception {
    var node = add(factory);
    var before = workflow.settings(node);
    assertThat(node.hasDialog()).isTrue();
    assertThat(tabs(node.getDialogPaneWithSettings().getPanel())).contains("Flow Variables");
    node.applySettingsFromDialog();
    assertThat(workflow.settings(node).isIdentical(before)).isTrue();
  }

  @Test
  void aFreshLearnerGuessesItsColumnsAndSaysSo() throws Exception {
    var learner = add(LEARNER, source(mixedTable()));
    assertConfigured(learner);
    assertThat(workflow.message(learner)).contains("guessed", "'y'");
    workflow.execute();
    assertThat(workflow.message(learner)).isEmpty();
    assertThat(model(learner).settings().response()).isEqualTo("y");
    assertThat(model(learner).settings().covariates()).containsExactly("x1", "x2", "member");
  }

  @Test
  void aLearnerSavedBeforeItHadATableStillGuesses() throws Exception {
    var saved = add(LEARNER);
    set(saved, "seed", 3L);
    workflow.saveAndReopen();
    var learner = workflow.node(saved);
    workflow.connect(source(mixedTable()), 0, learner, 0);

    JsonNode dialog = Screens.dialog(learner);
    assertThat(onOpening(dialog, "response", false).asText()).isEqualTo("y");
    assertThat(onOpening(dialog, "covariates", false).at("/manualFilter/manuallySelected"))
        .extracting(JsonNode::asText)
        .containsExactly("x1", "x2", "member");
    workflow.execute();
    assertThat(model(learner).settings().covariates()).containsExactly("x1", "x2", "member");
  }

  @Test
  void openingTheDialogKeepsAChoiceOfNoCovariates() throws Exception {
    var learner = add(LEARNER, source(mixedTable()));
    set(learner, "response", "x1", "covariates", List.of());
    JsonNode dialog = Screens.dialog(learner);
    assertThat(onOpening(dialog, "response", false).asText()).isEqualTo("x1");
    assertThat(onOpening(dialog, "covariates", false))
        .isEqualTo(dialog.at("/data/model/covariates"));
  }

  @Test
  void whatIsAppliedInTheDialogIsLearned() throws Exception {
    var learner = add(LEARNER, source(mixedTable()));
    JsonNode data = Screens.dialog(learner).get("data");
    ((ObjectNode) data.get("model")).put("groupCount", "FIXED").put("groups", 2).put("bins", 64);
    assertThat(Screens.apply(learner, data).get("isApplied").asBoolean()).isTrue();
    workflow.execute();
    assertThat(model(learner).settings().groups()).hasValue(2);
    assertThat(model(learner).settings().fusion().bins()).hasValue(64);
  }

  @ParameterizedTest
  @ValueSource(strings = {LEARNER, PREDICTOR, PATH_VIEWER, GROUP_TEST})
  void aDialogOpensWithoutInputsAndEverySettingHasHelp(String factory) throws Exception {
    var node = add(factory);
    var description = node.getNode().getFactory().getXMLDescription();
    JsonNode settings = Screens.dialog(node).at("/schema/properties/model/properties");
    assertThat(description.getElementsByTagName("option").getLength()).isEqualTo(settings.size());
    assertThat(settings).isNotEmpty().allMatch(it -> it.path("description").asText().length() > 20);

    var icon = node.getNode().getFactory().getIcon();
    assertThat(icon.getPath()).contains("concavefusion");
    assertThat(ImageIO.read(icon).getWidth()).isEqualTo(16);
  }

  @Test
  void thePathViewerOffersTheModelsStarts() throws Exception {
    var learner = learner(source(mixedTable()), "x1", "x2");
    var viewer = add(PATH_VIEWER, learner);
    assertThat(offered(Screens.dialog(viewer), "start")).containsExactly("answer");
    workflow.execute();
    assertThat(offered(Screens.dialog(viewer), "start"))
        .startsWith("answer", "Least squares")
        .hasSize(1 + model(learner).findings().paths().size())
        .doesNotHaveDuplicates();
  }

  private static List<String> tabs(Component component) {
    if (component instanceof JTabbedPane pane) {
      return IntStream.range(0, pane.getTabCount()).mapToObj(pane::getTitleAt).toList();
    }
    return component instanceof Container box
        ? Stream.of(box.getComponents()).flatMap(child -> tabs(child).stream()).toList()
        : List.of();
  }

  private static List<String> offered(JsonNode dialog, String key) {
    return choices(dialog.get("initialUpdates"), key);
  }

  private static List<String> choices(JsonNode updates, String key) {
    List<String> ids = new ArrayList<>();
    update(updates, key, true).forEach(choice -> ids.add(choice.get("id").asText()));
    return ids;
  }

  private static List<String> chosen(JsonNode updates, String key) {
    List<String> names = new ArrayList<>();
    update(updates, key, false)
        .at("/manualFilter/manuallySelected")
        .forEach(name -> names.add(name.asText()));
    return names;
  }

  /** The choices, or else the value, that KNIME computes for a setting as its dialog opens. */
  private static JsonNode onOpening(JsonNode dialog, String key, boolean choices) {
    return update(dialog.get("initialUpdates"), key, choices);
  }

  private static JsonNode update(JsonNode updates, String key, boolean choices) {
    for (JsonNode update : updates) {
      if (update.path("scope").asText().endsWith("/" + key)
          && update.path("providedOptionName").asText().equals(choices ? "possibleValues" : "")) {
        return update.at("/values/0/value");
      }
    }
    throw new AssertionError("Nothing for " + key + " in " + updates);
  }
}
