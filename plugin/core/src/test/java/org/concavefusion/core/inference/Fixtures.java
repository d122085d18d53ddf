package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** Tables and solutions written out in full, for the inference tests. */
final class Fixtures {
  /** A response y and no covariate. */
  static final Encoding PLAIN = new Encoding("y", List.of(), List.of(), 0, true);

  /** A response y, with an intercept and an effect of z that both differ. */
  static final Encoding SLOPES =
      Scenario.twoSlopes().withCovariates(0).draw(9, 1).design().encoding();

  private Fixtures() {}

  static Group group(int size, double... own) {
    List<Estimate> estimates =
        Arrays.stream(own).mapToObj(value -> new Estimate(value, 0.5)).toList();
    return new Group(size, estimates, 1, List.of(Math.log(size)));
  }

  static Solution solution(List<Group> groups, double... covariance) {
    return new Solution(
        groups,
        List.of(),
        ErrorShape.NORMAL,
        Arrays.stream(covariance).boxed().toList(),
        10,
        1,
        0,
        0,
        0,
        0,
        Optional.empty(),
        Optional.empty());
  }

  /** The design's rows as a table that can be edited. */
  static List<List<Object>> cells(Design design) {
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < design.rows(); row++) {
      List<Object> cells = new ArrayList<>(List.of(design.response()[row]));
      for (int term = 0; term < design.terms(); term++) {
        cells.add(design.column(term)[row]);
      }
      rows.add(cells);
    }
    return rows;
  }

  /** A table whose columns have the types of the first row's cells; null there means a number. */
  static ResultTable table(List<List<Object>> rows, String... names) {
    List<Column> columns = new ArrayList<>();
    for (Object cell : rows.get(0)) {
      ColumnType type = ColumnType.OTHER;
      if (cell instanceof String) {
        type = ColumnType.TEXT;
      } else if (cell instanceof Boolean) {
        type = ColumnType.FLAG;
      } else if (cell == null || cell instanceof Number) {
        type = ColumnType.NUMBER;
      }
      columns.add(new Column(names[columns.size()], type));
    }
    return new ResultTable(columns, rows);
  }
}
