package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concavefusion.nodes.tests.harness.Nodes.GROUP_TEST;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.settings.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;

/**
 * Saved workflows and flow variables rely on the settings' keys and types, which must not change.
 */
class SettingsTest extends NodeTest {
  @ParameterizedTest
  @CsvSource({
    "learner," + LEARNER,
    "predictor," + PREDICTOR,
    "path-viewer," + PATH_VIEWER,
    "group-test," + GROUP_TEST
  })
  void keysArePinned(String name, String factory) throws Exception {
    Pinned.assertMatches(name + "-keys.txt", keys("", workflow.settings(add(factory))));
  }

  /** Connections are saved by a port's number, so a new port can only be added at the end. */
  @ParameterizedTest
  @CsvSource({
    LEARNER + ",Table,Subgroup Model;Table;Table",
    PREDICTOR + ",Subgroup Model;Table,Table",
    PATH_VIEWER + ",Subgroup Model,Subgroup Model;Table",
    GROUP_TEST + ",Subgroup Model;Table,Table;Table;Table"
  })
  void portsArePinned(String factory, String inputs, String outputs) throws Exception {
    var node = add(factory);
    assertThat(IntStream.range(1, node.getNrInPorts()).mapToObj(node::getInPort))
        .extracting(port -> port.getPortType().getName())
        .containsExactly(inputs.split(";"));
    assertThat(IntStream.range(1, node.getNrOutPorts()).mapToObj(node::getOutPort))
        .extracting(port -> port.getPortType().getName())
        .containsExactly(outputs.split(";"));
  }

  private static String keys(String path, NodeSettings settings) throws InvalidSettingsException {
    StringBuilder lines = new StringBuilder();
    for (String key : new TreeSet<>(settings.keySet())) {
      AbstractConfigEntry entry = settings.getEntry(key);
      if (!(entry instanceof NodeSettings inner)) {
        lines.append(path + key + ": " + entry.getType() + "\n");
      } else if (inner.containsKey("array-size")) {
        lines.append(path + key + ": array\n");
      } else {
        lines.append(keys(path + key + "/", inner));
      }
    }
    return lines.toString();
  }

  @Test
  void theLearnersDefaultsAreTheCores() throws Exception {
    var learner = learner(source(InputTable.of(InputTable.twoClearGroups(60))), "x1");
    workflow.execute();
    assertThat(model(learner).settings())
        .isEqualTo(FitSettings.of("y").covariates(List.of("x1")).build());
  }

  @Test
  void everySettingOfTheRefinedMethodReachesTheCore() throws Exception {
    var learner = learner(source(InputTable.of(InputTable.twoClearGroups(60))), "x1", "x2");
    set(learner, "maxGroups", 4, "errors", "NORMAL", "confidence", 0.9, "seed", 12L);
    set(learner, "penalty", "SCAD", "gamma", 3.7, "theta", 1.5, "steps", 9, "solver", "BINNED");
    set(learner, "bins_is_present", true, "bins", 32, "tolerance", 1e-3, "maxIterations", 500);
    set(learner, "scale", "RAW", "keepCodes", true, "dateOrder", "MONTH_FIRST");
    workflow.execute();
    var expected = FitSettings.of("y").covariates(List.of("x1", "x2"));
    expected.maxGroups(4).errors(Errors.NORMAL).confidence(0.9).seed(12);
    expected.penalty(PenaltyKind.SCAD).concavity(3.7).stepWeight(1.5).steps(9);
    expected.solver(Solver.BINNED).bins(32).tolerance(1e-3).maxIterations(500);
    expected.scale(ResponseScale.RAW).keepCodes(true).dateOrder(DateOrder.MONTH_FIRST);
    assertThat(model(learner).settings()).isEqualTo(expected.build());
  }

  @Test
  void everySettingOfThePapersMethodReachesTheCore() throws Exception {
    var source = source(InputTable.of(InputTable.twoClearGroups(60)));
    var truncated = learner(source, "x1");
    set(truncated, "method", "PAPER", "bicConstant", 5.0, "penalty", "TRUNCATED_L1");
    set(truncated, "tau_is_present", true, "tau", 0.8, "lambdas", "SINGLE", "lambda", 0.4);
    var lasso = learner(source, "x1");
    set(lasso, "method", "PAPER", "penalty", "L1", "phi", 0.5, "solver", "EXACT");
    set(lasso, "scale", "LOG");
    workflow.execute();

    var expected = FitSettings.of("y").covariates(List.of("x1")).method(Method.PAPER);
    expected.bicConstant(5).penalty(PenaltyKind.TRUNCATED_L1).truncation(0.8).lambda(0.4);
    assertThat(model(truncated).settings()).isEqualTo(expected.build());
    expected = FitSettings.of("y").covariates(List.of("x1")).method(Method.PAPER);
    expected.penalty(PenaltyKind.L1).weightDecay(0.5).solver(Solver.EXACT);
    assertThat(model(lasso).settings()).isEqualTo(expected.build());
  }

