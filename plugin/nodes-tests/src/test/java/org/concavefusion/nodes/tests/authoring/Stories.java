package org.concavefusion.nodes.tests.authoring;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.RowSource;

/** The simulated tables of the templates and the stored workflows. */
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

  /**
   * Customers, of whom half were sent a voucher at random. It raises the spend by 25 of those up to
   * the age of 45 who shop online, and of nobody else. The region means nothing.
   */
  static Csv campaign(int rows, long seed) {
    Random random = new Random(seed);
    Csv table = new Csv(1, "voucher", "age", "channel", "income", "region", "spend");
    for (int row = 0; row < rows; row++) {
      boolean voucher = random.nextBoolean();
      int age = 20 + random.nextInt(51);
      boolean online = random.nextDouble() < 0.6;
      double income = 50 + 10 * random.nextGaussian();
      double gain = voucher && online && age <= 45 ? 25 : 0;
      table.add(
          voucher ? "yes" : "no",
          age,
          online ? "online" : "shop",
          income,
          REGIONS[random.nextInt(REGIONS.length)],
          60 + 0.8 * income + gain + 15 * random.nextGaussian());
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

  /**
   * Stores, each over 26 weeks. A price that is 1% higher costs 2.5% of the units in every third
   * store, and 0.8% in the others. The former tend to have a discounter nearby. Floor area and
   * region mean nothing.
   */
  static Csv stores(int stores, long seed) {
    Random random = new Random(seed);
    Csv table =
        new Csv(
            2, "store", "km_to_discounter", "floor_area", "region", "price", "display", "units");
    for (int store = 1; store <= stores; store++) {
      boolean sensitive = store % 3 == 0;
      double elasticity = sensitive ? -2.5 : -0.8;
      double level = 6 + 0.3 * random.nextGaussian();
      double distance = (sensitive ? 1 : 3) * Math.exp(0.5 * random.nextGaussian());
      int area = 400 + 10 * random.nextInt(80);
      String region = REGIONS[random.nextInt(REGIONS.length)];
      for (int week = 0; week < 26; week++) {
        double price = 1.49 + 0.1 * random.nextInt(21);
        boolean display = random.nextDouble() < 0.25;
        double log = level + elasticity * Math.log(price / 2.5) + (display ? 0.2 : 0);
        long units = Math.round(Math.exp(log + 0.12 * random.nextGaussian()));
        table.add("Store " + store, distance, area, region, price, display ? "yes" : "no", units);
      }
    }
    return table;
  }

  /**
   * Patients with four to seven yearly visits. The score of every second one is stable, of every
   * third falls by 2 points a year, and of every sixth by 5. A higher marker goes with a faster
   * decline; the score is lower in the old. Sex means nothing.
   *
   * @param lastKnownYear later visits are only planned, and have no score
   */
  static Csv visits(String prefix, int patients, int lastKnownYear, long seed) {
    int[] kinds = {0, 1, 0, 1, 0, 2};
    double[] changes = {0, -2, -5};
    Random random = new Random(seed);
    Csv table = new Csv(1, "patient", "age_at_entry", "sex", "marker", "year", "score");
    for (int patient = 0; patient < patients; patient++) {
      int kind = kinds[patient % kinds.length];
      double age = 55 + 25 * random.nextDouble();
      String sex = random.nextBoolean() ? "female" : "male";
      double marker = 5 + 1.2 * kind + random.nextGaussian();
      double level = 90 - 0.3 * age + 4 * random.nextGaussian();
      int visits = 4 + random.nextInt(4);
      for (int year = 0; year < visits; year++) {
        Double score = level + changes[kind] * year + 1.2 * random.nextGaussian();
        table.add(
            prefix + (patient + 1), age, sex, marker, year, year > lastKnownYear ? null : score);
      }
    }
    return table;
  }

  /** A weighted survey. Those who spend 60 more are, with few exceptions, the home owners. */
  static Csv survey(int rows, long seed) {
    Random random = new Random(seed);
    Csv table = new Csv(1, "weight", "home", "income", "spend");
    for (int row = 0; row < rows; row++) {
      boolean high = random.nextDouble() < 0.4;
      double income = 50 + 10 * random.nextGaussian();
      table.add(
          1 + random.nextDouble(),
          high == random.nextDouble() < 0.9 ? "owned" : "rented",
          income,
          (high ? 100 : 40) + 0.8 * income + 8 * random.nextGaussian());
    }
    return table;
  }

  /** Whether customers bought. A voucher, sent at random, persuades only those who shop online. */
  static Csv purchases(int rows, long seed) {
    Random random = new Random(seed);
    Csv table = new Csv(0, "voucher", "channel", "bought");
    for (int row = 0; row < rows; row++) {
      boolean voucher = random.nextBoolean();
      boolean online = random.nextBoolean();
      boolean bought = random.nextDouble() < (voucher && online ? 0.9 : 0.2);
      table.add(voucher ? "yes" : "no", online ? "online" : "shop", bought ? "yes" : "no");
    }
    return table;
  }

  /** Claims over some years, of one to three like fleets a row. 40% have six times the rate. */
  static Csv fleets(int rows, long seed) {
    Random random = new Random(seed);
    Csv table = new Csv(1, "fleets", "years", "mileage", "claims");
    for (int row = 0; row < rows; row++) {
      int years = 4 + random.nextInt(5);
      double mileage = 30 + 5 * random.nextGaussian();
      double mean = years * (random.nextDouble() < 0.4 ? 6 : 1) * Math.exp(mileage / 30);
      long claims = random.doubles(4000).filter(draw -> draw < mean / 4000).count();
      table.add(row % 10 == 0 ? 2 + random.nextInt(2) : 1, years, mileage, claims);
    }
    return table;
  }

  /**
   * The months until a machine failed, cut off at 60. Half last ten times as long, and later ones
   * longer. The day on which each was built is text.
   */
  static Csv machines(int rows, long seed) {
    Random random = new Random(seed);
    var written = DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT);
    Csv table = new Csv(1, "built", "failed", "months");
    for (int row = 0; row < rows; row++) {
      int day = random.nextInt(1000);
      double months =
          (random.nextBoolean() ? 40 : 4) * Math.exp(day / 2000.0 + 0.2 * random.nextGaussian());
      table.add(
          LocalDate.of(2015, 1, 1).plusDays(day).format(written),
          months < 60 ? 1 : 0,
          Math.min(60, months));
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
