package org.concavefusion.core.engine;

import java.util.Arrays;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.OwnLevel;
import org.concavefusion.core.linear.Vectors;

/**
 * One subject at a time under a mixture whose family is not direct: the E step. Within a group, a
 * subject has a level of its own and no other effect.
 */
final class LevelSubject {
  final Block block;

  /** By group. */
  final OwnLevel[] levels;

  final double[] posterior;

  /** The standard deviation of the levels, with either sign. */
  final double between;

  double logLikelihood;

  private final Panel panel;
  private final Mixture mixture;

  LevelSubject(Subjects subjects, Mixture mixture) {
    this.mixture = mixture;
    panel = subjects.panel();
    block = new Block(subjects, mixture.form(), subjects.longest());
    levels = new OwnLevel[mixture.groups()];
    Arrays.setAll(levels, group -> new OwnLevel(mixture.form().family(), subjects.longest()));
    posterior = new double[mixture.groups()];
    between = mixture.constant(Slot.FACTOR, 0);
  }

  void load(int subject) {
    block.load(mixture, panel.from(subject), panel.to(subject));
  }

  private double integrate(int group) {
    return levels[group].integrate(block.response, block.at[group], block.length, between);
  }

  /** Computes the posterior and the log likelihood. */
  void weigh() {
    Arrays.setAll(posterior, group -> Math.log(block.prior[group][0]) + integrate(group));
    logLikelihood = Subject.normalise(posterior, posterior);
  }

  /** Takes the posterior from labels instead; the log likelihood is that given the groups. */
  void label(Labels labels, int subject) {
    logLikelihood = 0;
    for (int group = 0; group < posterior.length; group++) {
      posterior[group] = labels.share(group, panel.from(subject));
      logLikelihood += posterior[group] > 0 ? posterior[group] * integrate(group) : 0;
    }
  }

  /** Each row's score by a group's location, at its subject's likeliest level, in a new array. */
  double[] scores(int group) {
    double[] scores = new double[panel.to(panel.count() - 1)];
    OwnLevel level = levels[group];
    for (int subject = 0; subject < panel.count(); subject++) {
      load(subject);
      level.differentiate(
          level.find(block.response, block.at[group], block.length, between), false);
      System.arraycopy(
          level.score()[Family.LOCATION], 0, scores, panel.from(subject), block.length);
    }
    return scores;
  }

  /**
   * Normal responses and their precisions that stand for the rows, in new arrays. Each subject's
   * are taken near its own level, and not near a group's, which would push it towards that group.
   */
  double[][] linearised(double unit) {
    double[][] normal = Block.arrays(2, panel.to(panel.count() - 1));
    double[] line = new double[block.response.length];
    double wide = Math.hypot(between, 2 * unit);
    for (int subject = 0; subject < panel.count(); subject++) {
      load(subject);
      Arrays.fill(line, 0);
      for (int group = 0; group < levels.length; group++) {
        Vectors.addScaled(
            block.prior[group][0], block.at[group][Family.LOCATION], line, block.length);
      }
      double[][] at = block.at[0].clone();
      at[Family.LOCATION] = line;
      double number = levels[0].find(block.response, at, block.length, wide);
      levels[0].differentiate(number, false);
      for (int row = 0; row < block.length; row++) {
        double precision = levels[0].curvature()[0][0][row] + 1e-9 / (unit * unit);
        normal[0][panel.from(subject) + row] =
            line[row] + wide * number + levels[0].score()[0][row] / precision;
        normal[1][panel.from(subject) + row] = precision;
      }
    }
    return normal;
  }
}