  @Test
  void aHiddenValueIsNeitherCheckedNorUsed() throws Exception {
    var learner = learner(source(InputTable.of(InputTable.twoClearGroups(60))));
    set(learner, "groups", 0, "bicConstant", -1.0, "phi", -1.0, "lambda", 0.0);
    set(learner, "tau_is_present", true, "tau", -1.0);
    workflow.execute();
    assertThat(model(learner).settings()).isEqualTo(FitSettings.of("y").build());
  }

  @Test
  void aWrongValueIsRefusedAndQuoted() throws Exception {
    assertThatThrownBy(() -> set(add(LEARNER), "penalty", "SCAD", "gamma", 1.5))
        .hasMessageContainingAll("gamma", "1.5");
    assertThatThrownBy(() -> set(add(LEARNER), "confidence", 95.0)).hasMessageContaining("95");
    assertThatThrownBy(() -> set(add(LEARNER), "tolerance", Double.NaN))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> set(add(PATH_VIEWER), "pick", "LAMBDA", "lambda", -2.0))
        .hasMessageContainingAll("Lambda", "-2");
    assertThatThrownBy(() -> set(add(PATH_VIEWER), "pick", "GROUPS", "groups", 0))
        .hasMessageContaining("number of subgroups");
    assertThatThrownBy(() -> set(add(GROUP_TEST), "contrasts", "1, minus one"))
        .hasMessageContaining("minus");
  }

  /** The dialogs have their own copies of these limits, to check a value as it is typed. */
  @ParameterizedTest
  @CsvSource({
    LEARNER + ",maxGroups",
    LEARNER + ",steps",
    LEARNER + ",bins",
    LEARNER + ",maxIterations",
    GROUP_TEST + ",resamples",
    GROUP_TEST + ",sampleRows"
  })
  void aDialogsRangeIsTheCores(String factory, String key) throws Exception {
    var node = add(factory);
    JsonNode limits =
        Screens.dialog(node).get("ui_schema").findParents("scope").stream()
            .filter(control -> control.get("scope").asText().endsWith("/" + key))
            .findFirst()
            .orElseThrow()
            .at("/options/validation");
    int least = limits.at("/min/parameters/min").asInt();
    int most = limits.at("/max/parameters/max").asInt();
    if (key.equals("bins")) {
      set(node, "bins_is_present", true, key, least);
    }

    set(node, key, least);
    set(node, key, most);
    for (int beyond : List.of(least - 1, most + 1)) {
      assertThatThrownBy(() -> set(node, key, beyond))
          .isInstanceOf(InvalidSettingsException.class)
          .hasMessageContaining("must");
    }
  }

  /** The dialogs let these ends pass. */
  @ParameterizedTest
  @CsvSource({
    LEARNER + ",confidence,0,confidence,,",
    LEARNER + ",confidence,1,confidence,,",
    LEARNER + ",gamma,1,gamma,,",
    LEARNER + ",theta,0,theta,,",
    LEARNER + ",tolerance,0,tolerance,,",
    LEARNER + ",bicConstant,0,BIC,method,PAPER",
    LEARNER + ",lambda,0,lambda,lambdas,SINGLE",
    LEARNER + ",tau,0,tau,penalty,TRUNCATED_L1",
    PATH_VIEWER + ",lambda,0,lambda,pick,LAMBDA",
    GROUP_TEST + ",significance,0,significance,,",
    GROUP_TEST + ",significance,1,significance,,",
    GROUP_TEST + ",confidence,0,confidence,,",
    GROUP_TEST + ",confidence,1,confidence,,"
  })
  void anEndThatIsNotAllowedIsRefusedByTheDialog(
      String factory, String key, double end, String word, String shownBy, String choice)
      throws Exception {
    var node = add(factory);
    if (shownBy != null) {
      set(node, shownBy, choice);
    }
    JsonNode data = Screens.dialog(node).get("data");
    ((ObjectNode) data.get("model")).put(key, end);
    JsonNode answer = Screens.apply(node, data);

    assertThat(answer.get("isApplied").asBoolean()).isFalse();
    assertThat(answer.get("error").asText()).containsIgnoringCase(word);
  }

  @Test
  void aKeyThatAnOlderReleaseDidNotWriteTakesTheValueOfThatRelease() throws Exception {
    var learner = add(LEARNER, source(InputTable.of(InputTable.twoClearGroups(60))));
    NodeSettings saved = new NodeSettings("node");
    workflow.manager().saveNodeSettings(learner.getID(), saved);
    saved.addNodeSettings("model").addString("response", "x2");
    workflow.manager().loadNodeSettings(learner.getID(), saved);
    workflow.execute();
    assertThat(model(learner).settings())
        .isEqualTo(FitSettings.of("x2").form(ModelForm.STRAIGHT).build());
  }
}
