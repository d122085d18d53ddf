package org.concavefusion.core.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.core.paper.PaperMethodTest.answer;
import static org.concavefusion.core.paper.PaperMethodTest.fit;
import static org.concavefusion.core.paper.PaperMethodTest.labels;
import static org.concavefusion.core.paper.PaperMethodTest.settings;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.path.Designs;
import org.concavefusion.core.simulation.Scenario;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatorTest {
  @ParameterizedTest
  @CsvSource({"0,true", "1,true", "2,true", "1,false"})
  void agreesWithADenseRegressionOnTheGroups(int differing, boolean interceptDiffers) {
    Design drawn = Scenario.twoSlopes().withCovariates(2).draw(60, 2).design();
    double[][] columns = Designs.columns(drawn);
    columns[2] = Designs.rescaled(columns[2], 10, 30);
    Design design = Designs.of(differing, interceptDiffers, drawn.response(), columns);
    Solution solution = answer(fit(design, settings().groups(2).steps(8).bicConstant(7)));

    DMatrixRMaj matrix = dense(design, labels(design, solution));
    DMatrixRMaj inverse = CommonOps_DDRM.multTransA(matrix, matrix, null);
    assertThat(CommonOps_DDRM.invert(inverse)).isTrue();
    DMatrixRMaj y = new DMatrixRMaj(design.response());
    DMatrixRMaj values =
        CommonOps_DDRM.mult(inverse, CommonOps_DDRM.multTransA(matrix, y, null), null);
    CommonOps_DDRM.multAdd(-1, matrix, values, y);
    double squares = CommonOps_DDRM.dot(y, y);
    double variance = squares / (60 - matrix.numCols);

    List<Estimate> estimates =
        Stream.concat(
                solution.groups().stream().flatMap(group -> group.own().stream()),
                solution.common().stream())
            .toList();
    assertThat(estimates).hasSize(matrix.numCols);
    for (int i = 0; i < estimates.size(); i++) {
      assertThat(estimates.get(i).value()).isCloseTo(values.get(i), within(1e-8));
      assertThat(estimates.get(i).standardError())
          .isCloseTo(Math.sqrt(variance * inverse.get(i, i)), within(1e-8));
    }
    int q = design.encoding().ownCount();
    int p = design.encoding().commonCount();
    for (int i = 0; i < 4 * q * q; i++) {
      assertThat(solution.covariance().get(i))
          .isCloseTo(variance * inverse.get(i / (2 * q), i % (2 * q)), within(1e-8));
    }
    double weight = differing == 0 ? 7 * Math.log(Math.log(60 + p)) : Math.log(60 * q + p);
    assertThat(solution.criterion())
        .isCloseTo(Math.log(squares / 60) + weight * Math.log(60) / 60 * (2 * q + p), within(1e-9));
    assertThat(solution.degreesOfFreedom()).isEqualTo(60 - 2 * q - p);
  }

  private static DMatrixRMaj dense(Design design, int[] labels) {
    Encoding encoding = design.encoding();
    int q = encoding.ownCount();
    DMatrixRMaj matrix = new DMatrixRMaj(design.rows(), 2 * q + encoding.commonCount());
    for (int row = 0; row < design.rows(); row++) {
      for (int i = 0; i < q + encoding.commonCount(); i++) {
        int term = i < q ? encoding.ownTerm(i) : encoding.commonTerm(i - q);
        int column = i < q ? labels[row] * q + i : q + i;
        matrix.set(row, column, term < 0 ? 1 : design.column(term)[row]);
      }
    }
    return matrix;
  }

  @Test
  void daviesBouldinAndRSquaredByHand() {
    Design design = Designs.intercepts(new double[] {-1, 0, 1, 18, 20, 22});
    Solution solution = answer(fit(design, settings().lambda(3)));

    assertThat(solution.daviesBouldin()).isCloseTo((2.0 / 3 + 4.0 / 3) / 20, within(1e-12));
    assertThat(solution.rSquared()).isCloseTo(1 - 10.0 / 610, within(1e-12));
  }
}
