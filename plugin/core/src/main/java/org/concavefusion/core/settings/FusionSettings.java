package org.concavefusion.core.settings;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.concavefusion.core.message.InputException;

/**
 * How the fusion path is computed.
 *
 * @param concavity the paper's gamma, for MCP and SCAD
 * @param stepWeight the paper's theta, ADMM's penalty parameter
 * @param truncation the paper's tau, in the units of the response; by default the standard
 *     deviation of the starting residuals
 * @param weightDecay the paper's phi in the L1 weights {@code exp(-phi (y_i - y_j)^2)}
 * @param lambda the one lambda to solve, in the units of the response; by default a whole path
 * @param steps the number of lambdas on a path
 * @param tolerance where ADMM stops, relative to the standard deviation of the starting residuals
 * @param bins the binned solver's number of bins; by default the method chooses
 */
public record FusionSettings(
    PenaltyKind penalty,
    double concavity,
    double stepWeight,
    OptionalDouble truncation,
    double weightDecay,
    OptionalDouble lambda,
    int steps,
    double tolerance,
    int maxIterations,
    Solver solver,
    OptionalInt bins) {

  /** Checks each value, and that ADMM's step for the penalty is convex. */
  public FusionSettings {
    Limits.positive("Gamma", concavity);
    Limits.positive("Theta", stepWeight);
    truncation.ifPresent(value -> Limits.positive("Tau", value));
    Limits.notNegative("Phi", weightDecay);
    lambda.ifPresent(value -> Limits.positive("Lambda", value));
    Limits.between("The number of lambda steps", steps, 2, 500);
    Limits.positive("The tolerance", tolerance);
    Limits.between("The iteration limit", maxIterations, 1, 10_000_000);
    bins.ifPresent(value -> Limits.between("The number of bins", value, 8, 2048));
    double least =
        switch (penalty) {
          case MCP -> Math.max(1, 1 / stepWeight);
          case SCAD -> Math.max(2, 1 + 1 / stepWeight);
          case L1, TRUNCATED_L1 -> 0;
        };
    if (concavity <= least) {
      throw new InputException(
          "With "
              + penalty
              + " and theta "
              + stepWeight
              + ", gamma must be above "
              + least
              + ", but it is "
              + concavity
              + ". Raise gamma.");
    }
  }
}
