package org.concavefusion.core.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Rows;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.engine.Subjects;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.RowSample;
import org.concavefusion.core.linear.Vectors;

/** The rows that a search works on, on one scale of the response, with their one-group line. */
public final class Ground {
  /** Counts whose rates differ by less than this share are as good as Poisson. */
  private static final double LEAST_DISPERSION = 1e-4;

  /** A sample gets at least so many rows of each category. */
  private static final int RARE_ROWS = 12;

  /** On the log scale: 150 times the largest response. */
  private static final double BELIEVABLE = 5;

  private final Design recorded;
  private final Ties ties;
  private final Features features;
  private final Rows rows;
  private final Fit line;
  private final double jacobian;
  private final double exactness;
  private final Feature mean;

  private Ground(
      Design recorded, Ties ties, Features features, Rows rows, Fit line, double exactness) {
    this.recorded = recorded;
    this.ties = ties;
    this.features = features;
    this.rows = rows;
    this.line = line;
    this.exactness = exactness;
    jacobian = jacobian(line.form().family(), recorded.withResponse(ties.spread()));
    mean = recorded.terms() > 1 ? features.mean(line.mixture()) : Feature.CONSTANT;
  }

  /** Gives so many rows of a table, or all, in an order that does not depend on the table's. */
  public static IntFunction<Design> samples(Design table, long seed, Job job) {
    if (table.panel().isPresent()) {
      return SubjectSample.of(table, seed, job);
    }
    RowSample sampler = RowSample.of(table, job);
    Design drawn = table.counted() ? table.unweighted() : table;
    return rows -> drawn.select(sampler.drawCovering(rows, RARE_ROWS, seed));
  }

  /**
   * A ground for each family, with the straight form. The families are of one kind.
   *
   * @param sample rows of the table, in an order that does not depend on the table's
   */
  public static List<Ground> of(Design table, Design sample, List<Family> families, Job job) {
    Ties ties = Ties.of(sample, families.get(0));
    Features features = new Features(table, sample, job);
    Rows shared = Rows.of(sample, new Rows.Scale(0, 1, 0, table.represented()));
    return job.map(families.size(), index -> of(shared, ties, features, families.get(index), job));
  }

  private static Ground of(Rows shared, Ties ties, Features features, Family family, Job job) {
    Design sample = shared.design();
    double[] response = prepared(family, ties.spread());
    WorkingLine robust = WorkingLine.of(sample.withResponse(response), family, features, job);
    double exactness = robust.exactness();
    double least =
        family.ruler().isPresent() ? LEAST_DISPERSION : Rows.LEAST_SPREAD * robust.unit();
    Rows rows =
        shared.withResponse(
            response,
            new Rows.Scale(robust.centre(), robust.unit(), least, shared.scale().tableRows()));
    Form form = straight(sample, features, family);
    if (rows instanceof Subjects subjects) {
      return new Ground(
          sample,
          ties,
          features,
          rows,
          RandomSlopes.line(subjects, form, features, job),
          exactness);
    }
    Ascent ascent = new Ascent(rows, form, job);
    return new Ground(
        sample,
        ties,
        features,
        rows,
        ascent.improve(ascent.fromLabels(robust.labels()), 10),
        exactness);
  }

  private static Form straight(Design sample, Features features, Family family) {
    boolean ownIntercept = sample.encoding().interceptDiffers();
    List<Slot> slots =
        new ArrayList<>(List.of(new Slot(Family.LOCATION, Feature.CONSTANT, ownIntercept)));
    for (int term = 0; term < sample.encoding().effects(); term++) {
      boolean own = term < sample.encoding().differing();
      // With a common intercept the groups' lines meet at zero, which must then stay zero.
      Feature feature =
          own && !ownIntercept ? features.centred(term).zeroAt(0) : features.centred(term);
      slots.add(new Slot(Family.LOCATION, feature, own));
      if (family.follows(Family.SHAPE)) {
        slots.add(new Slot(Family.SHAPE, features.centred(term), false));
      }
    }
    return new Form(family, 1, slots);
  }

  /** Responses on a family's scale; the same array where that is their own. */
  private static double[] prepared(Family family, double[] response) {
    return family.logScale() ? Arrays.stream(response).map(family::prepare).toArray() : response;
  }

  /** What takes the log likelihood of responses from a family's scale to their own. */
  public static double jacobian(Family family, Design design) {
    return family.logScale()
        ? IntStream.range(0, design.rows())
            .filter(
                row ->
                    family.direct()
                        || family.exact(family.prepare(design.response()[row]), design.known(row)))
            .mapToDouble(row -> design.weight(row) * family.logJacobian(design.response()[row]))
            .sum()
        : 0;
  }

  /** More rows of the same table. */
  public Ground widened(Design more, Job job) {
    Ties moreTies = Ties.of(more, family());
    Rows moreRows = Rows.of(more.withResponse(prepared(family(), moreTies.spread())), rows.scale());
    Fit moreLine = new Ascent(moreRows, line.form(), job).improve(line.mixture(), 3);
    return new Ground(more, moreTies, new Features(features, more), moreRows, moreLine, exactness);
  }

