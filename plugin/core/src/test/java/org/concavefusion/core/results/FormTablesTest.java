package org.concavefusion.core.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.table.ResultTable;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tables and the summary of learned models, against the truth and against lm's arithmetic. */
class FormTablesTest {
  /** What R's lm, summary and logLik give for a transformed y on a transformed x, and z. */
  private record Lm(DMatrixRMaj coefficients, DMatrixRMaj variances, double sigma, double logLik) {
    static Lm of(ResultTable table, DoubleUnaryOperator ofY, DoubleUnaryOperator ofX) {
      int rows = table.rows().size();
      DMatrixRMaj x = new DMatrixRMaj(rows, 3);
      DMatrixRMaj y = new DMatrixRMaj(rows, 1);
      for (int at = 0; at < rows; at++) {
        List<Object> row = table.rows().get(at);
        y.set(at, ofY.applyAsDouble((Double) row.get(0)));
        x.set(at, 0, 1);
        x.set(at, 1, ofX.applyAsDouble((Double) row.get(1)));
        x.set(at, 2, (Double) row.get(2));
      }
      DMatrixRMaj fitted = new DMatrixRMaj(3, 1);
      CommonOps_DDRM.solve(x, y, fitted);
      CommonOps_DDRM.multAdd(-1, x, fitted, y);
      double squares = CommonOps_DDRM.dot(y, y);
      DMatrixRMaj variances = CommonOps_DDRM.multTransA(x, x, null);
      CommonOps_DDRM.invert(variances);
      CommonOps_DDRM.scale(squares / (rows - 3), variances);
      return new Lm(
          fitted,
          variances,
          Math.sqrt(squares / (rows - 3)),
          -rows / 2.0 * (Math.log(2 * Math.PI) + 1 - Math.log(rows) + Math.log(squares)));
    }

    void assertCoefficients(ResultTable table) {
      for (int at = 0; at < 3; at++) {
        assertThat(number(table, at, "Coefficient")).isCloseTo(coefficients.get(at), within(1e-7));
        assertThat(number(table, at, "Coefficient Std. Error"))
            .isCloseTo(Math.sqrt(variances.get(at, at)), withinPercentage(0.01));
      }
    }
  }

  private static List<Object> column(ResultTable table, String name) {
    int index = ColumnNames.find(table.columns(), name);
    return table.rows().stream().map(row -> row.get(index)).toList();
  }

  private static double number(ResultTable table, int row, String name) {
    return ((Number) column(table, name).get(row)).doubleValue();
  }

  private static ResultTable where(ResultTable table, String name, String value) {
    int index = ColumnNames.find(table.columns(), name);
    return new ResultTable(
        table.columns(),
        table.rows().stream().filter(row -> value.equals(row.get(index))).toList());
  }

  private static double figure(Model model, String key) {
    Matcher found = Pattern.compile('"' + key + "\": (.*),").matcher(FitSummary.json(model));
    assertThat(found.find()).isTrue();
    return Double.parseDouble(found.group(1));
  }

