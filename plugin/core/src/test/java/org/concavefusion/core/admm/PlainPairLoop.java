package org.concavefusion.core.admm;

import java.util.Arrays;
import org.concavefusion.core.settings.PenaltyKind;

/** The paper's eta and dual steps, pair by pair and case by case: the twin of PairLoop. */
final class PlainPairLoop {
  private final PenaltyKind kind;
  private final double lambda;
  private final double gamma;
  private final double theta;
  private final double tau;
  private final double[] weights;
  private final double[] eta;
  private final double[] dual;

  /** Takes one starting coefficient for each unit. */
  PlainPairLoop(
      PenaltyKind kind,
      double lambda,
      double gamma,
      double theta,
      double tau,
      double[] weights,
      double[] start) {
    this.kind = kind;
    this.lambda = lambda;
    this.gamma = gamma;
    this.theta = theta;
    this.tau = tau;
    this.weights = weights;
    eta = new double[start.length * (start.length - 1) / 2];
    dual = new double[eta.length];
    int pair = 0;
    for (int i = 0; i < start.length; i++) {
      for (int j = i + 1; j < start.length; j++) {
        eta[pair++] = start[i] - start[j];
      }
    }
  }

  /** Updates every pair, and overwrites each unit's weighted sum of scaled duals. */
  void sweep(double[] mu, double[] sums) {
    Arrays.fill(sums, 0);
    double threshold = lambda / theta;
    double reach = gamma * lambda;
    double bend = 1 / ((kind == PenaltyKind.SCAD ? gamma - 1 : gamma) * theta);
    double stretch = 1 / (1 - bend);
    int pair = 0;
    for (int i = 0; i < mu.length; i++) {
      double sum = 0;
      for (int j = i + 1; j < mu.length; j++, pair++) {
        double delta = mu[i] - mu[j] + dual[pair];
        double size = Math.abs(delta);
        if (kind == PenaltyKind.MCP) {
          eta[pair] = size > reach ? delta : soft(delta, threshold) * stretch;
        } else if (kind == PenaltyKind.SCAD && size > lambda + threshold) {
          eta[pair] = size > reach ? delta : soft(delta, reach * bend) * stretch;
        } else if (kind == PenaltyKind.TRUNCATED_L1 && Math.abs(eta[pair]) >= tau) {
          eta[pair] = delta;
        } else {
          eta[pair] = soft(delta, threshold);
        }
        dual[pair] = delta - eta[pair];
        sum += weights[j] * dual[pair];
        sums[j] -= weights[i] * dual[pair];
      }
      sums[i] += sum;
    }
  }

  /** The weighted sum of the squared primal residuals after a sweep at these coefficients. */
  double residual(double[] mu) {
    double squares = 0;
    int pair = 0;
    for (int i = 0; i < mu.length; i++) {
      for (int j = i + 1; j < mu.length; j++, pair++) {
        double residual = mu[i] - mu[j] - eta[pair];
        squares += weights[i] * weights[j] * residual * residual;
      }
    }
    return squares;
  }

  private static double soft(double value, double threshold) {
    if (value > threshold) {
      return value - threshold;
    }
    return value < -threshold ? value + threshold : 0;
  }
}
