package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Region;

/** An effect that is a sum: a line or curve in each number that changes it, a step for others. */
final class Smooth {
  private static final int MOST_COLUMNS = 5;

  private Smooth() {}

  /**
   * Adds the best column, and each further one that is significant at the level. It is empty unless
   * one of them is a number with several values.
   */
  static Optional<Pattern> grow(Background background, double level) {
    int[] rows = IntStream.range(0, background.cases.size()).toArray();
    Pattern pattern = Pattern.ONE;
    List<Known> used = new ArrayList<>();
    while (used.size() < MOST_COLUMNS) {
      Optional<Scan> next =
          Scan.of(background, rows, background.fit(pattern).residuals()).stream()
              .filter(scan -> !used.contains(scan.column()))
              .filter(
                  scan ->
                      used.isEmpty() || scan.logP() < Math.log(level / background.known().size()))
              .min(Comparator.comparingDouble(Scan::logP));
      List<Pattern> wider = next.isEmpty() ? List.of() : widened(background, pattern, next.get());
      int best = background.best(wider);
      if (best < 0) {
        break;
      }
      pattern = wider.get(best);
      used.add(next.get().column());
    }
    return used.stream().anyMatch(Known::gradual) ? Optional.of(pattern) : Optional.empty();
  }

  private static List<Pattern> widened(Background background, Pattern pattern, Scan scan) {
    Known column = scan.column();
    Stream<List<Addend>> additions =
        column.gradual()
            ? Shapes.BENDS.stream()
                .map(bends -> Shapes.spline(background.cases, column.term(), bends))
            : Stream.of(
                scan.parts().stream()
                    .skip(1)
                    .map(one -> Addend.of(Region.of(List.of(one))))
                    .toList());
    return additions
        .filter(added -> !added.isEmpty())
        .map(
            added ->
                new Pattern(
                    Stream.concat(pattern.effect().stream(), added.stream()).toList(),
                    Stream.concat(pattern.main().stream(), added.stream()).toList(),
                    pattern.charge()
                        + Pattern.choice(background.known().size())
                        + Pattern.COEFFICIENT * added.size()))
        .toList();
  }
}
