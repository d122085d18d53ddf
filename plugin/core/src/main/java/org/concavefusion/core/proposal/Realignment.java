package org.concavefusion.core.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;

/**
 * Moves whole categories up or down by a group. Where the groups' shares differ between categories,
 * a category's effect can be off by a whole gap, which EM cannot cross, and which passes for one
 * more group at the top or the bottom.
 */
final class Realignment {
  /** One group fewer must still hold this share of the rows. */
  private static final double HELD = 0.9;

  private final Ground ground;
  private final int groups;

  /**
   * Each row's rung: 1 for the lowest group and so on, and one more at each end for rows beyond.
   */
  private final int[] rungs;

  /** Takes parallel groups. */
  Realignment(Ground ground, Placement placement) {
    this.ground = ground;
    groups = placement.mixture().groups();
    double[] levels = new double[groups + 2];
    Arrays.setAll(
        levels,
        at ->
            placement.mixture().constant(Family.LOCATION, Math.max(0, Math.min(groups - 1, at - 1)))
                - placement.mixture().constant(Family.LOCATION, 0));
    Arrays.sort(levels, 1, groups + 1);
    levels[0] = 2 * levels[1] - levels[2];
    levels[groups + 1] = 2 * levels[groups] - levels[groups - 1];
    rungs =
        Arrays.stream(placement.residuals(0))
            .mapToInt(
                residual ->
                    (int)
                        IntStream.rangeClosed(0, groups)
                            .filter(at -> residual > (levels[at] + levels[at + 1]) / 2)
                            .count())
            .toArray();
  }

  /** New labels, with as many groups or one fewer, wherever categories would move. */
  List<int[]> labels() {
    List<int[]> labels = new ArrayList<>();
    Design design = ground.recorded();
    for (int column = 0; column < design.encoding().covariates().size(); column++) {
      int covariate = column;
      int[] terms =
          IntStream.range(0, design.encoding().effects())
              .filter(term -> design.encoding().terms().get(term).covariate() == covariate)
              .filter(term -> ground.features().spans().get(term).twoValued())
              .toArray();
      int[] categories = new int[rungs.length];
      for (int at = 0; at < terms.length; at++) {
        double low = ground.features().spans().get(terms[at]).low();
        for (int row = 0; row < categories.length; row++) {
          categories[row] = design.column(terms[at])[row] > low ? at + 1 : categories[row];
        }
      }
      for (int width = Math.max(2, groups - 1); terms.length > 0 && width <= groups; width++) {
        aligned(categories, terms.length + 1, width).ifPresent(labels::add);
      }
    }
    return labels;
  }

  /** Each category keeps the so many neighbouring rungs that hold most of its rows. */
  private Optional<int[]> aligned(int[] categories, int count, int width) {
    int[][] held = new int[count][groups + 3 - width];
    for (int row = 0; row < rungs.length; row++) {
      for (int from = 0; from < held[0].length; from++) {
        held[categories[row]][from] += rungs[row] >= from && rungs[row] < from + width ? 1 : 0;
      }
    }
    int[] starts = new int[count];
    Arrays.setAll(
        starts,
        category ->
            IntStream.concat(IntStream.range(1, held[0].length), IntStream.of(0))
                .reduce((a, b) -> held[category][b] > held[category][a] ? b : a)
                .orElseThrow());
    int[] labels = new int[rungs.length];
    Arrays.setAll(
        labels,
        row -> {
          int label = rungs[row] - starts[categories[row]];
          return label >= 0 && label < width ? label : Labels.NONE;
        });
    boolean moved = Arrays.stream(starts).distinct().count() > 1;
    return moved
            && Arrays.stream(labels).filter(label -> label >= 0).count() >= HELD * labels.length
        ? Optional.of(labels)
        : Optional.empty();
  }
}
