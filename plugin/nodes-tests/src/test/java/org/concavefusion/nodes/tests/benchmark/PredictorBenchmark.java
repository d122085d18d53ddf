package org.concavefusion.nodes.tests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.nodes.tests.nodes.InputTable;
import org.concavefusion.nodes.tests.nodes.NodeTest;
import org.concavefusion.nodes.tests.nodes.Streams;
import org.junit.jupiter.api.Test;

/** The memory that the Predictor holds while rows stream through. It runs only when it is named. */
class PredictorBenchmark extends NodeTest {
  private static final int EARLY = 100_000;
  private static final int ROWS = 10_000_000;

  @Test
  void memoryWhileStreaming() throws Exception {
    var source = source(InputTable.of(InputTable.twoClearGroups(200)));
    var learner = learner(source, "x1", "x2");
    var predictor = add(PREDICTOR, learner, source);
    workflow.execute();
    var table =
        InputTable.of(ROWS)
            .numbers("y", row -> 3 * Math.sin(row))
            .numbers("x1", row -> Math.cos(row))
            .numbers("x2", row -> row % 5 - 2.0);

    long[] pushed = {0};
    List<Double> megabytes = new ArrayList<>();
    Streams.run(
        predictor,
        workflow.output(learner, 0),
        table.spec(),
        table.rows().iterator(),
        row -> {
          if (++pushed[0] == EARLY || pushed[0] == ROWS) {
            var memory = ManagementFactory.getMemoryMXBean();
            memory.gc();
            megabytes.add(memory.getHeapMemoryUsage().getUsed() / 1e6);
          }
        });
    assertThat(pushed[0]).isEqualTo(ROWS);
    Figures.report(
        "Predictor",
        "KNIME's live heap is %.1f MB after %,d rows and %.1f MB after %,d",
        megabytes.get(0),
        EARLY,
        megabytes.get(1),
        ROWS);
  }
}
