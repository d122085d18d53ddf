package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The trials of one case. */
record Tally(List<Trial> trials) {
  static Tally of(Case row, Plan plan) {
    return new Tally(plan.repeat(row.series(), row.samples(), seed -> Trial.of(row, seed)));
  }

  double share(Predicate<Trial> condition) {
    return (double) trials.stream().filter(condition).count() / trials.size();
  }

  double rand() {
    return Spread.of(trials, Trial::rand).mean();
  }

  double bestRand() {
    return Spread.of(trials, Trial::bestRand).mean();
  }

  /** How often each K was found, and the first seeds that failed. */
  String details(Predicate<Trial> success) {
    var counts =
        trials.stream()
            .collect(Collectors.groupingBy(Trial::groups, TreeMap::new, Collectors.counting()));
    List<Long> failed = trials.stream().filter(success.negate()).map(Trial::seed).limit(4).toList();
    return "  K " + counts + (failed.isEmpty() ? "" : ", failing seeds " + failed);
  }
}
