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
import static org.concavefusion.nodes.tests.harness.Nodes.text;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Has KNIME write the templates for analysts. They use no node but ours and the CSV Reader. */
class WriteTemplates {
  private static final String FOLDER = "templates";
  private static final String OWN_DATA =
      "<strong>Your data:</strong> open the CSV Reader, set <em>Source</em> (in KNIME 5.8, <em>Read"
          + " from</em>) to the local file system and choose your file. Any other reader can take its place.";

  @Test
  void findHiddenSubgroups() throws Exception {
    try (var canvas =
        new Canvas(
            "1 Find hidden subgroups",
            "Do some customers spend more than their income and visits explain, and who are they?"
                + " Execute all nodes, then open the views from left to right.")) {
      var table = canvas.table(at(0, 1), "customers.csv", Stories.customers(300, 1));
      var settings = explain("spend", "income", "visits");
      var learner = canvas.node(at(1, 0), LEARNER, "spend by income and visits", settings, table);
      var paths = canvas.node(at(2, 0), PATH_VIEWER, "other answers", DEFAULTS, out(learner, 0));
      canvas.node(at(3, 0), GROUP_TEST, "real? who?", DEFAULTS, out(paths, 0), table);
      canvas.node(at(3, 1), PREDICTOR, "each row's subgroup", DEFAULTS, out(paths, 0), table);
      canvas.note(0, "1. Read a table", "300 simulated customers, one to a row.", OWN_DATA);
      canvas.note(
          1,
          "2. Find the subgroups",
          "The view opens with the finding: here two subgroups, about 60 apart in spend. One group"
              + " is also an answer.",
          "<strong>Your data:</strong> choose the response, and the covariates whose effect you"
              + " want to allow for.");
      canvas.note(
          2,
          "3. See the alternatives",
          "The view shows the rows merging into fewer and fewer groups.",
          "To go on with another number of subgroups, pick it in the dialog. Otherwise the"
              + " Learner's answer passes through.");
      canvas.note(
          3,
          "4. Test them and describe them",
          "The Group Test says whether there are subgroups at all, and ranks the columns that tell"
              + " them apart. Here household comes first; age and region say nothing.",
          "The Predictor labels the rows.");
      canvas.saveTo(FOLDER);
    }
  }

  @Test
  void scoreNewRows() throws Exception {
    try (var canvas =
        new Canvas(
            "2 Score new rows",
            "Learn the subgroups on one table, then place the rows of other tables in them, with"
                + " or without their response. Execute all nodes, then look at the Predictors'"
                + " tables.")) {
      var known = canvas.table(at(0, 0), "customers.csv", Stories.customers(300, 1));
      var settings = explain("spend", "income", "visits");
      var model = out(canvas.node(at(1, 0), LEARNER, "learn once", settings, known), 0);
      var recent = canvas.table(at(1, 1), "new-customers.csv", Stories.customers(40, 2));
      canvas.node(at(2, 1), PREDICTOR, "spend is known", DEFAULTS, model, recent);
      var prospects = Stories.customers(40, 3).without("spend");
      var unknown = canvas.table(at(1, 2), "prospects.csv", prospects);
      canvas.node(at(3, 2), PREDICTOR, "spend is not known", DEFAULTS, model, unknown);
      canvas.note(0, "1. Read the table to learn from", "300 simulated customers.", OWN_DATA);
      canvas.note(
          1,
          "2. Learn, and read the new rows",
          "<strong>Your data:</strong> choose the response and the covariates in the Learner.",
          "The new tables need the same covariates under the same names, in any order.");
      canvas.note(
          2,
          "3. Rows with a response",
          "Each row gets its <em>Subgroup</em> and the <em>Probability</em> of it. The response"
              + " shows where a row sits, so most probabilities are close to 1.");
      canvas.note(
          3,
          "4. Rows without a response",
          "Only the covariates can hint at the subgroup, as income does here, so the probabilities"
              + " are less sure.",
          "Forecast with <em>Prediction (spend)</em>, which weighs the subgroups' predictions by"
              + " their probabilities.");
      canvas.saveTo(FOLDER);
    }
  }

  @Test
  void treatment() throws Exception {
    try (var canvas =
        new Canvas(
            "3 For whom does the treatment work",
            "An average effect can hide people who gain much and people who gain nothing. The same"
                + " goes for a price or a dose. Execute all nodes, then open the Learner's view.")) {
      var trial = canvas.table(at(0, 1), "trial.csv", Stories.patients(400, 1));
      var settings = explain("improvement", "severity", "marker").and(columns("slopes", "treated"));
      var model = out(canvas.node(at(1, 0), LEARNER, "effect of treated", settings, trial), 0);
      canvas.node(at(2, 1), GROUP_TEST, "do the effects differ?", DEFAULTS, model, trial);
      var patients = Stories.patients(30, 2).without("improvement");
      var waiting = canvas.table(at(2, 2), "new-patients.csv", patients);
      canvas.node(at(3, 2), PREDICTOR, "expected effect", DEFAULTS, model, waiting);
      canvas.note(
          0, "1. Read the trial", "400 simulated patients, treated or not at random.", OWN_DATA);
      canvas.note(
          1,
          "2. Let the effect differ",
          "The treatment is listed under <em>Effects that differ between subgroups</em>. Here one"
              + " subgroup gains about 12 points and the other nothing.",
          "<strong>Your data:</strong> list as covariates whatever might foretell who gains.");
      canvas.note(
          2,
          "3. Test and describe",
          "The Group Test compares the effects, and shows that the marker tells the subgroups"
              + " apart.",
          "An effect is a cause only if the treatment was given at random.");
      canvas.note(
          3,
          "4. Score new patients",
          "The column <em>Expected effect</em> is what each patient can expect to gain, judged from"
              + " the covariates alone. Here it rises with the marker.");
      canvas.saveTo(FOLDER);
    }
  }

  @Test
  void threePenalties() throws Exception {
    try (var canvas =
        new Canvas(
            "4 Three penalties side by side",
            "Example 1 of Ma and Huang, A concave pairwise fusion approach to subgroup analysis."
                + " Execute all nodes, then compare the views of the three Path Viewers.")) {
      var table = canvas.table(at(0, 1), "example-1.csv", Stories.firstExample(1));
      var paper = explain("y", "x1", "x2", "x3", "x4", "x5").and(text("method", "PAPER"));
      List<String> penalties = List.of("MCP", "SCAD", "L1");
      for (String penalty : penalties) {
        int row = penalties.indexOf(penalty);
        var settings = paper.and(text("penalty", penalty));
        var learner = canvas.node(at(1, row), LEARNER, penalty, settings, table);
        canvas.node(at(2, row), PATH_VIEWER, penalty + " path", DEFAULTS, out(learner, 0));
      }
      canvas.note(
          0,
          "1. Read the table",
          "100 simulated rows with five covariates. Each row's intercept is -1 or 1.",
          OWN_DATA);
      canvas.note(
          1,
          "2. Fit it three times",
          "The Learners use the paper's method, and differ only in the penalty, which is among the"
              + " advanced settings.",
          "For an analysis of your own, keep the default method.");
      canvas.note(
          2,
          "3. Compare the paths",
          "Each line is one row's intercept as lambda grows. MCP and SCAD hold two groups near -1"
              + " and 1 over a range of lambda. L1 pulls all intercepts towards each other, and"
              + " goes from many groups to one.");
      canvas.saveTo(FOLDER);
    }
  }
}
