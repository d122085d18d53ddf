package org.concavefusion.core.results;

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
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.ColumnType;

/** Models written out by hand, so that tests know every number in them. */
public final class Models {
  /** y on x and site, whose baseline is "a". */
  public static final Encoding ENCODING = encoding(0, true);

  private Models() {}

  public static Encoding encoding(int differing, boolean interceptDiffers) {
    return new Encoding(
        "y",
        List.of(
            new Covariate("x", ColumnType.NUMBER, List.of()),
            new Covariate("site", ColumnType.TEXT, List.of("a", "b"))),
        List.of(
            new Term("x", 0, Optional.empty(), 0, 1),
            new Term("site=b", 1, Optional.of("b"), 0.5, 0.5)),
        differing,
        interceptDiffers);
  }

  /** Each with a standard error of 0.5. */
  public static List<Estimate> estimates(double... values) {
    return Arrays.stream(values).mapToObj(value -> new Estimate(value, 0.5)).toList();
  }

  public static Group group(double intercept, double scale, Double... membership) {
    return new Group(50, estimates(intercept), scale, List.of(membership));
  }

  /** With the slopes 2 for x and 10 for site b. */
  public static Solution solution(Group... groups) {
    return solution(List.of(groups), estimates(2, 10), ErrorShape.NORMAL, Optional.empty());
  }

  public static Solution solution(
      List<Group> groups, List<Estimate> common, ErrorShape errors, Optional<FusedGroups> fused) {
    return new Solution(
        groups,
        common,
        errors,
        List.of(),
        10,
        1,
        100,
        100,
        0.9,
        Double.NaN,
        Optional.empty(),
        fused);
  }

  public static Model model(Solution solution) {
    return model(ENCODING, solution, Double.POSITIVE_INFINITY);
  }

  public static Model model(Encoding encoding, Solution solution, double wildDistance) {
    PathPoint point =
        new PathPoint(
            0.5,
            9,
            true,
            100,
            OptionalInt.of(0),
            List.of(100),
            List.of(Collections.nCopies(encoding.ownCount(), 0.0)),
            List.of(0));
    SolutionPath path = new SolutionPath("Least squares", false, List.of(point), List.of(0));
    return model(encoding, List.of(solution), List.of(path), new Choice(0, 0, 0), wildDistance);
  }

  public static Model model(
      Encoding encoding,
      List<Solution> solutions,
      List<SolutionPath> paths,
      Choice choice,
      double wildDistance) {
    Baseline baseline = new Baseline(estimates(0.1, 0.2, 0.3), 97, 3, 0.4);
    Findings findings =
        new Findings(
            solutions,
            paths,
            choice,
            OptionalInt.empty(),
            0,
            wildDistance,
            baseline,
            List.of("On the data."));
    return new Model(
        "1.0.0",
        FitSettings.of("y").covariates(List.of("x", "site")).build(),
        encoding,
        103,
        100,
        List.of("On the table."),
        findings);
  }
}
