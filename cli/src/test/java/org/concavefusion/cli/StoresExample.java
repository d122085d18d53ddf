package org.concavefusion.cli;

import java.util.Locale;
import java.util.Random;

/**
 * Makes examples/stores.csv, and prints it when run. Stores in busy places charge more and sell
 * more, so across all stores a higher price goes with higher sales, while in each it lowers them.
 */
final class StoresExample {
  static final double PRICE_EFFECT = -60;

  private static final int STORES = 300;
  private static final String[] REGIONS = {"North", "East", "South", "West"};

  private StoresExample() {}

  public static void main(String[] arguments) {
    System.out.print(csv());
  }

  static String csv() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("store,region,location,price,promotion,units_sold\n");
    for (int store = 1; store <= STORES; store++) {
      boolean busy = random.nextDouble() < 0.4;
      String region = REGIONS[random.nextInt(REGIONS.length)];
      String location = busy == (random.nextDouble() < 0.92) ? "City centre" : "Suburb";
      double price = Math.round(100 * ((busy ? 5.6 : 4.3) + 0.5 * random.nextGaussian())) / 100.0;
      boolean promotion = random.nextDouble() < 0.3;
      double sold =
          (busy ? 900 : 660)
              + PRICE_EFFECT * price
              + (promotion ? 45 : 0)
              + 28 * random.nextGaussian();
      csv.append(
          String.format(
              Locale.ROOT,
              "S%03d,%s,%s,%.2f,%s,%d\n",
              store,
              region,
              location,
              price,
              promotion ? "yes" : "no",
              Math.round(sold)));
    }
    return csv.toString();
  }
}
