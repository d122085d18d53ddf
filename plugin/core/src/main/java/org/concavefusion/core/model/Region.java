package org.concavefusion.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.design.Encoding;

/**
 * The rows that a rule picks.
 *
 * @param alternatives a row is picked if it meets all conditions of any one of these
 */
public record Region(List<List<Condition>> alternatives) {
  /** Every row. */
  public static final Region ALL = of(List.of());

  /** Copies the lists. */
  public Region {
    alternatives = alternatives.stream().map(List::copyOf).toList();
  }

  /** The rows that meet all conditions. */
  public static Region of(List<Condition> conditions) {
    return new Region(List.of(conditions));
  }

  /** The rows that fail any of the conditions. */
  public static Region outside(List<Condition> conditions) {
    return new Region(conditions.stream().map(one -> List.of(one.opposite())).toList());
  }

  /** The rows of any of the regions, without the conditions that the union makes needless. */
  public static Region union(List<Region> regions) {
    List<List<Condition>> all = new ArrayList<>();
    regions.forEach(region -> all.addAll(region.alternatives));
    boolean shortened = true;
    while (shortened) {
      shortened = shorten(all);
    }
    return new Region(all);
  }

  private static boolean shorten(List<List<Condition>> all) {
    for (int at = 0; at < all.size(); at++) {
      List<Condition> own = all.get(at);
      List<List<Condition>> others = new ArrayList<>(all);
      others.remove(at);
      if (others.stream().anyMatch(own::containsAll)) {
        all.remove(at);
        return true;
      }
      for (Condition condition : own) {
        List<Condition> rest = own.stream().filter(one -> !one.equals(condition)).toList();
        List<Condition> beside = new ArrayList<>(rest);
        beside.add(condition.opposite());
        if (others.stream().anyMatch(beside::containsAll)) {
          all.set(at, rest);
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it picks a row with these terms. */
  public boolean holds(double[] terms) {
    return holds(terms, -1);
  }

  /** The chance that a row belongs to it, which is neither 0 nor 1 only close to a cut. */
  public double chance(double[] terms) {
    int places = 1;
    for (List<Condition> conditions : alternatives) {
      for (Condition condition : conditions) {
        places = Math.max(places, condition.places(terms));
      }
    }
    double picked = 0;
    for (int place = 0; place < places; place++) {
      picked += holds(terms, place) ? 1 : 0;
    }
    return picked / places;
  }

  private boolean holds(double[] terms, int place) {
    for (List<Condition> conditions : alternatives) {
      int met = 0;
      while (met < conditions.size() && conditions.get(met).holds(terms, place)) {
        met++;
      }
      if (met == conditions.size()) {
        return true;
      }
    }
    return false;
  }

  /** Every condition of every alternative. */
  public Stream<Condition> conditions() {
    return alternatives.stream().flatMap(List::stream);
  }

  /** Whether each condition is about one column of the encoding. */
  public boolean fits(Encoding encoding) {
    int count = encoding.terms().size();
    return conditions().flatMap(one -> one.terms().stream()).allMatch(at -> at >= 0 && at < count)
        && conditions()
            .allMatch(
                one ->
                    one.terms().stream()
                        .allMatch(
                            at -> encoding.terms().get(at).covariate() == one.covariate(encoding)));
  }
}
