package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Variation;

/** The effect along each column that it varies with, averaged over the other columns. */
final class Profiles {
  private static final int POINTS = 40;

  /** The other columns are averaged over about so many rows. */
  private static final int ROWS = 300;

  /** A plot leaves out this share of the rows at each end. */
  private static final double ENDS = 0.01;

  private Profiles() {}

  static List<Variation.Profile> of(Cases cases, Variation variation) {
    Encoding encoding = cases.encoding();
    return variation.effect().stream()
        .flatMap(addend -> addend.terms())
        .map(term -> encoding.terms().get(term).covariate())
        .distinct()
        .map(covariate -> along(cases, variation, covariate))
        .toList();
  }

  private static Variation.Profile along(Cases cases, Variation variation, int covariate) {
    Encoding encoding = cases.encoding();
    List<Integer> terms = Known.termsOf(encoding, covariate);
    List<String> levels = encoding.covariates().get(covariate).levels();
    List<Double> places =
        levels.isEmpty()
            ? places(cases, variation, terms.get(0))
            : IntStream.range(0, levels.size()).asDoubleStream().boxed().toList();
    List<Estimate> effects = new ArrayList<>();
    int stride = Math.max(1, cases.size() / ROWS);
    for (double place : places) {
      double[] columns = new double[variation.effect().size()];
      double total = 0;
      for (int row = 0; row < cases.size(); row += stride) {
        double[] moved = cases.terms(row).clone();
        for (int term : terms) {
          Optional<String> level = encoding.terms().get(term).level();
          moved[term] =
              level.map(one -> one.equals(levels.get((int) place)) ? 1.0 : 0).orElse(place);
        }
        double weight = cases.weights()[row];
        total += weight;
        for (int at = 0; at < columns.length; at++) {
          columns[at] += (variation.effect().get(at).column(moved) - columns[at]) * weight / total;
        }
      }
      effects.add(variation.combined(columns));
    }
    return new Variation.Profile(covariate, places, effects);
  }

  /** All values where they are few; else even steps, and both sides of each cut. */
  private static List<Double> places(Cases cases, Variation variation, int term) {
    double[] sorted = Quantiles.sorted(cases.column(terms -> terms[term]));
    TreeSet<Double> places = new TreeSet<>();
    if (Quantiles.distinct(sorted) <= POINTS) {
      for (double value : sorted) {
        places.add(value);
      }
      return List.copyOf(places);
    }
    double low = Quantiles.at(sorted, ENDS);
    double high = Quantiles.at(sorted, 1 - ENDS);
    int steps = variation.kind() == Variation.Kind.RULE ? 1 : POINTS;
    for (int step = 0; step <= steps; step++) {
      places.add(low + (high - low) * step / steps);
    }
    variation.effect().stream()
        .flatMap(addend -> addend.where().conditions())
        .filter(condition -> condition.terms().contains(term))
        .flatMap(one -> Stream.concat(Stream.of(one.cut()), one.plausible().stream()))
        .forEach(cut -> places.addAll(List.of(cut, Math.nextUp(cut))));
    return List.copyOf(places);
  }
}
