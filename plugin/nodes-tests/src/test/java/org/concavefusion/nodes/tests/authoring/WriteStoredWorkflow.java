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
import static org.concavefusion.nodes.tests.harness.Nodes.subject;

import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.tests.authoring.Canvas.Output;
import org.concavefusion.nodes.tests.harness.TestWorkflow.Edit;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeContainer;

/** Has KNIME write the executed workflow of this version. Those of other versions stay. */
class WriteStoredWorkflow {
  @Test
  void everyKindOfModel() throws Exception {
    String version = Platform.getBundle("org.concavefusion.nodes").getVersion().toString();
    String description = "As version " + version + " saves it. Every later version must open it.";
    try (var canvas = new Canvas("Executed " + version, description)) {
      var customers = canvas.table(at(0, 0), "customers.csv", Stories.customers(120, 1));
      allFourNodes(canvas, 0, customers, explain("spend", "income", "visits"));
      var trial = canvas.table(at(0, 2), "trial.csv", Stories.patients(200, 1));
      allFourNodes(
          canvas, 2, trial, explain("improvement", "severity").and(columns("slopes", "treated")));
      var shoppers = canvas.table(at(0, 4), "shoppers.csv", Stories.shoppers(200, 1));
      var curved = allFourNodes(canvas, 4, shoppers, explain("spend", "age", "visits"));
      canvas.workflow().addPort(curved, "Candidates");
      canvas.workflow().addPort(curved, "Parts of the model");
      var sales = canvas.table(at(0, 6), "sales.csv", Stories.stores(24, 1));
      var byStore = explain("units").and(columns("slopes", "price")).and(subject("store"));
      canvas.workflow().addPort(allFourNodes(canvas, 6, sales, byStore), "Subjects");
      canvas.workflow().execute();

      var model = ((ModelPortObject) canvas.workflow().output(curved, 0)).model();
      var equation = model.solution().refinement().orElseThrow().equation();
      assertThat(equation.logScale()).isTrue();
      assertThat(equation.curvedTerms()).isNotEmpty();
      canvas.saveTo("stored");
    }
  }

  private static NodeContainer allFourNodes(Canvas canvas, int row, Output table, Edit settings)
      throws Exception {
    var learner = canvas.node(at(1, row), LEARNER, "", settings, table);
    var model = out(canvas.node(at(2, row), PATH_VIEWER, "", DEFAULTS, out(learner, 0)), 0);
    canvas.node(at(3, row), PREDICTOR, "", DEFAULTS, model, table);
    canvas.node(at(3, row + 1), GROUP_TEST, "", number("resamples", 39), model, table);
    return learner;
  }
}
