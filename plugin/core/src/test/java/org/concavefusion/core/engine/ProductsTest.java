package org.concavefusion.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.linear.Chunks;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsTest {
  /** For each column, the share of its rows that lack the usual value. */
  private static final double[] UNUSUAL = {1, 0.1, 0.5, 1, 0, 0.4, 0.95};

  /** A sample's stretches are kept, and a large table's are not. */
  @ParameterizedTest
  @ValueSource(ints = {13, 1301, 33_001})
  void theyAreThePlainSumsHoweverSparseTheFeatures(int count) {
    Random random = new Random(count);
    Design drawn = Scenario.twoGroups(1).withCovariates(UNUSUAL.length).draw(count, 1).design();
    double[][] columns = new double[UNUSUAL.length][];
    List<Slot> slots = new ArrayList<>(List.of(new Slot(Family.LOCATION, Feature.CONSTANT, true)));
    for (int term = 0; term < columns.length; term++) {
      double share = UNUSUAL[term];
      columns[term] = random.doubles(count).map(draw -> draw < share ? 5 * draw : 2).toArray();
      slots.add(
          new Slot(
              Family.LOCATION, new Feature(Basis.of(Basis.Kind.STRAIGHT, term), 0.3, 2), false));
    }
    Rows rows =
        new Rows(
            new Design(drawn.encoding(), drawn.response(), columns),
            new Rows.Scale(0, 1, 1e-7, count));
    Form form = new Form(Measurement.NORMAL, 1, slots);
    Block block = new Block(rows, form, Math.min(count, Chunks.BLOCK));
    Products products = new Products(block);
    for (int from : List.of(0, (count - 1) / Chunks.BLOCK * Chunks.BLOCK, 0)) {
      block.load(Mixture.of(form, (slot, group) -> 0), from, count);
      double[] weights = random.doubles(block.length, -1, 2).toArray();
      products.weighBy(weights);
      for (int one = 0; one < block.features.length; one++) {
        for (int other = 0; other < block.features.length; other++) {
          assertThat(products.of(one, other))
              .isCloseTo(sum(weights, block.features[one], block.features[other]), within(1e-9));
        }
        assertThat(products.of(one))
            .isCloseTo(sum(weights, block.features[one], block.features[0]), within(1e-9));
      }
    }
    assertThat(block.sparse(1)).isEmpty();
    assertThat(block.sparse(2)).isPresent();
  }

  private static double sum(double[] weights, double[] one, double[] other) {
    return IntStream.range(0, weights.length)
        .mapToDouble(row -> weights[row] * one[row] * other[row])
        .sum();
  }
}
