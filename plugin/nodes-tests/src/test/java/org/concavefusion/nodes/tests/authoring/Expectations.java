package org.concavefusion.nodes.tests.authoring;

import static org.concavefusion.nodes.tests.authoring.Canvas.at;
import static org.concavefusion.nodes.tests.authoring.Canvas.out;
import static org.concavefusion.nodes.tests.harness.Nodes.DEFAULTS;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.concavefusion.nodes.tests.authoring.Canvas.Output;
import org.concavefusion.nodes.tests.authoring.Canvas.Place;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.testing.node.config.TestConfigSettings;

/** What a regression workflow expects, written as the nodes of KNIME's testing framework. */
final class Expectations {
  private static final String KEEP_COLUMNS =
      "org.knime.base.node.preproc.filter.columnref.ColumnFilterRefNodeFactory";
  private static final String COMPARE =
      "org.knime.testing.internal.nodes.differ.DifferenceCheckerNodeFactory";
  private static final String CONFIGURATION = "org.knime.testing.node.config.TestConfigNodeFactory";
  private static final String CHECKERS = "org.knime.testing.internal.diffcheckers.";
  private static final String ANY_TEXT = "_!_.*_!_";

  private final Canvas canvas;
  private final Set<String> failing = new TreeSet<>();
  private final Map<String, String> errors = new TreeMap<>();
  private final Map<String, String> warnings = new TreeMap<>();

  Expectations(Canvas canvas) {
    this.canvas = canvas;
  }

  /** The output has these columns and values; it may have more columns. Takes three places. */
  void table(Place place, Output actual, String fileName, Csv expected, double tolerance)
      throws Exception {
    Output reference = canvas.table(place, fileName, expected);
    Place next = at(place.column() + 1, place.row());
    var kept = canvas.node(next, KEEP_COLUMNS, "", DEFAULTS, actual, reference);
    canvas.node(
        at(place.column() + 2, place.row()),
        COMPARE,
        "within " + tolerance,
        settings -> compareColumns(settings, expected, tolerance),
        out(kept, 0),
        reference);
  }

  /** The node executes, with a warning that holds the phrase. */
  void warns(NodeContainer node, String phrase) {
    warnings.put(id(node), ANY_TEXT + phrase + ANY_TEXT);
  }

  /** The node fails before it executes, which KNIME shows as a warning. */
  void refuses(NodeContainer node, String phrase) {
    failing.add(id(node));
    warns(node, phrase);
  }

  /** The node fails while it executes. */
  void fails(NodeContainer node, String phrase) {
    failing.add(id(node));
    errors.put(id(node), ANY_TEXT + phrase + ANY_TEXT);
  }

  void save() throws Exception {
    // The node saves this folder as a flow variable; by default it is a path of this machine.
    System.setProperty("knime.testing.result-dir", "results");
    canvas.node(
        at(4, -2),
        CONFIGURATION,
        "expected messages and failures",
        settings -> {
          TestConfigSettings configuration = new TestConfigSettings();
          configuration.owner("Concave Fusion");
          failing.forEach(configuration::addFailingNode);
          errors.forEach(configuration::setRequiredNodeError);
          warnings.forEach(configuration::setRequiredNodeWarning);
          configuration.streamingTest(true);
          configuration.saveSettings(settings);
        });
    canvas.saveTo("regression");
  }

  private static void compareColumns(NodeSettings settings, Csv expected, double tolerance) {
    for (String column : expected.columns()) {
      String checker = expected.holdsDecimals(column) ? "EpsilonNumberChecker" : "EqualityChecker";
      var config = settings.addNodeSettings("columnConfig_" + column);
      config.addString("checkerFactory", CHECKERS + checker + "$Factory");
      var options = config.addNodeSettings("internals");
      options.addBoolean("ignoreColumnProperties", true);
      options.addBoolean("ignoreDomain", true);
      options.addDouble("epsilon", tolerance);
    }
  }

  private static String id(NodeContainer node) {
    return Integer.toString(node.getID().getIndex());
  }
}
