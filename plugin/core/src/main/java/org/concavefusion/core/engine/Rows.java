package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.ResponseKind;

/**
 * Rows that each have a group of their own.
 *
 * <p>Every mixture gives every row a tiny constant density, however far it lies. A row for which
 * that is the likeliest explanation is <em>wild</em>: it costs a fixed amount and pulls on no
 * estimate. This is the one rule for outliers.
 */
public sealed class Rows implements Observations permits Subjects {
  /** A spread below this share of the unit is an exact fit, whose likelihood has no bound. */
  public static final double LEAST_SPREAD = 1e-7;

  /** With the log of the row count: normal errors pass as wild in about one table of a thousand. */
  private static final double WILD_COST = 6;

  private final Design design;
  private final Scale scale;
  private final KeptFeatures kept;

  /** By the kind of response, since relatives agree on them. */
  private final Map<ResponseKind, double[]> stretches = new ConcurrentHashMap<>();

  private final Map<ResponseKind, Rows> working = new ConcurrentHashMap<>();

  /**
   * What a sample of the table has shown of the response, on the family's scale.
   *
   * @param unit the spread of the residuals of one group
   * @param tableRows the rows of the whole table
   */
  public record Scale(double centre, double unit, double leastSpread, int tableRows) {
    /** The constant density, for each {@code unit} of the response. */
    public double wildDensity() {
      return Math.exp(-WILD_COST) / tableRows;
    }

    /** The root of twice the fall in log density at which a row turns wild. */
    public double depth() {
      return Math.sqrt(-2 * Math.log(wildDensity()));
    }

    /** The spreads from the location at which a row turns wild, among even groups of a spread. */
    public double reach(Family family, double spread, double shape, int groups) {
      double bar = Math.log(wildDensity() * groups / unit);
      double[][] at = {{0}, {Math.log(spread)}, {Math.abs(shape)}};
      double[] density = new double[1];
      double near = 1;
      double far = 1e12;
      for (int halving = 0; halving < 60; halving++) {
        double middle = Math.sqrt(near * far);
        family.logDensity(new double[] {middle * spread}, at, 1, density);
        near = density[0] > bar ? middle : near;
        far = density[0] > bar ? far : middle;
      }
      return far;
    }
  }

  /** Takes rows whose response is on the family's scale, each with a group of its own. */
  public Rows(Design design, Scale scale) {
    this(design, scale, new KeptFeatures(design));
  }

  /** The same, but as subjects where the design has them. */
  public static Rows of(Design design, Scale scale) {
    return of(design, scale, new KeptFeatures(design));
  }

  private static Rows of(Design design, Scale scale, KeptFeatures kept) {
    return design.panel().isPresent()
        ? new Subjects(design, scale, kept)
        : new Rows(design, scale, kept);
  }

  Rows(Design design, Scale scale, KeptFeatures kept) {
    this.design = design;
    this.scale = scale;
    this.kept = kept;
  }

  /** The same terms with another response. */
  public Rows withResponse(double[] response, Scale other) {
    return of(design.withResponse(response), other, kept);
  }

  /** The same terms with another response, and what is known of it. */
  public Rows withResponse(double[] response, double[] known) {
    return of(design.withResponse(response, known), scale, kept);
  }

  @Override
  public Rows working(Family family) {
    return family.direct()
        ? this
        : working.computeIfAbsent(
            family.kind(),
            absent ->
                withResponse(
                    Arrays.stream(
                            each(row -> family.working(design.response()[row], design.known(row))))
                        .map(value -> Double.isNaN(value) ? centre() : value)
                        .toArray(),
                    scale));
  }

  @Override
  public boolean tells(Family family, int row) {
    return family.direct()
        || !Double.isNaN(family.working(design.response()[row], design.known(row)));
  }

  /**
   * What each row's log density needs, beyond the log of the unit, to be held against a wild row's.
   */
  double[] stretches(Family family) {
    return stretches.computeIfAbsent(
        family.kind(),
        absent ->
            each(
                row ->
                    family.logStretch(design.response()[row], design.known(row), unit())
                        - Math.log(unit())));
  }

  private double[] each(IntToDoubleFunction ofRow) {
    return IntStream.range(0, count()).mapToDouble(ofRow).toArray();
  }

  public Design design() {
    return design;
  }

  public Scale scale() {
    return scale;
  }

  @Override
  public int count() {
    return design.rows();
  }

  @Override
  public boolean sampled() {
    return design.sampled();
  }

  @Override
  public double centre() {
    return scale.centre();
  }

  @Override
  public double unit() {
    return scale.unit();
  }

  @Override
  public double leastSpread() {
    return scale.leastSpread();
  }

  /** How many of them have a group to themselves, and so count as evidence. */
  public int units() {
    return design.units();
  }

  /** About how many units the whole table has. */
  public int tableUnits() {
    return (int) ((long) scale.tableRows() * units() / count());
  }

  /** Values of the rows summed by unit, in the place of its first row; perhaps the same array. */
  public double[] byUnit(double[] values) {
    return values;
  }

  /** Whether a row is the first of its unit, for which it then stands. */
  public boolean leads(int row) {
    return true;
  }

  /** Whether a term is the same in all rows of each unit. */
  public boolean describesUnits(int term) {
    return true;
  }

  /** Where a mixture puts the rows. */
  public Placement place(Mixture mixture) {
    return new Placement(this, mixture);
  }

  /** A feature's value in every row. The array is shared: never write to it. */
  public double[] values(Feature feature) {
    return kept.values(feature);
  }

  KeptFeatures features() {
    return kept;
  }

  @Override
  public Likelihood likelihood(Form form, Job job) {
    return new RowLikelihood(this, form, job);
  }
}
