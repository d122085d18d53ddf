package org.concavefusion.core.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.KnownSubjects;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.settings.ResponseKind;

/**
 * Gathers what the report shows while a table's rows pass by, in memory that does not grow with
 * them. Hand it every row, in order, with the prediction that the same model makes for it.
 */
public final class ReportCollector {
  /** A row counts as placed with confidence from this probability up. */
  private static final double CONFIDENT = 0.9;

  private final Model model;
  private final AdjustedBins bins;
  private final PointSample sample;
  private final long[] sizes;
  private final long[] confident;
  private final double[] weights;
  private final Optional<KnownSubjects> subjects;
  private final Optional<SurvivalCurves> survival;
  private long rows;
  private long grouped;

  private ReportCollector(Model model, Optional<KnownSubjects> subjects) {
    this.subjects = subjects;
    this.model = model;
    this.bins = new AdjustedBins(model);
    this.sample = new PointSample(model);
    this.sizes = new long[model.solution().groups().size()];
    this.confident = new long[sizes.length];
    this.weights = new double[sizes.length];
    this.survival =
        Optional.of(new SurvivalCurves(sizes.length))
            .filter(curves -> model.encoding().outcome().kind() == ResponseKind.TIME);
  }

  /** An empty collector for a model's report. */
  public static ReportCollector of(Model model) {
    return of(model, Optional.empty());
  }

  /** The same, with the subjects whose trajectories the report is to draw. */
  public static ReportCollector of(Model model, Optional<KnownSubjects> subjects) {
    return new ReportCollector(model, subjects);
  }

  /** Adds a row that is known by its number, counted from 1. */
  public void add(Prediction prediction) {
    add("", prediction);
  }

  /** Adds a row that is known by a key, under which the report will select it. */
  public void add(String rowKey, Prediction prediction) {
    rows++;
    if (!prediction.usable() || !prediction.hasResponse() || prediction.weight() == 0) {
      return;
    }
    grouped++;
    int group = prediction.group();
    long count = model.settings().frequencies().isPresent() ? (long) prediction.weight() : 1;
    sizes[group] += count;
    weights[group] += prediction.weight();
    if (!prediction.wild() && prediction.probability(group) >= CONFIDENT) {
      confident[group] += count;
    }
    survival.ifPresent(curves -> curves.add(prediction));
    double adjusted = bins.adjust(prediction);
    bins.add(prediction, adjusted);
    sample.offer(rows, rowKey, prediction, adjusted);
  }

  /** The report's data; {@code page/report/data.js} describes the fields. */
  public PageData finish() {
    try {
      PageWriter out = new PageWriter();
      sample.write(out);
      double scale =
          model.settings().weights().isPresent()
              ? Arrays.stream(sizes).sum() / Arrays.stream(weights).sum()
              : 1;
      bins.write(out, scale);
      if (survival.isPresent()) {
        survival.get().write(out);
      }
      if (subjects.isPresent()) {
        new Trajectories(model, subjects.get()).write(out);
      }
      new WhoData(model).write(out);
      out.name("tableRows").whole(grouped);
      out.name("confidentFrom").number(CONFIDENT);
      new FitData(model, out)
          .write(sizes, confident, Arrays.stream(weights).map(weight -> scale * weight).toArray());
      return out.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
