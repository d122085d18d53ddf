package org.concavefusion.nodes.tests.authoring;

import static org.concavefusion.nodes.tests.authoring.Canvas.at;
import static org.concavefusion.nodes.tests.authoring.Canvas.out;
import static org.concavefusion.nodes.tests.harness.Nodes.DEFAULTS;
import static org.concavefusion.nodes.tests.harness.Nodes.GROUP_TEST;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;
import static org.concavefusion.nodes.tests.harness.Nodes.columns;
import static org.concavefusion.nodes.tests.harness.Nodes.explain;
import static org.concavefusion.nodes.tests.harness.Nodes.number;
import static org.concavefusion.nodes.tests.harness.Nodes.on;
import static org.concavefusion.nodes.tests.harness.Nodes.text;

import org.concavefusion.nodes.tests.authoring.Canvas.Output;
import org.concavefusion.nodes.tests.authoring.KnownGroups.Point;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeContainer;

/** Has KNIME write a workflow for each node, with expected values and expected failures. */
class WriteRegressionWorkflows {
  /** About one standard error: room for a change of method, but not for a wrong answer. */
  private static final double TOLERANCE = 0.08;

  private static final KnownGroups KNOWN = new KnownGroups(150, 1);

  @Test
  void readerAndLearner() throws Exception {
    try (var canvas = new Canvas("Reader and Learner", "The shortest useful workflow.")) {
      learn(canvas, read(canvas));
      canvas.saveTo("regression");
    }
  }

  @Test
  void learner() throws Exception {
    try (var canvas = new Canvas("Learner", "Groups and coefficients, and unusable columns.")) {
      var expect = new Expectations(canvas);
      var table = read(canvas);
      var learner = learn(canvas, table);
      expect.table(at(2, 0), out(learner, 1), "subgroups.csv", scored(KNOWN, KNOWN), TOLERANCE);
      Csv coefficients =
          new Csv(4, "Term", "Subgroup", "Estimate")
              .add("Intercept", "Group 1", KNOWN.intercept(0))
              .add("Intercept", "Group 2", KNOWN.intercept(1))
              .add("x", null, KNOWN.slope());
      expect.table(at(2, 1), out(learner, 2), "coefficients.csv", coefficients, TOLERANCE);

      var misspelt = canvas.node(at(1, 2), LEARNER, "no such response", explain("wieght"), table);
      expect.refuses(misspelt, "Did you mean 'weight'?");
      Csv flat = KNOWN.table(point -> new Object[] {point.x(), 5, point.y()}, "x", "dose", "y");
      var constant = canvas.table(at(0, 3), "constant.csv", flat);
      var response = explain("dose", "x");
      expect.fails(
          canvas.node(at(1, 3), LEARNER, "constant response", response, constant), "'dose'");
      var covariate = explain("y", "x", "dose");
      expect.warns(
          canvas.node(at(1, 4), LEARNER, "constant covariate", covariate, constant), "'dose'");
      expect.save();
    }
  }

  @Test
  void predictor() throws Exception {
    try (var canvas = new Canvas("Predictor", "New rows, with and without their columns.")) {
      var expect = new Expectations(canvas);
      var model = out(learn(canvas, read(canvas)), 0);
      KnownGroups fresh = new KnownGroups(30, 2);
      var rows = canvas.table(at(0, 1), "new.csv", fresh.table());
      var scored = canvas.node(at(2, 1), PREDICTOR, "with a response", DEFAULTS, model, rows);
      expect.table(at(3, 1), out(scored, 0), "scored.csv", scored(fresh, KNOWN), TOLERANCE);

      var noResponse = canvas.table(at(0, 2), "no-response.csv", fresh.table().without("y"));
      var eachGroup = on("groupProbabilities").and(on("groupPredictions"));
      var guessed = canvas.node(at(2, 2), PREDICTOR, "no response", eachGroup, model, noResponse);
      expect.warns(guessed, "the covariates tell nothing");
      Csv predictions =
          fresh.table(
              p -> new Object[] {1 / 3.0, KNOWN.predict(0, p.x()), KNOWN.predict(1, p.x())},
              "P (Subgroup=Group 2)",
              "Prediction (Group 1)",
              "Prediction (Group 2)");
      expect.table(at(3, 2), out(guessed, 0), "predictions.csv", predictions, TOLERANCE);

      var lacking = canvas.table(at(0, 3), "no-covariate.csv", fresh.table().without("x"));
      expect.refuses(
          canvas.node(at(2, 3), PREDICTOR, "vanished", DEFAULTS, model, lacking), "column 'x'");
      Csv words = fresh.table(point -> new Object[] {"high", point.y()}, "x", "y");
      var retyped = canvas.table(at(0, 4), "retyped.csv", words);
      expect.refuses(
          canvas.node(at(2, 4), PREDICTOR, "retyped", DEFAULTS, model, retyped), "'x' holds");
      expect.save();
    }
  }

