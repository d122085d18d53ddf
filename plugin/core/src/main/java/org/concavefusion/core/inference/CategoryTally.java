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
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.concavefusion.core.design.TableLimits;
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
  private final long[] sizes;
  private final Map<String, long[]> counts = new HashMap<>();
  private boolean freeText;

  CategoryTally(int column, int groups, boolean flag, boolean namedAsSubgroup) {
    this.column = column;
    this.flag = flag;
    this.namedAsSubgroup = namedAsSubgroup;
    sizes = new long[groups];
  }

  @Override
  public void add(Row row, int group) {
    if (freeText || group == NO_GROUP) {
      return;
    }
    String category = flag ? Boolean.toString(row.flag(column)) : row.text(column).strip();
    if (category.isEmpty()) {
      return;
    }
    long[] byGroup = counts.get(category);
    if (byGroup == null) {
      if (counts.size() == MOST_CATEGORIES || category.length() > TableLimits.CATEGORY_LENGTH) {
        freeText = true;
        counts.clear();
        return;
      }
      byGroup = new long[sizes.length];
      counts.put(category, byGroup);
    }
    byGroup[group]++;
    sizes[group]++;
  }

  @Override
  public Optional<Omission> omission() {
    long once = counts.values().stream().filter(byGroup -> sum(byGroup) == 1).count();
    if (freeText || (once > FEW_RARE && once > sum(sizes) / 3)) {
      return Optional.of(Omission.IDENTIFIER);
    }
    if (namedAsSubgroup && counts.keySet().stream().allMatch(OwnOutput::isGroupName)) {
      return Optional.of(Omission.OWN_OUTPUT);
    }
    boolean comparable = counts.size() > 1 && present().length > 1 && sum(sizes) > 3;
    return comparable ? Optional.empty() : Optional.of(Omission.NO_VARIATION);
  }

  private static long sum(long[] values) {
    return Arrays.stream(values).sum();
  }

  private long[] present() {
    return Arrays.stream(sizes).filter(size -> size > 0).toArray();
  }

  /** A category's part of chi-square, per row. */
  private double trace(long[] byGroup) {
    double share = (double) sum(byGroup) / sum(sizes);
    double squares = 0;
    for (int group = 0; group < sizes.length; group++) {
      double expected = share * sizes[group];
      squares += expected > 0 ? Math.pow(byGroup[group] - expected, 2) / expected : 0;
    }
    return squares / sum(sizes);
  }

  @Override
  public Summary summary() {
    // Of two categories neither tells more; the later name is the "true" or the "yes".
    Map<String, long[]> byName =
        new TreeMap<>(
            counts.size() == 2
                ? Comparator.<String>reverseOrder()
                : Comparator.<String>naturalOrder());
    byName.putAll(counts);
    long rows = sum(sizes);
    Map<String, Long> telling = new HashMap<>();
    byName.forEach(
        (name, byGroup) ->
            telling.put(name, Math.round(1e9 * trace(byGroup) * rows / (rows - sum(byGroup)))));
    List<String> names = new ArrayList<>(byName.keySet());
    names.sort(Comparator.comparingLong(name -> -telling.get(name)));
    double trace = byName.values().stream().mapToDouble(this::trace).sum();
    long[] totals = byName.values().stream().mapToLong(CategoryTally::sum).toArray();
    return new Summary(
        Tally.effectSize(trace, names.size() - 1, present().length, rows),
        pValue(trace * rows, totals, present()),
        Arrays.stream(sizes).boxed().toList(),
        lines(names));
  }

  private List<Profile.Line> lines(List<String> names) {
    int shown = names.size() > MOST_SHOWN ? MOST_SHOWN - 1 : names.size();
    List<Profile.Line> lines = new ArrayList<>();
    long[] others = sizes.clone();
    for (String name : names.subList(0, shown)) {
      long[] byGroup = counts.get(name);
      lines.add(line(name, byGroup));
      Arrays.setAll(others, group -> others[group] - byGroup[group]);
    }
    if (shown < names.size()) {
      lines.add(line("(" + Words.count(names.size() - shown, "other") + ")", others));
    }
    return lines;
  }

  private Profile.Line line(String name, long[] byGroup) {
    List<OptionalDouble> shares = new ArrayList<>();
    for (int group = 0; group < sizes.length; group++) {
      shares.add(
          sizes[group] > 0
              ? OptionalDouble.of((double) byGroup[group] / sizes[group])
              : OptionalDouble.empty());
    }
    return new Profile.Line(
        Optional.of(name),
        (double) sum(byGroup) / sum(sizes),
        shares,
        Collections.nCopies(sizes.length, OptionalDouble.empty()));
  }

  /**
   * From the gamma distribution with chi-square's exact mean and variance under shuffling (Haldane
   * and Dawson). For full tables that is the usual test; rare categories in small groups widen it.
   */
  private static double pValue(double chiSquare, long[] categories, long[] groups) {
    double rows = (double) sum(groups);
    double mean = (categories.length - 1) * (groups.length - 1) * rows / (rows - 1);
    double variance =
        2 * rows / (rows - 3) * evenness(categories, rows) * evenness(groups, rows)
            + rows * rows / (rows - 1) * unevenness(categories, rows) * unevenness(groups, rows);
    return variance > 1e-9
        ? GammaDistribution.of(mean * mean / variance, variance / mean)
            .survivalProbability(chiSquare)
        : 1;
  }

  private static double unevenness(long[] totals, double rows) {
    double reciprocals = Arrays.stream(totals).mapToDouble(total -> 1.0 / total).sum();
    return (rows * reciprocals - Math.pow(totals.length, 2)) / (rows - 2);
  }

  private static double evenness(long[] totals, double rows) {
    return (totals.length - 1) * (rows - totals.length) / (rows - 1) - unevenness(totals, rows);
  }
}
