package org.concavefusion.nodes.tests.nodes;

import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.knime.core.data.DataCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Puts KNIME's own judges of a classifier after a node. */
final class Judges {
  private static final String SCORER =
      "org.knime.base.node.mine.scorer.accuracy.AccuracyScorer2NodeFactory";
  private static final String ROC_CURVE = "org.knime.base.node.viz.roc.ROCNodeFactory";

  private Judges() {}

  static NativeNodeContainer scorer(
      TestWorkflow workflow, NativeNodeContainer table, String truth, String prediction)
      throws Exception {
    var scorer = workflow.add(SCORER);
    workflow.connect(table, 0, scorer, 0);
    workflow.configure(
        scorer,
        settings -> {
          settings.addString("first", truth);
          settings.addString("second", prediction);
        });
    return scorer;
  }

  static NativeNodeContainer curve(
      TestWorkflow workflow,
      NativeNodeContainer table,
      String truth,
      DataCell yes,
      String... chances)
      throws Exception {
    var curve = workflow.add(ROC_CURVE);
    workflow.connect(table, 0, curve, 0);
    workflow.configure(
        curve,
        settings -> {
          settings.addString("classColumn", truth);
          settings.addDataCell("positiveClass", yes);
          settings.addStringArray("curves", chances);
        });
    return curve;
  }
}
