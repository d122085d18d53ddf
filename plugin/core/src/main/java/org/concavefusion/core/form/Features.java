package org.concavefusion.core.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Extent;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;

/** The features that a search may use, each made once and when first needed. */
public final class Features {
  private final Design sample;
  private final List<Equation.Span> spans = new ArrayList<>();
  private final Map<Basis, Feature> made = new ConcurrentHashMap<>();
  private final List<Feature> centred = new ArrayList<>();
  private final List<Basis> bounded = new ArrayList<>();
  private final Map<Integer, Curves> curves = new ConcurrentHashMap<>();

  /** Takes the table, and the sample that centres and scales the features. */
  Features(Design table, Design sample, Job job) {
    this.sample = sample;
    spans.addAll(job.map(table.terms(), term -> span(table.column(term))));
    for (int term = 0; term < sample.terms(); term++) {
      job.checkCancelled();
      centred.add(of(Basis.of(Basis.Kind.STRAIGHT, term)));
      // A spread is an exponential, which must not follow a covariate to its extremes.
      Feature feature = centred.get(term);
      double low = Math.max(spans.get(term).low(), feature.centre() - 3 * feature.unit());
      double high = Math.min(spans.get(term).high(), feature.centre() + 3 * feature.unit());
      bounded.add(Basis.of(Basis.Kind.BOUNDED, term, low, high));
      made.put(bounded.get(term), new Feature(bounded.get(term), feature.centre(), feature.unit()));
    }
  }

  /** The same features, with the curves of more rows. */
  Features(Features other, Design more) {
    sample = more;
    spans.addAll(other.spans);
    made.putAll(other.made);
    centred.addAll(other.centred);
    bounded.addAll(other.bounded);
  }

  static Equation.Span span(double[] values) {
    Extent extent = Extent.of(values);
    double low = extent.low();
    double high = extent.high();
    int row = 0;
    while (row < values.length && (values[row] == low || values[row] == high)) {
      row++;
    }
    return new Equation.Span(low, high, row == values.length);
  }

  /** The feature of a basis. */
  public Feature of(Basis basis) {
    return made.computeIfAbsent(basis, absent -> Feature.of(absent, sample));
  }

  /** A term, centred. */
  public Feature centred(int term) {
    return centred.get(term);
  }

  /** A term as the spread may follow it. */
  Feature bounded(int term) {
    return of(bounded.get(term));
  }

  /** The straight part of a one-group fit, as the spread may follow it. */
  Feature mean(Mixture line) {
    List<Double> weights = new ArrayList<>();
    for (Feature feature : centred) {
      weights.add(line.coefficient(new Slot(Family.LOCATION, feature, false), 0) / feature.unit());
    }
    Feature whole = Feature.of(new Basis(Basis.Kind.STRAIGHT, -1, weights, List.of()), sample);
    List<Double> ends =
        List.of(whole.centre() - 3 * whole.unit(), whole.centre() + 3 * whole.unit());
    return new Feature(
        new Basis(Basis.Kind.BOUNDED, -1, weights, ends), whole.centre(), whole.unit());
  }

  /** The curves that a term's effect may take. */
  Curves curves(int term) {
    return curves.computeIfAbsent(
        term, absent -> new Curves(term, sample.column(term), spans.get(term)));
  }

  /** The range of each term in the whole table. */
  public List<Equation.Span> spans() {
    return spans;
  }
}
