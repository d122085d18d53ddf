package org.concavefusion.nodes.tests.harness;

import org.concavefusion.nodes.tests.harness.TestWorkflow.Edit;

/** The factories of the four nodes, and edits of their settings. */
public final class Nodes {
  public static final String LEARNER = "org.concavefusion.nodes.learner.LearnerNodeFactory";
  public static final String PREDICTOR = "org.concavefusion.nodes.predictor.PredictorNodeFactory";
  public static final String PATH_VIEWER =
      "org.concavefusion.nodes.pathviewer.PathViewerNodeFactory";
  public static final String GROUP_TEST = "org.concavefusion.nodes.grouptest.GroupTestNodeFactory";
  public static final String RULE_ENGINE =
      "org.knime.base.node.rules.engine.twoports.RuleEngine2PortsNodeFactory";

  public static final Edit DEFAULTS = settings -> {};

  private Nodes() {}

  /** Chooses a Learner's response and covariates. */
  public static Edit explain(String response, String... covariates) {
    return text("response", response).and(columns("covariates", covariates));
  }

  /** Has a Learner keep together the rows that share a value of this column. */
  public static Edit subject(String column) {
    return optional("subject", column);
  }

  /** Switches on a setting that may name a column. */
  public static Edit optional(String key, String column) {
    return on(key + "_is_present").and(text(key, column));
  }

  /** Has KNIME's Rule Engine (Dictionary) apply a Learner's rules, and name its new column. */
  public static Edit rulesInto(String column) {
    return text("rules.column", "Rule")
        .and(text("outcomes.column", null))
        .and(text("append.column", column));
  }

  /** Makes a column list hold just the given columns. */
  public static Edit columns(String key, String... names) {
    return settings -> {
      var manual = settings.getNodeSettings(key).getNodeSettings("manualFilter");
      manual.addStringArray("manuallySelected", names);
      manual.addBoolean("includeUnknownColumns", false);
    };
  }

  /** Makes a column list take every column that it does not name, too. */
  public static Edit anyUnknownColumn(String key) {
    return settings ->
        settings
            .getNodeSettings(key)
            .getNodeSettings("manualFilter")
            .addBoolean("includeUnknownColumns", true);
  }

  /** Sets a text or a choice. The key must exist, as an unknown one would be ignored. */
  public static Edit text(String key, String value) {
    return settings -> {
      settings.getString(key);
      settings.addString(key, value);
    };
  }

  /** Sets a whole number, whose key must exist. */
  public static Edit number(String key, int value) {
    return settings -> {
      settings.getInt(key);
      settings.addInt(key, value);
    };
  }

  /** Turns on a switch, whose key must exist. */
  public static Edit on(String key) {
    return settings -> {
      settings.getBoolean(key);
      settings.addBoolean(key, true);
    };
  }
}
