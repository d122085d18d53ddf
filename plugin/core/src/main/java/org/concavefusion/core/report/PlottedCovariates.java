package org.concavefusion.core.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.DateScale;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.SlopeChanges.Change;
import org.concavefusion.core.table.ColumnType;

/**
 * The covariates that the response can be plotted against, the most telling first: those whose
 * effect differs, then those whose slope changes sign, then by the size of their effect.
 */
final class PlottedCovariates {
  /** Each one costs a number for every point. */
  private static final int MOST = 30;

  /** A curve is traced at so many even places, and at as many where the points lie. */
  private static final int PLACES = 32;

  private final Encoding encoding;
  private final Lines lines;
  private final List<Candidate> chosen = new ArrayList<>();

  /** The place of each term's covariate among the chosen, or -1. */
  private final int[] placeOfTerm;

  /** The category that each term indicates, or 0 for a term that holds a number. */
  private final int[] levelOfTerm;

  private record Candidate(int covariate, int rank, double reach) {
    boolean before(Candidate other) {
      return rank != other.rank ? rank > other.rank : reach > other.reach;
    }
  }

  PlottedCovariates(Model model) {
    encoding = model.encoding();
    lines = new Lines(model);
    int[] placeOfCovariate = new int[encoding.covariates().size()];
    for (Candidate candidate : candidates(model)) {
      if (candidate != null) {
        int at = chosen.size();
        while (at > 0 && candidate.before(chosen.get(at - 1))) {
          at--;
        }
        chosen.add(at, candidate);
      }
    }
    chosen.subList(Math.min(MOST, chosen.size()), chosen.size()).clear();
    for (int place = 0; place < chosen.size(); place++) {
      placeOfCovariate[chosen.get(place).covariate()] = place + 1;
    }
    placeOfTerm = new int[encoding.terms().size()];
    levelOfTerm = new int[placeOfTerm.length];
    for (int index = 0; index < placeOfTerm.length; index++) {
      Term term = encoding.terms().get(index);
      placeOfTerm[index] = placeOfCovariate[term.covariate()] - 1;
      if (term.level().isPresent()) {
        List<String> levels = encoding.covariates().get(term.covariate()).levels();
        levelOfTerm[index] = levels.indexOf(term.level().get());
      }
    }
  }

  /** Each covariate as its most telling term; null for one whose terms were all left out. */
  private static Candidate[] candidates(Model model) {
    Lines lines = new Lines(model);
    SlopeChanges changes = new SlopeChanges(model);
    Candidate[] best = new Candidate[model.encoding().covariates().size()];
    for (int term = 0; term < model.encoding().terms().size(); term++) {
      int covariate = model.encoding().terms().get(term).covariate();
      int rank = lines.differs(term) ? 2 : changes.change(term) == Change.SIGN ? 1 : 0;
      Candidate candidate = new Candidate(covariate, rank, lines.reach(term));
      if (best[covariate] == null || candidate.before(best[covariate])) {
        best[covariate] = candidate;
      }
    }
    return best;
  }

  int count() {
    return chosen.size();
  }

  /** A row's value of each chosen covariate; for a text covariate, the index of its category. */
  List<Double> values(double[] terms) {
    List<Double> values = new ArrayList<>(Collections.nCopies(chosen.size(), 0.0));
    for (int term = 0; term < placeOfTerm.length; term++) {
      if (placeOfTerm[term] >= 0 && terms[term] != 0) {
        values.set(placeOfTerm[term], levelOfTerm[term] > 0 ? levelOfTerm[term] : terms[term]);
      }
    }
    return values;
  }

  /** A row's terms of one chosen covariate, with all others at their means. */
  double[] alone(int place, double[] terms) {
    double[] alone = new double[terms.length];
    Arrays.setAll(
        alone,
        term -> placeOfTerm[term] == place ? terms[term] : encoding.terms().get(term).mean());
    return alone;
  }

  /** Takes the terms of the rows that are drawn. */
  void write(List<double[]> rows, PageWriter out) throws IOException {
    out.name("covariateCount").whole(encoding.covariates().size());
    out.name("covariates").beginList();
    for (int place = 0; place < chosen.size(); place++) {
      Covariate covariate = encoding.covariates().get(chosen.get(place).covariate());
      boolean flag = covariate.type() == ColumnType.FLAG;
      out.beginObject().name("name").text(covariate.name());
      out.name("levels").texts(flag ? List.of("false", "true") : covariate.levels());
      if (covariate.dates().isPresent()) {
        DateScale dates = covariate.dates().get();
        out.name("dates").beginObject().name("unit").text(dates.unit().name());
        out.name("origin").text(dates.origin().toString()).endObject();
      }
      out.name("terms").beginList();
      for (int term = 0; term < placeOfTerm.length; term++) {
        if (placeOfTerm[term] == place) {
          out.beginObject().name("term").whole(term);
          out.name("level").whole(flag ? 1 : levelOfTerm[term]).endObject();
        }
      }
      out.endList();
      if (lines.bent().isPresent()) {
        writeCurves(place, flag ? 2 : covariate.levels().size(), rows, out);
      }
      out.endObject();
    }
    out.endList();
  }

  private void writeCurves(int place, int levels, List<double[]> rows, PageWriter out)
      throws IOException {
    Surface surface = lines.bent().orElseThrow();
    int first =
        IntStream.range(0, placeOfTerm.length)
            .filter(term -> placeOfTerm[term] == place)
            .findFirst()
            .orElseThrow();
    // With both axes on a log scale, such an effect is a straight line.
    boolean log = lines.logScale() && lines.kind(first) == Basis.Kind.LOG;
    double[] places =
        levels > 0
            ? IntStream.range(0, levels).asDoubleStream().toArray()
            : places(rows.stream().mapToDouble(row -> row[first]).sorted().toArray());
    out.name("log").flag(log).name("curves").beginObject().name("places").beginList();
    for (double value : places) {
      out.number(value);
    }
    out.endList();
    out.name("groups").beginList();
    double[] terms = surface.means();
    for (int group = 0; group < lines.groups(); group++) {
      out.beginList();
      for (double value : places) {
        for (int term = first; term < terms.length; term++) {
          if (placeOfTerm[term] == place) {
            terms[term] = levelOfTerm[term] == 0 ? value : levelOfTerm[term] == value ? 1 : 0;
          }
        }
        out.number(surface.expected(group, terms));
      }
      out.endList();
    }
    out.endList();
    out.endObject();
  }

  private static double[] places(double[] sorted) {
    int last = sorted.length - 1;
    return IntStream.rangeClosed(0, last < 0 ? -1 : PLACES)
        .boxed()
        .flatMapToDouble(
            at ->
                DoubleStream.of(
                    sorted[at * last / PLACES],
                    sorted[0] + (sorted[last] - sorted[0]) * at / PLACES))
        .sorted()
        .distinct()
        .toArray();
  }
}