  private Ground(Ground other, Ties ties, Rows rows, Fit line) {
    recorded = other.recorded;
    features = other.features;
    jacobian = other.jacobian;
    exactness = other.exactness;
    mean = other.mean;
    this.ties = ties;
    this.rows = rows;
    this.line = line;
  }

  /** The same rows with their line in another one-group form, of a plain family. */
  public Ground withForm(Form form, Job job) {
    Ascent ascent = new Ascent(rows, form, job);
    return new Ground(
        this, ties, rows, ascent.improve(ascent.fromLabels(place(line.mixture())), 20));
  }

  /** The same terms with a simulated response, which is on the family's scale and has no ties. */
  public Ground withResponse(double[] response, Job job) {
    return withResponse(response, rows.design().known(), job);
  }

  /** The same, with what is known of each row. */
  public Ground withResponse(double[] response, double[] known, Job job) {
    Rows other = rows.withResponse(response, known);
    Fit refitted = new Ascent(other, line.form(), job).improve(line.mixture(), 3);
    return new Ground(this, new Ties(new double[1]), other, refitted);
  }

  /** Rows of the table as they were recorded, for a fit in which no spread falls below a bound. */
  public Rows asRecorded(Design design, double leastSpread) {
    Rows.Scale scale =
        new Rows.Scale(
            rows.centre(),
            rows.unit(),
            Math.max(leastSpread, rows.leastSpread()),
            rows.scale().tableRows());
    double[] response = prepared(family(), design.response());
    return design == recorded
        ? rows.withResponse(response, scale)
        : Rows.of(design.withResponse(response), scale);
  }

  /** How far undoing the ties moves a row, as a root mean square on the family's scale. */
  public double blur() {
    double[] moves = prepared(family(), recorded.response()).clone();
    Vectors.addScaled(-1, rows.design().response(), moves, moves.length);
    return Math.sqrt(Vectors.dot(moves, moves, moves.length) / moves.length);
  }

  /** The finest difference in the response at its commonest value, on the family's scale. */
  public double step() {
    return family().prepare(ties.commonest() + ties.resolution())
        - family().prepare(ties.commonest());
  }

  /** Where a mixture puts the rows. */
  public Placement place(Mixture mixture) {
    return rows.place(mixture);
  }

  /** The rows as the table has them. */
  public Design recorded() {
    return recorded;
  }

  /** The rows as the search sees them. */
  public Rows rows() {
    return rows;
  }

  public Ties ties() {
    return ties;
  }

  public Features features() {
    return features;
  }

  /** The plain family of this scale. */
  public Family family() {
    return line.form().family();
  }

  /** One group in the plainest form. */
  public Fit line() {
    return line;
  }

  /** The line's value as a feature, where it is more than one term; else the constant. */
  Feature mean() {
    return mean;
  }

  double jacobian() {
    return jacobian;
  }

  /**
   * Whether errors may have other shapes and spreads. A subject's are integrated as normal ones.
   */
  public boolean shapeable() {
    return !(rows instanceof Subjects);
  }

  /** Whether the spread may differ between groups and rows. That of counts follows their mean. */
  public boolean spreadable() {
    return shapeable() && family().ruler().isEmpty();
  }

  /** How many unweighted units have a say on their location. */
  public double telling() {
    return family().direct()
        ? recorded.worth()
        : recorded.worth()
            * IntStream.range(0, rows.count()).filter(row -> rows.tells(family(), row)).count()
            / rows.count();
  }

  /**
   * The highest location that is believable. A zero, or a time that was cut off, fits any location
   * however high, so one wild covariate would else make every average as large as it likes.
   */
  public double highest() {
    return family().logScale() && !family().direct()
        ? Arrays.stream(rows.design().response()).max().orElseThrow() + BELIEVABLE
        : Double.POSITIVE_INFINITY;
  }

  /** Whether the units can show hidden groups at all. */
  public boolean separable() {
    return family().separable() || recorded.panel().isPresent();
  }

  /** How many independent units these are worth. */
  public double worth() {
    return recorded.worth() / ties.clumping();
  }

  /** The size of a residual that is only rounding error, on the family's scale. */
  public double exactness() {
    return Math.max(exactness, 2 * rows.leastSpread());
  }

  /** Whether one line passes through every row. */
  public boolean exact() {
    return rows.unit() <= exactness;
  }

  /**
   * The smallest subgroup: 5 rows, and 3% of a small table, which a few wild values stay below;
   * from 15 rows up, 0.4% will do. In a sample, its share of that.
   */
  public int leastGroup() {
    int table = rows.tableUnits();
    double least = Math.max(Math.min(0.03 * table, 15), 0.004 * table);
    return Math.max(5, (int) Math.ceil(least * rows.units() / table));
  }
}
