package org.concavefusion.cli;

import java.util.Optional;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.Solver;
import picocli.CommandLine.Option;

/** The options of the fusion path. One that is not given keeps the Learner's default. */
final class FusionOptions {
  @Option(
      names = "--penalty",
      paramLabel = "NAME",
      description = "mcp (default), scad, l1 or truncated-l1.")
  private PenaltyKind penalty;

  @Option(
      names = "--lambda",
      paramLabel = "V",
      description = "Solve this one lambda, in the units of the response, in place of a path.")
  private Double lambda;

  @Option(names = "--steps", paramLabel = "N", description = "The number of lambdas on a path.")
  private Integer steps;

  @Option(names = "--gamma", paramLabel = "V", description = "The concavity of MCP and SCAD.")
  private Double gamma;

  @Option(names = "--theta", paramLabel = "V", description = "ADMM's penalty parameter.")
  private Double theta;

  @Option(
      names = "--tau",
      paramLabel = "V",
      description = "Where the truncated L1 is cut off, in the units of the response.")
  private Double tau;

  @Option(
      names = "--phi",
      paramLabel = "V",
      description = "How fast L1's Gaussian weights fall; 0 weights all pairs alike.")
  private Double phi;

  @Option(
      names = "--tolerance",
      paramLabel = "V",
      description = "Where ADMM stops, relative to the spread of the residuals.")
  private Double tolerance;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "The most ADMM iterations for one lambda.")
  private Integer maxIterations;

  @Option(names = "--solver", paramLabel = "NAME", description = "auto (default), exact or binned.")
  private Solver solver;

  @Option(names = "--bins", paramLabel = "N", description = "The binned solver's number of bins.")
  private Integer bins;

  @Option(
      names = "--bic-constant",
      paramLabel = "V",
      description = "The constant c in the paper's modified BIC.")
  private Double bicConstant;

  void applyTo(FitSettings.Builder settings) {
    Optional.ofNullable(penalty).ifPresent(settings::penalty);
    Optional.ofNullable(lambda).ifPresent(settings::lambda);
    Optional.ofNullable(steps).ifPresent(settings::steps);
    Optional.ofNullable(gamma).ifPresent(settings::concavity);
    Optional.ofNullable(theta).ifPresent(settings::stepWeight);
    Optional.ofNullable(tau).ifPresent(settings::truncation);
    Optional.ofNullable(phi).ifPresent(settings::weightDecay);
    Optional.ofNullable(tolerance).ifPresent(settings::tolerance);
    Optional.ofNullable(maxIterations).ifPresent(settings::maxIterations);
    Optional.ofNullable(solver).ifPresent(settings::solver);
    Optional.ofNullable(bins).ifPresent(settings::bins);
    Optional.ofNullable(bicConstant).ifPresent(settings::bicConstant);
  }
}
