package org.concavefusion.core.engine;

import java.util.Optional;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;

/** Sums over independent rows, block by block, and over a large table on all threads. */
final class RowLikelihood implements Observations.Likelihood {
  private final Rows rows;
  private final Form form;
  private final Job job;
  private final Information first;

  RowLikelihood(Rows rows, Form form, Job job) {
    this.rows = rows;
    this.form = form;
    this.job = job;
    first = open();
  }

  private Information open() {
    return new Information(new Block(rows, form, Math.min(Chunks.BLOCK, rows.count())));
  }

  @Override
  public Sums sum(Mixture mixture, Optional<Labels> labels, Observations.Curvature curvature) {
    Chunks.Partial chunk =
        (from, to) -> {
          Information information = from == 0 ? first : open();
          Sums sums = new Sums(form);
          for (int start = from; start < to; start += Chunks.BLOCK) {
            job.checkCancelled();
            information.block().load(mixture, start, to);
            labels.ifPresentOrElse(information.block()::label, information.block()::weigh);
            information.block().applyWeights();
            information.add(curvature, sums);
          }
          return sums.values();
        };
    return new Sums(form, Chunks.sum(rows.count(), job, chunk));
  }
}
