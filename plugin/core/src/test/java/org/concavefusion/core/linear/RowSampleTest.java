package org.concavefusion.core.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;

class RowSampleTest {
  @Property(seed = "1", tries = 200)
  void selectionAgreesWithSorting(
      @ForAll @Size(min = 1, max = 80) List<@IntRange(min = -5, max = 20) Integer> numbers) {
    double[] values = numbers.stream().mapToDouble(number -> number).toArray();
    int[] ranks = IntStream.range(0, values.length).filter(rank -> rank % 3 == 0).toArray();
    double[] sorted = Quantiles.sorted(values);
    int[] selected = Ranks.select(values, ranks, Job.silent());
    assertThat(selected).doesNotHaveDuplicates();
    assertThat(Arrays.stream(selected).mapToDouble(index -> values[index]).toArray())
        .containsExactly(Arrays.stream(ranks).mapToDouble(rank -> sorted[rank]).toArray());
  }

  @Test
  void theSameRowsAreDrawnFromAReversedTable() {
    Design design = Scenario.twoGroups(1).draw(5000, 1).design();
    Design reversed = design.select(IntStream.range(0, 5000).map(row -> 4999 - row).toArray());
    assertThat(
            Arrays.stream(RowSample.rows(reversed, 300, 7, Job.silent()))
                .map(row -> 4999 - row)
                .toArray())
        .containsExactly(RowSample.rows(design, 300, 7, Job.silent()));
  }

  @Test
  void aSmallDistantGroupGetsItsShare() {
    Sample sample = Scenario.smallGroup().draw(20_000, 1);
    long members = Arrays.stream(sample.truth()).sum();
    long drawn =
        Arrays.stream(RowSample.rows(sample.design(), 2000, 1, Job.silent()))
            .map(row -> sample.truth()[row])
            .sum();
    assertThat(drawn).isBetween(members / 10 - 1, members / 10 + 2);
  }

  @Test
  void aRareCategoryIsCovered() {
    Design plain = Scenario.twoGroups(1).withCovariates(1).draw(20_000, 1).design();
    double[] rare = new double[20_000];
    Arrays.fill(rare, 100, 104, 1);
    Design design = new Design(plain.encoding(), plain.response(), new double[][] {rare});
    assertThat(RowSample.of(design, Job.silent()).drawCovering(500, 12, 1))
        .contains(100, 101, 102, 103)
        .doesNotHaveDuplicates();
  }
}
