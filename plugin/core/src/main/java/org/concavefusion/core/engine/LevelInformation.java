package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.OwnLevel;
import org.concavefusion.core.linear.Vectors;

/**
 * The score and curvature of subjects with a level of their own. The observed information follows
 * from Louis's identity, over the groups and the levels alike. EM's is that of normal rows with the
 * family's stand-in as their precision.
 */
final class LevelInformation {
  private final LevelSubject subject;
  private final Block block;
  private final Observations.Curvature curvature;
  private final Sums sums;
  private final int betweenAt;
  private final List<Channel> channels;
  private final List<Channel> gates;

  /** The rows' curvature averaged over the levels, and that with the location times the level. */
  private final double[][][] bends;

  private final double[][] crossed;
  private final double[] score;
  private final double[] mean;

  LevelInformation(LevelSubject subject, Observations.Curvature curvature) {
    this.subject = subject;
    this.curvature = curvature;
    block = subject.block;
    Form form = block.form;
    sums = new Sums(form);
    betweenAt = form.place(form.indexOf(Slot.FACTOR, Feature.CONSTANT), 0);
    channels =
        form.channels().stream().filter(channel -> channel.predictor() < Slot.MEMBERSHIP).toList();
    gates = form.channels().stream().filter(Channel::membership).toList();
    int predictors = form.family().predictors();
    bends = new double[predictors][predictors][block.response.length];
    crossed = Block.arrays(predictors, block.response.length);
    score = new double[form.parameters()];
    mean = new double[form.parameters()];
  }

  Sums sums() {
    return sums;
  }

  /** Adds the subject, which has been weighed. */
  void add() {
    sums.addUnit(subject.logLikelihood, subject.posterior);
    Arrays.fill(mean, 0);
    double total = 0;
    for (int group = 0; group < subject.posterior.length; group++) {
      if (subject.posterior[group] > 1e-9) {
        total += subject.posterior[group];
        addGroup(group, subject.posterior[group]);
      }
    }
    for (int at = 0; at < mean.length; at++) {
      sums.addScore(at, mean[at]);
    }
    if (curvature != Observations.Curvature.COMPLETE) {
      sums.addOuter(1, mean);
    }
    for (int one = 0; curvature != Observations.Curvature.OUTER && one < gates.size(); one++) {
      for (Channel other : gates.subList(one, gates.size())) {
        Channel gate = gates.get(one);
        double both =
            total
                * block.prior[gate.group()][0]
                * ((gate.group() == other.group() ? 1 : 0) - block.prior[other.group()][0]);
        // Their features are the same in all of a subject's rows.
        sums.addCurvature(
            gate, other, (a, b) -> both * block.features[a][0] * block.features[b][0]);
      }
    }
  }

  private void addGroup(int group, double share) {
    OwnLevel level = subject.levels[group];
    boolean observed = curvature == Observations.Curvature.OBSERVED;
    for (int a = 0; a < bends.length; a++) {
      Arrays.fill(crossed[a], 0);
      Arrays.stream(bends[a]).forEach(bend -> Arrays.fill(bend, 0));
    }
    for (int place = 0; place < level.numbers().length; place++) {
      double number = level.numbers()[place];
      double weight = share * level.shares()[place];
      level.differentiate(number, observed);
      score(group, level, number);
      Vectors.addScaled(weight, score, mean, mean.length);
      for (int a = 0; a < bends.length; a++) {
        Vectors.addScaled(weight * number, level.curvature()[a][0], crossed[a], block.length);
        for (int b = 0; b <= a; b++) {
          Vectors.addScaled(weight, level.curvature()[a][b], bends[a][b], block.length);
        }
      }
      if (observed) {
        sums.addOuter(-weight, score);
        sums.addCurvature(
            betweenAt, betweenAt, weight * number * number * level.sum(level.curvature()[0][0]));
      }
    }
    if (curvature != Observations.Curvature.OUTER) {
      addCurvature(group, share, level.sum(bends[0][0]) / share, observed);
    }
  }

  private void score(int group, OwnLevel level, double number) {
    spread(group, predictor -> level.score()[predictor]);
    score[betweenAt] = number * level.sum(level.score()[Family.LOCATION]);
    for (Channel gate : gates) {
      double surprise = (gate.group() == group ? 1 : 0) - block.prior[gate.group()][0];
      for (int a = 0; a < gate.features().length; a++) {
        score[gate.at() + a] = surprise * block.features[gate.features()[a]][0];
      }
    }
  }

  /** Overwrites the score with the sums of the rows' values for each of a group's parameters. */
  private void spread(int group, IntFunction<double[]> ofPredictor) {
    Arrays.fill(score, 0);
    for (Channel channel : channels) {
      for (int a = 0; channel.actsOn(group) && a < channel.features().length; a++) {
        score[channel.at() + a] =
            Vectors.dot(
                ofPredictor.apply(channel.predictor()),
                block.features[channel.features()[a]],
                block.length);
      }
    }
  }

  private double product(double[] weights, int one, int other) {
    double[] first = block.features[one];
    double[] second = block.features[other];
    double sum = 0;
    for (int row = 0; row < block.length; row++) {
      sum += weights[row] * first[row] * second[row];
    }
    return sum;
  }

  private void addCurvature(int group, double share, double precision, boolean observed) {
    for (int one = 0; one < channels.size(); one++) {
      for (Channel other : channels.subList(one, channels.size())) {
        if (channels.get(one).actsOn(group) && other.actsOn(group)) {
          double[] bend = bends[other.predictor()][channels.get(one).predictor()];
          sums.addCurvature(channels.get(one), other, (a, b) -> product(bend, a, b));
        }
      }
    }
    double variance = subject.between * subject.between;
    double left = 1 / (1 + variance * Math.max(0, precision));
    sums.addKnown(share * precision * left);
    if (observed) {
      spread(group, predictor -> crossed[predictor]);
      for (int at = 0; at < betweenAt; at++) {
        sums.addCurvature(at, betweenAt, score[at]);
      }
    } else {
      spread(group, predictor -> bends[predictor][Family.LOCATION]);
      sums.addOuter(-variance * left / share, score);
      sums.addCurvature(betweenAt, betweenAt, 2 * share * variance * Math.pow(precision * left, 2));
    }
  }
}
