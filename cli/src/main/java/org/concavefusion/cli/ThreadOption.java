package org.concavefusion.cli;

import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import picocli.CommandLine.Option;

/** How many cores a command may use. */
final class ThreadOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 900,
      description = "The most threads to use (default: one per core). The result is the same.")
  private Integer threads;

  Job job(Monitor monitor) {
    if (threads != null && threads < 1) {
      throw new InputException("--threads must be 1 or more, but it is " + threads + ".");
    }
    return Job.of(monitor, threads == null ? Runtime.getRuntime().availableProcessors() : threads);
  }
}
