package org.concavefusion.nodes.tests.authoring;

import java.util.Random;
import java.util.stream.IntStream;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.RowSource;

/** The simulated tables of the templates. */
final class Stories {
  private static final String[] REGIONS = {"North", "East", "South", "West"};

  private Stories() {}

  /**
   * Customers, of whom about 40% spend 60 more than their income and visits explain. Those tend to
   * have larger households and higher incomes, and to shop online. Age and region mean nothing.
   */
  static Csv customers(int rows, long seed) {
    Random random = new Random(seed);
    Csv table = new Csv(1, "income", "visits", "household", "channel", "age", "region", "spend");
    for (int row = 0; row < rows; row++) {
      boolean high = random.nextDouble() < 0.4;
      double income = (high ? 58 : 46) + 10 * random.nextGaussian();
      int visits = 1 + random.nextInt(12);
      table.add(
          income,
          visits,
          (high ? 3 : 1) + random.nextInt(3),
          random.nextDouble() < (high ? 0.75 : 0.3) ? "online" : "shop",
          20 + random.nextInt(55),
          REGIONS[random.nextInt(REGIONS.length)],
          (high ? 100 : 40) + 0.8 * income + 5 * visits + 10 * random.nextGaussian());
    }
    return table;
  }

  /**
   * A randomised trial in which half of the patients gain 12 points from the treatment and the
   * others nothing. Those who gain tend to have a higher marker. Age means nothing.
   */
  static Csv patients(int rows, long seed) {
    Random random = new Random(seed);
    Csv table = new Csv(1, "treated", "severity", "marker", "age", "improvement");
    for (int row = 0; row < rows; row++) {
      boolean responds = random.nextBoolean();
      boolean treated = random.nextBoolean();
      double severity = 50 + 10 * random.nextGaussian();
      table.add(
          treated ? "yes" : "no",
          severity,
          (responds ? 6.5 : 5) + random.nextGaussian(),
          30 + random.nextInt(50),
          0.2 * severity + (responds && treated ? 12 : 0) + 2 * random.nextGaussian());
    }
    return table;
  }

  /** Shoppers whose spend peaks in middle age, and is three times as high for 40% of them. */
  static Csv shoppers(int rows, long seed) {
    Random random = new Random(seed);
    Csv table = new Csv(2, "age", "visits", "spend");
    for (int row = 0; row < rows; row++) {
      double factor = random.nextDouble() < 0.4 ? 3 : 1;
      double age = 20 + 55 * random.nextDouble();
      int visits = 1 + random.nextInt(12);
      double log = 4 + 0.15 * visits - Math.pow((age - 45) / 25, 2) + 0.12 * random.nextGaussian();
      table.add(age, visits, factor * Math.exp(log));
    }
    return table;
  }

  /** Ma and Huang's Example 1: intercepts of -1 and 1, five covariates, 100 rows. */
  static Csv firstExample(long seed) {
    RowSource source = Scenario.twoGroups(1).draw(100, seed).table();
    Csv table = new Csv(4, source.columns().stream().map(Column::name).toArray(String[]::new));
    int width = source.columns().size();
    source.forEach(row -> table.add(IntStream.range(0, width).mapToObj(row::number).toArray()));
    return table;
  }
}
