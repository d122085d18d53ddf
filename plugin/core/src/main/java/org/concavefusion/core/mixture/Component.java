package org.concavefusion.core.mixture;

/**
 * One group of a mixture, by feature, in the frame's units.
 *
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public final class Component {
  private final double[] line;
  private final double scale;
  private final double[] logOdds;

  Component(double[] line, double scale, double[] logOdds) {
    this.line = line;
    this.scale = scale;
    this.logOdds = logOdds;
  }

  /** The coefficient of a feature in the group's line. */
  public double coefficient(int feature) {
    return line[feature];
  }

  /** The scale of its errors. */
  public double scale() {
    return scale;
  }

  double logOdds(int feature) {
    return logOdds[feature];
  }

  /** The same with an amount added to one coefficient. */
  public Component moved(int feature, double amount) {
    double[] moved = line.clone();
    moved[feature] += amount;
    return new Component(moved, scale, logOdds);
  }

  /** The same with its odds and its scale multiplied. */
  public Component resized(double oddsFactor, double scaleFactor) {
    double[] odds = logOdds.clone();
    odds[0] += Math.log(oddsFactor);
    return new Component(line, scale * scaleFactor, odds);
  }
}
