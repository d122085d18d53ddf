package org.concavefusion.core.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.junit.jupiter.api.Test;

class PathChoiceTest {
  /** Two groups are chosen. The second start has other slopes, so its intercepts lie 50 higher. */
  static final Model MODEL =
      Models.model(
          Models.ENCODING,
          List.of(
              solution(110, 2, 100, null, 0),
              solution(100, 1, 100, null, -2, 2),
              solution(95, 0.5, 40, "there is no valley between its groups", -3, 0, 3),
              solution(105, 1, 100, null, -2.5, 2.5)),
          List.of(
              new SolutionPath(
                  "Least squares",
                  false,
                  List.of(
                      point(0.1, -1, true, -3, -0.5, 0.5, 3),
                      point(0.2, 2, false, -3, 0, 3),
                      point(0.4, 1, true, -2, 2),
                      point(0.8, 0, true, 0)),
                  List.of(0, 0, 1, 1)),
              new SolutionPath(
                  "Clusters",
                  false,
                  List.of(
                      point(0.1, -1, true, 47, 49.5, 50.5, 53), point(0.4, 3, true, 47.5, 52.5)),
                  List.of(0, 0, 1, 1))),
          new Choice(1, 0, 2, List.of("On two groups.")),
          8);

  private static Solution solution(
      double criterion, double sigma, int rows, String rejection, double... intercepts) {
    List<Group> groups =
        Arrays.stream(intercepts)
            .mapToObj(intercept -> Models.group(intercept, sigma, 0.0))
            .toList();
    return new Solution(
        groups,
        Models.estimates(2, 10),
        ErrorShape.NORMAL,
        List.of(),
        90,
        sigma,
        criterion,
        rows,
        0.9,
        0.3,
        Optional.ofNullable(rejection),
        Optional.empty());
  }

  private static PathPoint point(
      double lambda, int solution, boolean converged, double... intercepts) {
    List<List<Integer>> strands =
        List.of(List.of(0, 0, 0, 0), List.of(0, 0, 1, 1), List.of(0, 1, 1, 2), List.of(0, 1, 2, 3));
    return new PathPoint(
        lambda,
        9,
        converged,
        solution < 0 ? Double.NaN : 100,
        solution < 0 ? OptionalInt.empty() : OptionalInt.of(solution),
        Collections.nCopies(intercepts.length, 25),
        Arrays.stream(intercepts).mapToObj(List::of).toList(),
        strands.get(intercepts.length - 1));
  }

  @Test
  void pickingTheAnswerChangesNothing() {
    assertThat(PathChoice.byGroups(MODEL, 2)).isEqualTo(MODEL);
    assertThat(PathChoice.byLambda(MODEL, 0.41, 0)).isEqualTo(MODEL);
  }

  @Test
  void anotherSolutionBringsItsPointColoursAndCaveats() {
    Model three = PathChoice.byGroups(MODEL, 3);
    assertThat(three.findings().choice())
        .extracting(Choice::solution, Choice::path, Choice::point)
        .containsExactly(2, 0, 1);
    assertThat(three.findings().runnerUp()).hasValue(1);
    assertThat(three.findings().wildDistance()).isEqualTo(4);
    assertThat(three.findings().paths())
        .allSatisfy(path -> assertThat(path.finalGroups()).containsExactly(0, 1, 1, 2));
    assertThat(String.join("\n", three.warnings()))
        .contains(
            "On the table.",
            "On the data.",
            "no valley",
            "a sample of 40 of the 100 rows",
            "did not converge")
        .doesNotContain("On two groups.");
  }

  @Test
  void aSecondPickForgetsTheCaveatsOfTheFirst() {
    Model back = PathChoice.byGroups(PathChoice.byGroups(MODEL, 3), 2);
    assertThat(back.solution()).isEqualTo(MODEL.solution());
    assertThat(back.findings().paths()).isEqualTo(MODEL.findings().paths());
    assertThat(back.findings().runnerUp()).isEmpty();
    assertThat(String.join("\n", back.warnings())).doesNotContain("valley", "sample");
  }

  @Test
  void saysWhichNumbersOfGroupsExist() {
    assertThatThrownBy(() -> PathChoice.byGroups(MODEL, 5))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("5 subgroups", "1, 2 and 3");
  }

  @Test
  void picksByLambdaOnANamedStart() {
    Model picked = PathChoice.byLambda(MODEL, 0.3, PathChoice.pathNamed(MODEL, "clusters "));
    assertThat(picked.findings().choice().solution()).isEqualTo(3);
    assertThat(picked.point().lambda()).isEqualTo(0.4);
    assertThat(PathChoice.pathNamed(picked, "")).isEqualTo(1);
    assertThatThrownBy(() -> PathChoice.pathNamed(MODEL, "other"))
        .hasMessageContaining("'Least squares' and 'Clusters'");
    assertThatThrownBy(() -> PathChoice.byLambda(MODEL, Double.NaN, 0))
        .isInstanceOf(InputException.class);
  }

  @Test
  void saysWhenItTookAnotherLambda() {
    Model fragments = PathChoice.byLambda(MODEL, 0.1, 0);
    assertThat(fragments.point().lambda()).isEqualTo(0.2);
    assertThat(fragments.warnings())
        .anyMatch(warning -> warning.contains("4 groups and leads to no solution"));
    Model beyond = PathChoice.byLambda(MODEL, 30, 0);
    assertThat(beyond.solution().groups()).hasSize(1);
    assertThat(beyond.warnings()).anyMatch(warning -> warning.contains("runs from 0.1 to 0.8"));
    assertThat(PathChoice.byLambda(beyond, 0.8, 0).findings().choice().warnings()).isEmpty();
  }
}
