package org.concavefusion.nodes.tests.authoring;

import static org.concavefusion.nodes.tests.authoring.Canvas.at;
import static org.concavefusion.nodes.tests.authoring.Canvas.out;
import static org.concavefusion.nodes.tests.harness.Nodes.DEFAULTS;
import static org.concavefusion.nodes.tests.harness.Nodes.GROUP_TEST;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;
import static org.concavefusion.nodes.tests.harness.Nodes.RULE_ENGINE;
import static org.concavefusion.nodes.tests.harness.Nodes.columns;
import static org.concavefusion.nodes.tests.harness.Nodes.explain;
import static org.concavefusion.nodes.tests.harness.Nodes.rulesInto;
import static org.concavefusion.nodes.tests.harness.Nodes.subject;
import static org.concavefusion.nodes.tests.harness.Nodes.text;

import java.util.List;
import org.concavefusion.nodes.tests.harness.TestWorkflow.Edit;
import org.junit.jupiter.api.Test;

/** Has KNIME write the templates for analysts. They need no extension but ours. */
class WriteTemplates {
  private static final String FOLDER = "templates";
  private static final String BASE = "org.knime.base.node.";
  private static final String PARTITIONER = BASE + "meta.xvalidation.XValidatePartitionerFactory";
  private static final String AGGREGATOR = BASE + "meta.xvalidation.AggregateOutputNodeFactory";
  private static final String SCORER = BASE + "mine.scorer.numeric2.NumericScorer2NodeFactory";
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
          "The view opens with the finding, and whether it is clear or tentative: here two"
              + " subgroups, about 60 apart in spend. One group is also an answer.",
          "<strong>Your data:</strong> choose the response and the covariates. The Learner finds"
              + " curves and a log scale by itself.");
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
          "The Learners use the paper's method, and differ only in the penalty. Both are among the"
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

  @Test
  void priceSensitivity() throws Exception {
    try (var canvas =
        new Canvas(
            "5 Segments of stores by price sensitivity",
            "In which stores do customers mind the price? Each store has many weeks, and the"
                + " segments are made of whole stores. Execute all nodes, then open the Learner's"
                + " view.")) {
      var sales = canvas.table(at(0, 1), "sales.csv", Stories.stores(45, 1));
      var settings = explain("units", "display").and(columns("slopes", "price"));
      var learner =
          canvas.node(at(1, 0), LEARNER, "price, by store", settings.and(subject("store")), sales);
      var model = out(canvas.workflow().addPort(learner, "Subjects"), 0);
      canvas.node(at(2, 0), PATH_VIEWER, "a line for each store", DEFAULTS, model);
      canvas.node(at(3, 1), GROUP_TEST, "real? which stores?", DEFAULTS, model, sales);
      canvas.note(
          0,
          "1. Read the sales",
          "45 simulated stores, with a row for each of 26 weeks.",
          OWN_DATA);
      canvas.note(
          1,
          "2. Keep each store together",
          "The store is set under <em>Keep together the rows of each</em>, and the price under"
              + " <em>Effects that differ</em>.",
          "Here 1% on the price goes with about 2.5% fewer units in 15 stores, and 0.8% fewer in"
              + " the other 30. The Learner found the log scale by itself.");
      canvas.note(
          2,
          "3. Look at the stores",
          "The Learner's last output, <em>Subjects</em>, lists each store with its segment and the"
              + " probability of it.",
          "The Path Viewer shows the stores merging into segments.");
      canvas.note(
          3,
          "4. Test and describe",
          "The Group Test counts stores, not weeks. Here the sensitive stores have a discounter"
              + " nearby; floor area and region say nothing.",
          "The effect is a cause only if prices did not follow demand.");
      canvas.saveTo(FOLDER);
    }
  }

  @Test
  void trajectories() throws Exception {
    try (var canvas =
        new Canvas(
            "6 Trajectories of patients",
            "Do patients follow different courses over time, and which one is a new patient on?"
                + " Execute all nodes, then open the Learner's view.")) {
      var cohort = canvas.table(at(0, 1), "visits.csv", Stories.visits("P", 90, 6, 1));
      var settings = explain("score", "age_at_entry", "marker").and(columns("slopes", "year"));
      var learner =
          canvas.node(
              at(1, 0), LEARNER, "year, by patient", settings.and(subject("patient")), cohort);
      var model = out(canvas.workflow().addPort(learner, "Subjects"), 0);
      canvas.node(at(2, 1), GROUP_TEST, "real? who?", DEFAULTS, model, cohort);
      var recent = canvas.table(at(2, 2), "new-patients.csv", Stories.visits("N", 12, 2, 2));
      canvas.node(at(3, 2), PREDICTOR, "forecast the next visits", DEFAULTS, model, recent);
      canvas.note(
          0,
          "1. Read the visits",
          "90 simulated patients, with a row for each of four to seven yearly visits.",
          OWN_DATA);
      canvas.note(
          1,
          "2. Find the courses",
          "The patient is set under <em>Keep together the rows of each</em>, and the time under"
              + " <em>Effects that differ</em>.",
          "Here the score is stable, or falls by 2 or by 5 points a year. The last output,"
              + " <em>Subjects</em>, lists each patient's course.");
      canvas.note(
          2,
          "3. Test and describe",
          "The Group Test counts patients, not visits. Here the marker tells the courses apart.",
          "Patients who leave a study because they are getting worse can make a decline look"
              + " milder.");
      canvas.note(
          3,
          "4. Forecast new patients",
          "Each new patient has three visits with a score, and planned ones without.",
          "The Predictor places the patient from the former, and forecasts the latter in"
              + " <em>Prediction (score)</em>.");
      canvas.saveTo(FOLDER);
    }
  }

  @Test
  void crossValidation() throws Exception {
    try (var canvas =
        new Canvas(
            "7 An honest cross-validation",
            "How well does the model forecast rows that it has not seen? Execute all nodes, then"
                + " compare the tables of the two Numeric Scorers.")) {
      var table = canvas.table(at(0, 1), "customers.csv", Stories.customers(300, 1));
      var folds = canvas.node(at(1, 1), PARTITIONER, "five folds", randomFolds(5), table);
      var settings = explain("spend", "income", "visits");
      var learner = canvas.node(at(1.75, 0), LEARNER, "four folds", settings, out(folds, 0));
      var predictor =
          canvas.node(
              at(2.25, 1), PREDICTOR, "the fifth", DEFAULTS, out(learner, 0), out(folds, 1));
      String honest = "Prediction (spend)";
      var compared = text("targetColumn", "spend").and(text("predictionColumn", honest));
      var all =
          out(canvas.node(at(2.75, 1), AGGREGATOR, "all rows", compared, out(predictor, 0)), 0);
      canvas.node(at(3.25, 0), SCORER, "honest", score("spend", honest), all);
      canvas.node(at(3.25, 2), SCORER, "flattering", score("spend", "Fitted value"), all);
      canvas.note(0, "1. Read a table", "300 simulated customers, one to a row.", OWN_DATA);
      canvas.note(
          1,
          "2. Hold rows back",
          "The X-Partitioner runs the loop five times, and holds back another fifth of the rows"
              + " each time.");
      canvas.note(
          2,
          "3. Learn and predict",
          "The Learner is inside the loop, so it finds the subgroups and the form anew without the"
              + " rows that are held back.",
          "<strong>Your data:</strong> choose the columns in the Learner, then the response and"
              + " its prediction in the X-Aggregator and the scorers.");
      canvas.note(
          3,
          "4. Score the right column",
          "<em>Prediction (spend)</em> comes from the covariates alone. Report its R², here about"
              + " 0.55.",
          "<em>Fitted value</em> scores about 0.9, but it used each row's spend to place the row in"
              + " a subgroup. No forecast can do that.");
      canvas.saveTo(FOLDER);
    }
  }

  @Test
  void campaign() throws Exception {
    try (var canvas =
        new Canvas(
            "8 Who responds to a campaign, with rules",
            "Whose spend does a voucher raise, and whom should the next one go to? Execute all nodes, then open the Learner's view.")) {
      var test = canvas.table(at(0, 0), "campaign.csv", Stories.campaign(800, 1));
      var settings =
          explain("spend", "age", "channel", "income", "region").and(columns("slopes", "voucher"));
      var learner = canvas.node(at(1, 0), LEARNER, "effect of voucher", settings, test);
      learner = canvas.workflow().addPort(learner, "Rules");
      var next =
          canvas.table(at(1, 2), "next-customers.csv", Stories.campaign(60, 2).without("spend"));
      var scored =
          canvas.node(at(2, 2), PREDICTOR, "expected effect", DEFAULTS, out(learner, 0), next);
      canvas.node(
          at(3, 1),
          RULE_ENGINE,
          "apply the rules",
          rulesInto("Segment"),
          out(scored, 0),
          out(learner, 3));
      canvas.note(
          0,
          "1. Read the campaign",
          "800 simulated customers, of whom half got a voucher at random.",
          OWN_DATA);
      canvas.note(
          1,
          "2. Ask whose effect differs",
          "The voucher is under <em>Effects that differ</em>, and what is known of a customer under <em>Covariates</em>.",
          "Here it adds about 25 for online customers up to about 45, and nothing for others. The last output, <em>Rules</em>, says so with intervals.");
      canvas.note(
          2,
          "3. Score the next customers",
          "<em>Expected effect (voucher)</em> is what a voucher should add for each. Their table needs a column <em>voucher</em> too, with either value.",
          "The effect is a cause only if vouchers went out at random.");
      canvas.note(
          3,
          "4. Apply the rules",
          "The Rule Engine (Dictionary) reads the column <em>Rule</em>, and writes each customer's <em>Segment</em>. It needs no model, so the rules can be handed on.",
          "Where no rule holds up, the table of rules and the segments are empty.");
      canvas.saveTo(FOLDER);
    }
  }

  private static Edit randomFolds(int folds) {
    return settings -> {
      settings.addShort("validations", (short) folds);
      settings.addBoolean("randomSampling", true);
      settings.addBoolean("useRandomSeed", true);
      settings.addLong("randomSeed", 1);
    };
  }

  private static Edit score(String response, String predicted) {
    return settings -> {
      settings.getNodeSettings("reference").addString("columnName", response);
      settings.getNodeSettings("predicted").addString("columnName", predicted);
    };
  }
}
