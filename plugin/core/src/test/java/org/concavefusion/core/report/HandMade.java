package org.concavefusion.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.ColumnType;

/**
 * Builds models with round numbers. Every standard error is 0.1, every error deviation 0.5, and
 * every term has mean 0 and spread 1. The first solution added is the chosen one.
 */
final class HandMade {
  final FitSettings.Builder settings = FitSettings.of("y");
  private final List<Covariate> covariates = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final List<Estimate> ordinary = new ArrayList<>(estimates(0));
  private final List<Estimate> common = new ArrayList<>();
  private final List<Solution> solutions = new ArrayList<>();
  private int differing;
  private OptionalInt runnerUp = OptionalInt.empty();

  static List<Estimate> estimates(double... values) {
    return Arrays.stream(values).mapToObj(value -> new Estimate(value, 0.1)).toList();
  }

  static Group group(int size, double... own) {
    return new Group(size, estimates(own), 0.5, List.of(Math.log(size)));
  }

  /** A covariate whose effect differs; with levels, a text column of two categories. */
  HandMade effect(String name, double ordinarySlope, String... levels) {
    differing++;
    return term(name, ordinarySlope, levels);
  }

  HandMade slope(String name, double ordinarySlope, double withinGroups) {
    common.addAll(estimates(withinGroups));
    return term(name, ordinarySlope);
  }

  private HandMade term(String name, double ordinarySlope, String... levels) {
    Optional<String> level = Arrays.stream(levels).skip(1).findFirst();
    terms.add(new Term(name, covariates.size(), level, 0, 1));
    covariates.add(
        new Covariate(
            name, level.isPresent() ? ColumnType.TEXT : ColumnType.NUMBER, List.of(levels)));
    ordinary.addAll(estimates(ordinarySlope));
    return this;
  }

  HandMade solution(double criterion, Group... groups) {
    return rejected(null, criterion, groups);
  }

  HandMade rejected(String why, double criterion, Group... groups) {
    solutions.add(
        new Solution(
            List.of(groups),
            common,
            ErrorShape.NORMAL,
            List.of(),
            1000,
            0.5,
            criterion,
            Arrays.stream(groups).mapToInt(Group::size).sum(),
            0.8,
            groups.length == 1 ? Double.NaN : 0.4,
            Optional.ofNullable(why),
            Optional.empty()));
    return this;
  }

  HandMade lastIsRunnerUp() {
    runnerUp = OptionalInt.of(solutions.size() - 1);
    return this;
  }

  Model build() {
    return build(1, 1);
  }

  /** With a path on which every strand stays a group of its own. */
  Model build(int lambdas, int strands) {
    List<Integer> indices = new ArrayList<>();
    List<List<Double>> values = new ArrayList<>();
    for (int strand = 0; strand < strands; strand++) {
      indices.add(strand);
      values.add(Collections.nCopies(1 + differing, Math.sqrt(strand + 0.1)));
    }
    List<Integer> ones = Collections.nCopies(strands, 1);
    List<PathPoint> points = new ArrayList<>();
    for (int step = 1; step <= lambdas; step++) {
      points.add(new PathPoint(step, 9, true, 1, OptionalInt.of(0), ones, values, indices));
    }
    SolutionPath path =
        new SolutionPath("Least squares", false, points, Collections.nCopies(strands, 0));
    int rows = solutions.get(0).rowsFitted();
    return new Model(
        "1.0.0",
        settings.build(),
        new Encoding("y", covariates, terms, differing, true),
        rows,
        rows,
        List.of(),
        new Findings(
            solutions,
            List.of(path),
            new Choice(0, 0, 0),
            runnerUp,
            0,
            50,
            new Baseline(ordinary, 1000, 2, 0.2),
            List.of()));
  }
}
