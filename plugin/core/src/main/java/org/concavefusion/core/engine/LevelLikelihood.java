package org.concavefusion.core.engine;

import java.util.Optional;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;

/** Sums over subjects with a level of their own, and over a large table on all threads. */
record LevelLikelihood(Subjects subjects, Form form, Job job) implements Observations.Likelihood {
  @Override
  public Sums sum(Mixture mixture, Optional<Labels> labels, Observations.Curvature curvature) {
    Chunks.Partial chunk =
        (from, to) -> {
          LevelSubject subject = new LevelSubject(subjects, mixture);
          LevelInformation information = new LevelInformation(subject, curvature);
          for (int at = from; at < to; at++) {
            job.checkCancelled();
            subject.load(at);
            if (labels.isPresent()) {
              subject.label(labels.get(), at);
            } else {
              subject.weigh();
            }
            information.add();
          }
          return information.sums().values();
        };
    Sums sums = new Sums(form, Chunks.sum(subjects.units(), job, chunk));
    int at = form.place(form.indexOf(Slot.FACTOR, Feature.CONSTANT), 0);
    if (curvature == Observations.Curvature.COMPLETE && mixture.value(at) != 0) {
      // As for normal subjects: without this, a small spread would be thrown far off.
      sums.addCurvature(at, at, Math.abs(sums.score(at) / mixture.value(at)));
    }
    return sums;
  }
}
