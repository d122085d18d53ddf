package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.util.ThreadPool;

/** Each node here is given many minutes of work. */
class CancelTest extends NodeTest {
  private NativeNodeContainer endlessLearner() throws Exception {
    var learner = learner(source(InputTable.of(InputTable.twoClearGroups(2500))), "x1", "x2");
    set(learner, "solver", "EXACT", "tolerance", 1e-300, "steps", 500, "maxIterations", 10_000_000);
    return learner;
  }

  private static List<String> solvingThreads() {
    return Running.threadsIn("org.concavefusion.core.admm");
  }

  @Test
  void theLearnerStopsAndCanRunAgain() throws Exception {
    var learner = endlessLearner();
    Running.start(learner, 0);
    Running.await(() -> !solvingThreads().isEmpty());
    Running.cancel(learner);
    assertThat(workflow.message(learner)).isEqualTo("Execution canceled");

    set(learner, "solver", "AUTO", "tolerance", 1e-4, "steps", 30, "maxIterations", 2000);
    workflow.execute();
    assertThat(model(learner).solution().groups()).hasSize(2);
  }

  @Test
  void theGroupTestStops() throws Exception {
    var source = source(InputTable.of(InputTable.twoClearGroups(2000)));
    var test = groupTest(learner(source, "x1", "x2"), source);
    set(test, "resamples", 100_000);
    Running.start(test, 0);
    Running.cancel(test);
    assertThat(workflow.message(test)).isEqualTo("Execution canceled");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void threadsComeFromKnimesPoolAndKeepToItsLimit(int limit) throws Exception {
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int before = pool.getMaxThreads();
    int expected = Math.min(limit, Runtime.getRuntime().availableProcessors());
    pool.setMaxThreads(limit);
    var learner = endlessLearner();
    try {
      Running.start(learner, 0);
      Running.await(() -> solvingThreads().size() >= expected);
      for (int look = 0; look < 20; look++) {
        assertThat(solvingThreads())
            .hasSizeLessThanOrEqualTo(limit)
            .allMatch(name -> name.startsWith("KNIME-Worker"));
      }
    } finally {
      Running.cancel(learner);
      pool.setMaxThreads(before);
    }
  }
}
