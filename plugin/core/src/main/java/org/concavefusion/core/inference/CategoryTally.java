package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.concavefusion.core.design.TableLimits;
import org.concavefusion.core.inference.Tally.Omission;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Row;

/** A text or true/false column's shares in each subgroup, compared by Pearson's chi-square. */
final class CategoryTally implements Tally {
  private static final int MOST_CATEGORIES = 1000;

  /** The other categories count in the test one by one, but are shown as one. */
  private static final int MOST_SHOWN = 12;

  /** With more values seen once than this, in over a third of the rows, a column is no grouping. */
  private static final int FEW_RARE = 5;

  private final int column;
  private final boolean flag;
  private final boolean namedAsSubgroup;
  private final Weight[] weights;
  private final double[] sizes;
  private final Map<String, double[]> counts = new HashMap<>();
  private final Map<String, Boolean> seenOnce = new HashMap<>();
  private boolean freeText;

  CategoryTally(int column, int groups, boolean flag, boolean namedAsSubgroup, boolean sampling) {
    this.column = column;
    this.flag = flag;
    this.namedAsSubgroup = namedAsSubgroup;
    sizes = new double[groups];
    weights = new Weight[groups];
    Arrays.setAll(weights, group -> new Weight(sampling));
  }

  @Override
  public void add(Row row, int group, double weight) {
    if (freeText || group == NO_GROUP) {
      return;
    }
    String category = flag ? Boolean.toString(row.flag(column)) : row.text(column).strip();
    if (category.isEmpty()) {
      return;
    }
    double[] byGroup = counts.get(category);
    if (byGroup == null) {
      if (counts.size() == MOST_CATEGORIES || category.length() > TableLimits.CATEGORY_LENGTH) {
        freeText = true;
        counts.clear();
        return;
      }
      byGroup = new double[sizes.length];
      counts.put(category, byGroup);
    }
    long before = weights[group].rows();
    byGroup[group] += weight;
    sizes[group] += weight;
    weights[group].add(weight);
    seenOnce.merge(category, weights[group].rows() == before + 1, (earlier, now) -> false);
  }

  @Override
  public Optional<Omission> omission() {
    long once = seenOnce.values().stream().filter(Boolean::booleanValue).count();
    if (freeText
        || (once > FEW_RARE && once > Arrays.stream(weights).mapToLong(Weight::rows).sum() / 3)) {
      return Optional.of(Omission.IDENTIFIER);
    }
    if (namedAsSubgroup && counts.keySet().stream().allMatch(OwnOutput::isGroupName)) {
      return Optional.of(Omission.OWN_OUTPUT);
    }
    boolean comparable = counts.size() > 1 && present().length > 1 && sum(worth(sizes)) > 3;
    return comparable ? Optional.empty() : Optional.of(Omission.NO_VARIATION);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private double[] present() {
    return Arrays.stream(worth(sizes)).filter(size -> size > 0).toArray();
  }

  /** Weights by group, as the rows that they are worth in a test. */
  private double[] worth(double[] byGroup) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(group -> byGroup[group] * weights[group].discount())
        .toArray();
  }

  /** A category's part of chi-square, per row. */
  private double trace(double[] weighted) {
    double[] byGroup = worth(weighted);
    double[] all = worth(sizes);
    double share = sum(byGroup) / sum(all);
    double squares = 0;
    for (int group = 0; group < sizes.length; group++) {
      double expected = share * all[group];
      squares += expected > 0 ? Math.pow(byGroup[group] - expected, 2) / expected : 0;
    }
    return squares / sum(all);
  }

  @Override
  public Summary summary() {
    // Of two categories neither tells more; the later name is the "true" or the "yes".
    Map<String, double[]> byName =
        new TreeMap<>(
            counts.size() == 2
                ? Comparator.<String>reverseOrder()
                : Comparator.<String>naturalOrder());
    byName.putAll(counts);
    long rows = Math.round(sum(worth(sizes)));
    Map<String, Long> telling = new HashMap<>();
    byName.forEach(
        (name, byGroup) ->
            telling.put(
                name, Math.round(1e9 * trace(byGroup) * rows / (rows - sum(worth(byGroup))))));
    List<String> names = new ArrayList<>(byName.keySet());
    names.sort(Comparator.comparingLong(name -> -telling.get(name)));
    double trace = byName.values().stream().mapToDouble(this::trace).sum();
    double[] totals =
        byName.values().stream().map(this::worth).mapToDouble(CategoryTally::sum).toArray();
    return new Summary(
        Tally.effectSize(trace, names.size() - 1, present().length, rows),
        pValue(trace * rows, totals, present()),
        Arrays.stream(weights).map(Weight::rows).toList(),
        lines(names));
  }

  private List<Profile.Line> lines(List<String> names) {
    int shown = names.size() > MOST_SHOWN ? MOST_SHOWN - 1 : names.size();
    List<Profile.Line> lines = new ArrayList<>();
    double[] others = sizes.clone();
    for (String name : names.subList(0, shown)) {
      double[] byGroup = counts.get(name);
      lines.add(line(name, byGroup));
      Arrays.setAll(others, group -> others[group] - byGroup[group]);
    }
    if (shown < names.size()) {
      lines.add(line("(" + Words.count(names.size() - shown, "other") + ")", others));
    }
    return lines;
  }

  private Profile.Line line(String name, double[] byGroup) {
    List<OptionalDouble> shares = new ArrayList<>();
    for (int group = 0; group < sizes.length; group++) {
      shares.add(
          sizes[group] > 0
              ? OptionalDouble.of(byGroup[group] / sizes[group])
              : OptionalDouble.empty());
    }
    return new Profile.Line(
        Optional.of(name),
        sum(byGroup) / sum(sizes),
        shares,
        Collections.nCopies(sizes.length, OptionalDouble.empty()));
  }

  /**
   * From the gamma distribution with chi-square's exact mean and variance under shuffling (Haldane
   * and Dawson). For full tables that is the usual test; rare categories in small groups widen it.
   */
  private static double pValue(double chiSquare, double[] categories, double[] groups) {
    double rows = sum(groups);
    double mean = (categories.length - 1) * (groups.length - 1) * rows / (rows - 1);
    double variance =
        2 * rows / (rows - 3) * evenness(categories, rows) * evenness(groups, rows)
            + rows * rows / (rows - 1) * unevenness(categories, rows) * unevenness(groups, rows);
    return variance > 1e-9
        ? GammaDistribution.of(mean * mean / variance, variance / mean)
            .survivalProbability(chiSquare)
        : 1;
  }

  private static double unevenness(double[] totals, double rows) {
    double reciprocals = Arrays.stream(totals).map(total -> 1.0 / total).sum();
    return (rows * reciprocals - Math.pow(totals.length, 2)) / (rows - 2);
  }

  private static double evenness(double[] totals, double rows) {
    return (totals.length - 1) * (rows - totals.length) / (rows - 1) - unevenness(totals, rows);
  }
}
