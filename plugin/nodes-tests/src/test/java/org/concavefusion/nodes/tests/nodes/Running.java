package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Starts a node in the background and stops it again. */
public final class Running {
  /** Only keeps a broken test from hanging; the benchmark measures how fast a node stops. */
  private static final long PATIENCE_SECONDS = 30;

  private Running() {}

  /** Returns once the node has reported more than this much progress, with a message. */
  public static void start(NativeNodeContainer node, double progress) throws InterruptedException {
    node.getParent().executeUpToHere(node.getID());
    await(
        () -> {
          var monitor = node.getProgressMonitor();
          return Objects.requireNonNullElse(monitor.getProgress(), 0.0) > progress
              && monitor.getMessage() != null;
        });
  }

  /** Returns once the node is ready to run again and no thread is left in the core. */
  public static void cancel(NativeNodeContainer node) throws InterruptedException {
    assertThat(node.getNodeContainerState().isExecutionInProgress()).isTrue();
    node.getParent().cancelExecution(node);
    await(() -> isReady(node) && threadsIn("org.concavefusion.core").isEmpty());
  }

  /** KNIME resets and configures a cancelled node under this lock, clearing its message midway. */
  private static boolean isReady(NativeNodeContainer node) {
    var lock = node.getParent().lock();
    try (lock) {
      var state = node.getNodeContainerState();
      return state.isConfigured() && !state.isExecutionInProgress();
    }
  }

  /** The names of the threads that are inside a package now. */
  static List<String> threadsIn(String packageName) {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(it -> Arrays.toString(it.getValue()).contains(packageName))
        .map(it -> it.getKey().getName())
        .toList();
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as("still waiting").isLessThan(end);
      Thread.sleep(2);
    }
  }
}
