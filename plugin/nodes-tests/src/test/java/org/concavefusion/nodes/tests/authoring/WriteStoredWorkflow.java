package org.concavefusion.nodes.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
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
import static org.concavefusion.nodes.tests.harness.Nodes.optional;
import static org.concavefusion.nodes.tests.harness.Nodes.subject;
import static org.concavefusion.nodes.tests.harness.Nodes.text;

import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.tests.authoring.Canvas.Output;
import org.concavefusion.nodes.tests.harness.TestWorkflow.Edit;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeContainer;

/**
 * Has KNIME write the executed workflow of this version. Those of other versions stay. The tests
 * that read them rely on the trial being the second table, and on each response being its last
 * column.
 */
class WriteStoredWorkflow {
  private Canvas canvas;
  private int row;

  /** A table, its Learner, and what the Learner puts out as its model. */
  private record Learned(Output table, NodeContainer learner, int row) {
    Output model() {
      return out(learner, 0);
    }
  }

  @Test
  void everyKindOfModel() throws Exception {
    String version = Platform.getBundle("org.concavefusion.nodes").getVersion().toString();
    String description = "As version " + version + " saves it. Every later version must open it.";
    try (var opened = new Canvas("Executed " + version, description)) {
      canvas = opened;
      measurements();
      weightsAndRules();
      otherResponses();
      canvas.saveTo("stored");
    }
  }

  private void measurements() throws Exception {
    inspect(learn("customers", Stories.customers(120, 1), explain("spend", "income", "visits")));
    var byTreatment = explain("improvement", "severity").and(columns("slopes", "treated"));
    learn("trial", Stories.patients(200, 1), byTreatment);

    var curved =
        learn(
            "shoppers",
            Stories.shoppers(200, 1),
            explain("spend", "age", "visits"),
            "Candidates",
            "Parts of the model");
    assertThat(equation(curved).logScale()).isTrue();
    assertThat(equation(curved).curvedTerms()).isNotEmpty();

    var byStore = explain("units").and(columns("slopes", "price")).and(subject("store"));
    var stores = learn("sales", Stories.stores(24, 1), byStore, "Subjects");
    assertThat(model(stores).solution().subjects()).isPresent();
    inspect(stores);
  }

  private void weightsAndRules() throws Exception {
    var settings =
        explain("spend", "income")
            .and(columns("membership", "home"))
            .and(optional("weights", "weight"));
    Model survey = model(learn("survey", Stories.survey(120, 1), settings, "Rules"));
    assertThat(survey.solution().membershipFollowsCovariates()).isTrue();
    assertThat(survey.rules().rules()).isNotEmpty();
  }

  private void otherResponses() throws Exception {
    var byVoucher = explain("bought", "channel").and(columns("slopes", "voucher"));
    var purchases = learn("purchases", Stories.purchases(300, 1), byVoucher, "Rules");
    assertThat(equation(purchases).kind()).isEqualTo(ResponseKind.YES_NO);
    assertThat(model(purchases).variations().any()).isTrue();
    assertThat(model(purchases).rules().rules()).isNotEmpty();

    var counted =
        explain("claims", "mileage")
            .and(text("family", "COUNT"))
            .and(optional("exposure", "years"))
            .and(optional("frequencies", "fleets"));
    var fleets = learn("fleets", Stories.fleets(100, 1), counted);
    assertThat(model(fleets).solution().groups()).hasSize(2);

    var timed =
        explain("months", "built").and(text("family", "TIME")).and(optional("event", "failed"));
    Model machines = model(learn("machines", Stories.machines(120, 1), timed));
    assertThat(machines.solution().groups()).hasSize(2);
    assertThat(machines.encoding().covariates())
        .map(Covariate::dates)
        .allMatch(it -> it.isPresent());
  }

  /**
   * Adds and executes a row of CSV Reader, Learner with the named optional ports, and Predictor.
   */
  private Learned learn(String name, Csv csv, Edit settings, String... ports) throws Exception {
    Output table = canvas.table(at(0, row), name + ".csv", csv);
    NodeContainer learner = canvas.node(at(1, row), LEARNER, "", settings, table);
    for (String port : ports) {
      learner = canvas.workflow().addPort(learner, port);
    }
    Learned learned = new Learned(table, learner, row++);
    canvas.node(at(2, learned.row()), PREDICTOR, "", DEFAULTS, learned.model(), table);
    canvas.workflow().execute();
    return learned;
  }

  /** Adds the other two nodes. What they save has one form for all models, and is large. */
  private void inspect(Learned learned) throws Exception {
    var viewer = canvas.node(at(3, learned.row()), PATH_VIEWER, "", DEFAULTS, learned.model());
    Edit few = number("resamples", 39);
    canvas.node(at(4, learned.row()), GROUP_TEST, "", few, out(viewer, 0), learned.table());
    canvas.workflow().execute();
  }

  private Model model(Learned learned) {
    return ((ModelPortObject) canvas.workflow().output(learned.learner(), 0)).model();
  }

  private Equation equation(Learned learned) {
    return model(learned).solution().refinement().orElseThrow().equation();
  }
}