  @Test
  void pathViewer() throws Exception {
    try (var canvas = new Canvas("Path Viewer", "Picked solutions reach the Predictor.")) {
      var expect = new Expectations(canvas);
      var table = read(canvas);
      var model = out(learn(canvas, table), 0);
      var same = canvas.node(at(2, 0), PATH_VIEWER, "as learned", DEFAULTS, model);
      var two = canvas.node(at(3, 0), PREDICTOR, "", DEFAULTS, out(same, 0), table);
      expect.table(at(4, 0), out(two, 0), "two-groups.csv", scored(KNOWN, KNOWN), TOLERANCE);

      var byGroups = text("pick", "GROUPS");
      var picked =
          canvas.node(at(2, 1), PATH_VIEWER, "one group", byGroups.and(number("groups", 1)), model);
      var one = canvas.node(at(3, 1), PREDICTOR, "", DEFAULTS, out(picked, 0), table);
      KnownGroups merged = KNOWN.merged();
      expect.table(at(4, 1), out(one, 0), "one-group.csv", scored(merged, merged), TOLERANCE);

      var tooMany = byGroups.and(number("groups", 49));
      expect.fails(
          canvas.node(at(2, 2), PATH_VIEWER, "49 groups", tooMany, model), "no solution with 49");
      expect.save();
    }
  }

  @Test
  void groupTest() throws Exception {
    try (var canvas = new Canvas("Group Test", "The three tables, and unusable inputs.")) {
      var expect = new Expectations(canvas);
      var table = read(canvas);
      var model = out(learn(canvas, table), 0);
      var settings =
          number("resamples", 99)
              .and(text("contrasts", "-2, 2"))
              .and(columns("profileColumns", "weight"));
      var test = canvas.node(at(2, 0), GROUP_TEST, "", settings, model, table);
      expect.table(at(3, 0), out(test, 0), "overall.csv", new Csv(4, "p-value").add(0.01), 0.001);
      double gap = KNOWN.intercept(1) - KNOWN.intercept(0);
      Csv contrasts =
          new Csv(4, "Kind", "Estimate")
              .add("Pair", gap)
              .add("Largest against the rest", -gap)
              .add("Own weights", 2 * gap);
      expect.table(at(3, 1), out(test, 1), "contrasts.csv", contrasts, 2 * TOLERANCE);
      Csv profiles =
          new Csv(4, "Column", "Subgroup", "Rows", "Mean or Share")
              .add("weight", "Group 1", KNOWN.size(0), KNOWN.mean(0, Point::weight))
              .add("weight", "Group 2", KNOWN.size(1), KNOWN.mean(1, Point::weight));
      expect.table(at(3, 2), out(test, 2), "profiles.csv", profiles, 0.001);

      var weights = text("contrasts", "1, 1, -2");
      expect.fails(
          canvas.node(at(2, 3), GROUP_TEST, "three weights", weights, model, table),
          "the model has 2 subgroups");
      var lacking = canvas.table(at(0, 4), "no-response.csv", KNOWN.table().without("y"));
      expect.refuses(
          canvas.node(at(2, 4), GROUP_TEST, "no response", DEFAULTS, model, lacking), "'y'");
      expect.save();
    }
  }

  private static Output read(Canvas canvas) throws Exception {
    return canvas.table(at(0, 0), "two-levels.csv", KNOWN.table());
  }

  private static NodeContainer learn(Canvas canvas, Output table) throws Exception {
    return canvas.node(at(1, 0), LEARNER, "y by x", explain("y", "x"), table);
  }

  private static Csv scored(KnownGroups rows, KnownGroups fit) {
    return rows.table(
        point -> {
          double fitted = fit.predict(point.group(), point.x());
          return new Object[] {point.label(), 1.0, fitted, point.y() - fitted};
        },
        "Subgroup",
        "Probability",
        "Fitted value",
        "Residual");
  }
}
