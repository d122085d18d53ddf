package org.concavefusion.nodes.node;

import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** Gives the core a node's progress bar, its cancel button and KNIME's threads. */
public final class NodeMonitor implements Monitor {
  private final ExecutionMonitor monitor;

  private NodeMonitor(ExecutionMonitor monitor) {
    this.monitor = monitor;
  }

  /** A job whose helpers come from KNIME's own pool, and so count against its limit. */
  @SuppressWarnings("FutureReturnValueIgnored") // The job collects its helpers' failures itself.
  public static Job job(ExecutionMonitor monitor) {
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int threads = Math.min(pool.getMaxThreads(), Runtime.getRuntime().availableProcessors());
    return Job.of(new NodeMonitor(monitor), pool::enqueue, threads);
  }

  @Override
  public void progress(double fraction, String activity) {
    monitor.setProgress(fraction, activity);
  }

  @Override
  public boolean isCancelled() {
    try {
      monitor.checkCanceled();
      return false;
    } catch (CanceledExecutionException e) {
      return true;
    }
  }
}
