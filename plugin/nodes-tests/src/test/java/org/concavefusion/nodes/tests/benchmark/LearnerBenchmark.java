package org.concavefusion.nodes.tests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.nodes.tests.nodes.InputTable;
import org.concavefusion.nodes.tests.nodes.NodeTest;
import org.concavefusion.nodes.tests.nodes.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/**
 * The Learner on a million rows beside the core alone and one read and write of the table, and how
 * fast it stops. It asserts nothing about time, and runs only when it is named.
 */
class LearnerBenchmark extends NodeTest {
  private static final int ROWS = 1_000_000;
  private static final int ROUNDS = 3;
  private static final String[] COVARIATES = {"x1", "x2", "x3", "x4", "x5"};

  private final Sample sample = Scenario.twoGroups(1).withCovariates(5).draw(ROWS, 1);

  /** In seconds. The processor's time is that of all threads, and suffers less from other load. */
  private record Time(double elapsed, double processor) {}

  private record Round(Time core, Time read, Time write, Time node) {}

  private interface Work {
    void run() throws Exception;
  }

  @ParameterizedTest
  @ValueSource(strings = {"CacheSmallInMemory", "CacheOnDisc"})
  void againstTheCore(String memoryPolicy) throws Exception {
    var source = source(InputTable.of(sample).text("note", row -> "customer " + row));
    var learner = learner(source, COVARIATES);
    for (var node : List.of(source, learner)) {
      NodeSettings settings = new NodeSettings("node");
      workflow.manager().saveNodeSettings(node.getID(), settings);
      settings
          .addNodeSettings("internal_node_subsettings")
          .addString("memory_policy", memoryPolicy);
      workflow.manager().loadNodeSettings(node.getID(), settings);
    }
    workflow.execute();
    Job job = Job.of(Monitor.SILENT, Runtime.getRuntime().availableProcessors());

    BufferedDataTable table = workflow.outputTable(source, 0);
    List<DataRow> rows = new ArrayList<>();
    table.forEach(rows::add);
    List<Round> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      workflow.manager().resetAndConfigureNode(learner.getID());
      rounds.add(
          new Round(
              time(() -> Learner.fit(sample.table(), sample.settings().build(), job)),
              time(() -> table.forEach(row -> {})),
              time(() -> write(table.getSpec(), rows, source)),
              time(workflow::execute)));
    }
    assertThat(model(learner).solution().groups()).hasSize(2);
    Figures.report(
        memoryPolicy,
        "%n  elapsed: %s%n  processor: %s",
        compare(rounds, Time::elapsed),
        compare(rounds, Time::processor));
  }

  private static String compare(List<Round> rounds, ToDoubleFunction<Time> clock) {
    ToDoubleFunction<Function<Round, Time>> median =
        part -> rounds.stream().map(part).mapToDouble(clock).sorted().toArray()[ROUNDS / 2];
    double core = median.applyAsDouble(Round::core);
    double read = median.applyAsDouble(Round::read);
    double write = median.applyAsDouble(Round::write);
    double node = median.applyAsDouble(Round::node);
    return String.format(
        Locale.ROOT,
        "core %.2f s, read %.2f s, write %.2f s, Learner %.2f s = %.2f of (2 core + read + write)",
        core,
        read,
        write,
        node,
        node / (2 * core + read + write));
  }

  @Test
  void timeToStop() throws Exception {
    var learner = learner(source(InputTable.of(sample)), COVARIATES);
    workflow.execute();
    double slowest = 0;
    for (int tenth = 0; tenth < 10; tenth++) {
      workflow.manager().resetAndConfigureNode(learner.getID());
      Running.start(learner, tenth / 10.0);
      long start = System.nanoTime();
      Running.cancel(learner);
      slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
    }
    Figures.report("Cancel", "the slowest of ten, spread over the run, took %.2f s", slowest);
  }

  private static void write(DataTableSpec spec, List<DataRow> rows, NativeNodeContainer owner) {
    NodeContext.pushContext(owner);
    try {
      ExecutionContext context = owner.createExecutionContext();
      BufferedDataContainer container = context.createDataContainer(spec);
      rows.forEach(container::addRowToTable);
      container.close();
      context.clearTable(container.getTable());
    } finally {
      NodeContext.removeLastContext();
    }
  }

  private static Time time(Work work) throws Exception {
    System.gc();
    long processor = processorNanos();
    long start = System.nanoTime();
    work.run();
    return new Time((System.nanoTime() - start) / 1e9, (processorNanos() - processor) / 1e9);
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
