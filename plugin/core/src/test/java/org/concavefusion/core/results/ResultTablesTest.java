package org.concavefusion.core.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.core.results.Models.estimates;
import static org.concavefusion.core.results.Models.group;
import static org.concavefusion.core.results.Models.model;
import static org.concavefusion.core.results.Models.solution;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class ResultTablesTest {
  private static final Model MODEL = model(solution(group(-1, 1, 0.0), group(1, 1, 0.0)));

  private static List<Object> column(ResultTable table, String name) {
    int index = ColumnNames.find(table.columns(), name);
    return table.rows().stream().map(row -> row.get(index)).toList();
  }

  @Test
  void intervalsMatchTheTablesOfStudentsT() {
    Interval interval = Interval.of(new Estimate(1, 0.5), 10, 0.95);
    assertThat(interval.upper()).isCloseTo(1 + 0.5 * 2.228138852, within(1e-8));
    assertThat(interval.lower()).isCloseTo(1 - 0.5 * 2.228138852, within(1e-8));
    assertThat(interval.pValue()).isCloseTo(0.07338803, within(1e-7));
    assertThat(Interval.of(new Estimate(0, 1), Double.POSITIVE_INFINITY, 0.95).upper())
        .isCloseTo(1.959963985, within(1e-8));
    assertThat(Interval.of(new Estimate(3, 0), 10, 0.95)).isEqualTo(new Interval(3, 3, 0));
    assertThat(Interval.of(new Estimate(1, 1e-200), 10, 0.95).pValue()).isZero();
    assertThat(Interval.of(new Estimate(1, 1), 1e-300, 0.95).upper()).isNaN();
  }

  @Test
  void coefficientsHaveARowForEachGroupWhereGroupsDiffer() {
    ResultTable table = CoefficientTable.of(MODEL);
    assertThat(table.columns())
        .extracting(Column::name)
        .containsExactly(
            "Term",
            "Subgroup",
            "Estimate",
            "Std. Error",
            "Lower",
            "Upper",
            "p-value",
            "One-group estimate",
            "Compared with");
    assertThat(column(table, "Term")).containsExactly("Intercept", "Intercept", "x", "site=b");
    assertThat(column(table, "Subgroup")).containsExactly("Group 1", "Group 2", null, null);
    assertThat(column(table, "Estimate")).containsExactly(-1.0, 1.0, 2.0, 10.0);
    assertThat(column(table, "One-group estimate")).containsExactly(0.1, 0.1, 0.2, 0.3);
    assertThat(column(table, "Compared with")).containsExactly(null, null, null, "a");
  }

  @Test
  void aCommonInterceptComesBeforeTheEffectsThatDiffer() {
    Solution solution =
        solution(
            List.of(group(-2, 1, 0.0), group(2, 1, 0.0)),
            estimates(7, 10),
            ErrorShape.NORMAL,
            Optional.empty());
    ResultTable table = CoefficientTable.of(model(Models.encoding(1, false), solution, 9));
    assertThat(column(table, "Term")).containsExactly("Intercept", "x", "x", "site=b");
    assertThat(column(table, "Subgroup")).containsExactly(null, "Group 1", "Group 2", null);
    assertThat(column(table, "Estimate")).containsExactly(7.0, -2.0, 2.0, 10.0);
  }

  @Test
  void aFigureThatDoesNotExistIsAMissingCell() {
    List<Estimate> common = List.of(new Estimate(2, Double.NaN), new Estimate(0, 0));
    ResultTable table =
        CoefficientTable.of(
            model(
                solution(List.of(group(0, 0, 0.0)), common, ErrorShape.NORMAL, Optional.empty())));
    assertThat(table.rows().get(1).subList(3, 7)).containsOnlyNulls();
    assertThat(table.rows().get(2).subList(3, 7)).containsExactly(0.0, 0.0, 0.0, null);
  }

  @Test
  void thePathHasARowForEachStartAndLambda() {
    ResultTable table = PathTable.of(PathChoiceTest.MODEL);
    assertThat(table.columns())
        .extracting(Column::name)
        .containsExactly(
            "Start",
            "Lambda",
            "Groups",
            "Criterion",
            "Iterations",
            "Converged",
            "Chosen",
            "Solution groups");
    assertThat(table.rows()).hasSize(6);
    assertThat(table.rows().get(0))
        .containsExactly("Least squares", 0.1, 4, null, 9, true, false, null);
    assertThat(column(table, "Chosen")).containsExactly(false, false, true, false, false, false);
  }

  @Test
  void theSummaryKeepsItsNames() {
    assertThat(FitSummary.json(MODEL))
        .isEqualTo(
            """
            {
              "groups": 2,
              "evidence": "tentative",
              "groupSizes": [50,50],
              "rows": 103,
              "rowsUsed": 100,
              "outliers": 0,
              "lambda": 0.5,
              "converged": true,
              "sigma": 1.0,
              "oneGroupSigma": 3.0,
              "rSquared": 0.9,
              "oneGroupRSquared": 0.4,
              "daviesBouldin": null,
              "criterion": 100.0,
              "runnerUpGroups": null,
              "errorShape": "normal",
              "membershipFollowsCovariates": false,
              "groupShares": [0.5,0.5],
              "groupSigmas": [1.0,1.0],
              "logLikelihood": null,
              "aic": null,
              "bic": null,
              "entropy": null,
              "subjects": null,
              "family": "measurement",
              "scale": "raw",
              "floor": null,
              "ceiling": null,
              "yes": null,
              "distribution": "normal",
              "curves": {},
              "effectsFoundToDiffer": [],
              "spreadChangesWith": [],
              "selected": ["x","site"],
              "effectVariesWith": [],
              "rules": [],
              "response": "y",
              "baselines": {
                "site": "a"
              },
              "method": "refined",
              "penalty": "mcp",
              "solver": "exact",
              "start": "Least squares",
              "origin": null,
              "seed": 1,
              "version": "1.0.0",
              "warnings": ["On the table.","On the data."]
            }
            """);
  }
}
