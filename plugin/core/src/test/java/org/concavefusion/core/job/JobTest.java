package org.concavefusion.core.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JobTest {
  private static final class Recorder implements Monitor {
    final List<Double> fractions = new ArrayList<>();
    volatile boolean cancelled;

    @Override
    public void progress(double fraction, String activity) {
      fractions.add(fraction);
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }

  @Test
  void nestedTasksKeepTheirOrderAndTheThreadLimit() {
    Job job = Job.of(Monitor.SILENT, 3);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    List<List<Integer>> results =
        job.map(
            20,
            outer ->
                job.map(
                    3,
                    inner -> {
                      most.accumulateAndGet(running.incrementAndGet(), Math::max);
                      Thread.yield();
                      running.decrementAndGet();
                      return 10 * outer + inner;
                    }));
    assertThat(results.get(7)).containsExactly(70, 71, 72);
    assertThat(most.get()).isBetween(1, 3);
  }

  @Test
  void aPoolThatNeverStartsAHelperDoesNotBlock() {
    assertThat(Job.of(Monitor.SILENT, work -> {}, 4).map(3, index -> index))
        .containsExactly(0, 1, 2);
  }

  @Test
  void theFirstFailureIsThrown() {
    assertThatThrownBy(
            () ->
                Job.of(Monitor.SILENT, 2)
                    .map(
                        9,
                        index -> {
                          if (index >= 4) {
                            throw new IllegalStateException("task " + index);
                          }
                          return index;
                        }))
        .hasMessage("task 4");
  }

  @Test
  void partsReportIntoTheirStretchAndQuietOnesNotAtAll() {
    Recorder recorder = new Recorder();
    Job job = Job.of(recorder, 1);
    job.part(0.5, 1).part(0, 0.5).progress(0.5, "");
    job.quiet().part(0, 0.5).progress(0.5, "");
    assertThat(recorder.fractions).containsExactly(0.625);
  }

  @Test
  void cancelStopsTheRemainingTasks() {
    Recorder recorder = new Recorder();
    AtomicInteger done = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Job.of(recorder, 1)
                    .map(
                        9,
                        index -> {
                          recorder.cancelled = true;
                          return done.incrementAndGet();
                        }))
        .isInstanceOf(CancelledException.class);
    assertThat(done).hasValue(1);
  }
}