  private static Model fit(ResultTable table, FitSettings.Builder settings) {
    return Learner.fit(table, settings.build(), Job.silent());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void oneStraightGroupHasTheFiguresOfLm(Method method) {
    ResultTable table = Formed.ONE_LINE.table(120, 3);
    Model model = fit(table, Formed.settings().method(method).groups(1));
    Lm lm = Lm.of(table, y -> y, x -> x);
    assertThat(figure(model, "logLikelihood")).isCloseTo(lm.logLik(), within(1e-4));
    assertThat(figure(model, "aic")).isCloseTo(-2 * lm.logLik() + 8, within(1e-3));
    assertThat(figure(model, "bic")).isCloseTo(-2 * lm.logLik() + 4 * Math.log(120), within(1e-3));
    assertThat(FitSummary.json(model))
        .contains("\"evidence\": \"none\"", "\"entropy\": null", "\"groupShares\": [1.0]");
    assertThat(number(CandidateTable.of(model), 0, "BIC")).isEqualTo(figure(model, "bic"));
    assertThat(number(PartTable.of(model), 0, "Estimate")).isCloseTo(lm.sigma(), within(1e-6));
    ResultTable coefficients = FullCoefficientTable.of(model);
    lm.assertCoefficients(coefficients);
    assertThat(column(coefficients, "Ratio")).containsOnlyNulls();
    assertThat(column(coefficients, "Note")).containsOnlyNulls();
  }

  @Test
  void logarithmsHaveTheCoefficientsOfLmAndTheLikelihoodOfTheResponseItself() {
    List<List<Object>> both = Formed.LOG_LOG.table().rows();
    ResultTable table =
        new ResultTable(
            Formed.COLUMNS, both.stream().filter(row -> both.indexOf(row) % 2 == 0).toList());
    Model model = fit(table, Formed.settings().scale(ResponseScale.LOG));
    Lm lm = Lm.of(table, Math::log, Math::log);
    double logs = table.rows().stream().mapToDouble(row -> Math.log((Double) row.get(0))).sum();
    assertThat(figure(model, "logLikelihood")).isCloseTo(lm.logLik() - logs, within(1e-3));
    assertThat(FitSummary.json(model)).contains("\"scale\": \"log\"", "\"x\": \"log\"");
    ResultTable coefficients = FullCoefficientTable.of(model);
    lm.assertCoefficients(coefficients);
    assertThat(column(coefficients, "Ratio").get(0)).isNull();
    assertThat(number(coefficients, 2, "Ratio"))
        .isCloseTo(Math.exp(lm.coefficients().get(2)), within(1e-6));
    assertThat(column(coefficients, "Note").get(1))
        .isEqualTo("The coefficient is that of log(x) on log(y).");
    assertThat(number(where(PartTable.of(model), "Term", "log(y)"), 0, "Estimate"))
        .isCloseTo(lm.sigma(), within(1e-6));
  }

  @Test
  void theLikelihoodOfTwoGroupsIsThatOfTheirMixture() {
    Model model = Formed.TWO_LINES.model();
    ResultTable lines = FullCoefficientTable.of(model);
    ResultTable parts = PartTable.of(model);
    double sigma = number(parts, 0, "Estimate") * Math.sqrt((Formed.ROWS - 4.0) / Formed.ROWS);
    double sum = 0;
    for (List<Object> row : Formed.TWO_LINES.table().rows()) {
      double rest =
          (Double) row.get(0)
              - number(lines, 2, "Coefficient") * (Double) row.get(1)
              - number(lines, 3, "Coefficient") * (Double) row.get(2);
      double density = 0;
      for (int group = 0; group < 2; group++) {
        double z = (rest - number(lines, group, "Coefficient")) / sigma;
        density += number(where(parts, "Part", "Share"), group, "Estimate") * Math.exp(-z * z / 2);
      }
      sum += Math.log(density / (sigma * Math.sqrt(2 * Math.PI)));
    }
    assertThat(figure(model, "logLikelihood")).isCloseTo(sum, within(0.05));
    assertThat(figure(model, "aic")).isCloseTo(-2 * sum + 2 * 6, within(0.1));
    assertThat(figure(model, "entropy")).isBetween(0.99, 1.0);
    assertThat(FitSummary.json(model))
        .contains("\"evidence\": \"clear\"", "\"origin\": \"fusion\"");
    assertThat(number(where(parts, "Part", "Membership"), 0, "Std. Error"))
        .isCloseTo(Math.sqrt(4.0 / Formed.ROWS), withinPercentage(3));
  }

  @Test
  void aCovariateKeepsItsRowAndTheGroupsFollowIt() {
    Model model = Formed.OWN_SLOPES.model();
    ResultTable table = where(FullCoefficientTable.of(model), "Term", "x");
    assertThat(column(table, "Subgroup")).containsExactly(null, "Group 1", "Group 2");
    double[] truth = {2, 1, 3};
    for (int row = 0; row < truth.length; row++) {
      assertThat(number(table, row, "Estimate")).isCloseTo(truth[row], within(0.08));
    }
    assertThat(column(table, "Coefficient")).isEqualTo(column(table, "Estimate"));
    assertThat(column(table, "Coefficient Std. Error")).isEqualTo(column(table, "Std. Error"));
    assertThat(column(CoefficientTable.of(model), "Term"))
        .containsExactly("Intercept", "Intercept", "x", "z");
    assertThat(FitSummary.json(model)).contains("\"effectsFoundToDiffer\": [\"x\"]");

    ResultTable ratios = where(FullCoefficientTable.of(Formed.LOG_OWN_SLOPES.model()), "Term", "x");
    for (int row = 0; row < truth.length; row++) {
      assertThat(number(ratios, row, "Ratio")).isCloseTo(Math.exp(truth[row] / 10), within(0.02));
    }
  }

  @Test
  void aSplineHasItsPiecesAmongTheParts() {
    Model model = Formed.SPLINE.model();
    ResultTable x = where(FullCoefficientTable.of(model), "Term", "x");
    assertThat(number(x, 0, "Estimate")).isCloseTo(0.5, within(0.25));
    assertThat(column(x, "Coefficient")).containsOnlyNulls();
    assertThat(column(where(PartTable.of(model), "Part", "Curve"), "Term"))
        .startsWith("x", "x, bend 1");
    assertThat(column(where(PartTable.of(model), "Part", "Curve"), "Note").stream().skip(1))
        .map(note -> Double.valueOf(note.toString().replaceAll(".*knot at |,.*", "")))
        .isSorted();
    assertThat(FitSummary.json(model)).contains("\"x\": \"spline\"");
  }

  @Test
  void thePartsHoldWhatTheSpreadChangesWithAndTheSkew() {
    ResultTable growth = where(PartTable.of(Formed.GROWING_SPREAD.model()), "Part", "Log spread");
    double perUnit = column(growth, "Term").get(1).equals("x") ? 0.25 : 0.125;
    assertThat(number(growth, 1, "Estimate")).isCloseTo(perUnit, withinPercentage(20));
    ResultTable skew = where(PartTable.of(Formed.SKEWED.model()), "Part", "Skew");
    assertThat(number(skew, 0, "Estimate")).isBetween(0.4, 1.2);
  }

  @Test
  void everyCandidateButTheChosenSaysWhyNot() {
    Model model = Formed.TWO_LINES.model();
    ResultTable table = CandidateTable.of(model);
    assertThat(column(table, "Groups")).startsWith(1, 2).doesNotHaveDuplicates();
    assertThat(column(table, "Chosen")).startsWith(false, true).containsOnlyOnce(true);
    assertThat(column(table, "Rows compared")).containsOnly(Formed.ROWS);
    assertThat(number(table, 1, "Smallest group")).isCloseTo(Formed.ROWS / 2.0, within(2.0));
    assertThat(column(table, "Form").get(1)).isEqualTo("straight; normal errors");
    assertThat(column(table, "Why not chosen")).containsOnlyOnce((Object) null);
    assertThat((String) column(table, "Why not chosen").get(0))
        .startsWith("Its criterion is higher by ");
    assertThat(column(CandidateTable.of(PathChoice.byGroups(model, 1)), "Why not chosen"))
        .startsWith(null, "Another solution was picked.");
    Model asked = fit(Formed.TWO_LINES.table(), Formed.settings().groups(1));
    assertThat(column(CandidateTable.of(asked), "Why not chosen"))
        .startsWith(null, "The number of subgroups was set to 1.");
  }

  @Test
  void thePapersLikelihoodPaysForNamingEachRowsGroup() {
    Model model = fit(Formed.TWO_LINES.table(100, 2), Formed.settings().method(Method.PAPER));
    assertThat(model.solution().groups()).hasSize(2);
    double squares = Math.pow(model.solution().sigma(), 2) * 96;
    double known = -50 * (Math.log(2 * Math.PI * squares / 100) + 1);
    assertThat(figure(model, "logLikelihood")).isCloseTo(known - 100 * Math.log(2), within(0.1));
    assertThat(figure(model, "aic") + 2 * figure(model, "logLikelihood"))
        .isCloseTo(12, within(1e-9));
    assertThat(column(CandidateTable.of(model), "Groups")).doesNotHaveDuplicates();
    assertThat(column(PartTable.of(model), "Part"))
        .containsExactly("Spread", "Share", "Share", "Membership");
  }
}
