package org.concavefusion.core.prediction;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.OwnLevel;
import org.concavefusion.core.linear.Factors;
import org.concavefusion.core.linear.Vectors;

/**
 * Places a subject whose family is not direct, from those of its rows that can occur.
 *
 * @param varied whether the groups' lines include the variations
 */
record LevelPlacer(Formula formula, double reach, boolean varied) implements Placer {
  @Override
  public Standing place(Design design, int subject) {
    Panel panel = design.panel().orElseThrow();
    double[] terms = new double[design.terms()];
    double[] logOdds = new double[formula.logOdds.length];
    Rows rows = new Rows(panel.size(subject));
    for (int row = panel.from(subject); row < panel.to(subject); row++) {
      design.loadRow(row, terms);
      formula.know(design.known(row));
      rows.add(design.response()[row], terms);
      Vectors.addScaled(1.0 / panel.size(subject), formula.logOdds, logOdds, logOdds.length);
    }
    return rows.weigh(logOdds);
  }

  @Override
  public Standing place(double response, double[] terms) {
    Rows rows = new Rows(1);
    rows.add(response, terms);
    return rows.weigh(formula.logOdds);
  }

  private final class Rows {
    private final double[] response;
    private final double[][][] at;
    private int count;

    Rows(int capacity) {
      response = new double[capacity];
      at = new double[formula.logOdds.length][Family.WIDTH][capacity];
    }

    void add(double value, double[] terms) {
      formula.evaluate(terms);
      response[count] = formula.family.prepare(value);
      for (int group = 0; group < at.length; group++) {
        for (int predictor = 0; predictor < Family.WIDTH; predictor++) {
          at[group][predictor][count] = formula.at[predictor][group];
        }
        at[group][Family.LOCATION][count] += varied ? formula.shift() : 0;
      }
      count += Double.isFinite(formula.deviation(response[count], 0, 0)) ? 1 : 0;
    }

    Standing weigh(double[] logOdds) {
      OwnLevel level = new OwnLevel(formula.family, response.length);
      double[] probabilities = new double[at.length];
      double[][] effects = new double[at.length][1];
      double[] doubts = new double[at.length];
      for (int group = 0; group < at.length; group++) {
        probabilities[group] =
            logOdds[group] + level.integrate(response, at[group], count, formula.factors[0]);
        effects[group][0] = Factors.dot(level.numbers(), level.shares());
        for (int place = 0; place < level.numbers().length; place++) {
          doubts[group] +=
              level.shares()[place] * Math.pow(level.numbers()[place] - effects[group][0], 2);
        }
      }
      int group = Scorer.normalise(probabilities, probabilities, 0);
      return new Standing(
          group,
          probabilities,
          effects,
          new double[][] {{doubts[group]}},
          Math.abs(effects[group][0]) > reach);
    }
  }
}
