package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** The fusion paths: a row for each start and lambda. */
public final class PathTable {
  /**
   * The columns. "Groups" counts the fusion's groups at that lambda, and "Solution groups" those of
   * the solution that it leads to, to which the criterion belongs.
   */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("Start", ColumnType.TEXT),
          new Column("Lambda", ColumnType.NUMBER),
          new Column("Groups", ColumnType.INTEGER),
          new Column("Criterion", ColumnType.NUMBER),
          new Column("Iterations", ColumnType.INTEGER),
          new Column("Converged", ColumnType.FLAG),
          new Column("Chosen", ColumnType.FLAG),
          new Column("Solution groups", ColumnType.INTEGER));

  private PathTable() {}

  /** The table for a model. */
  public static ResultTable of(Model model) {
    Findings findings = model.findings();
    List<List<Object>> rows = new ArrayList<>();
    for (int index = 0; index < findings.paths().size(); index++) {
      SolutionPath path = findings.paths().get(index);
      for (int at = 0; at < path.points().size(); at++) {
        PathPoint point = path.points().get(at);
        rows.add(
            Arrays.<Object>asList(
                path.start(),
                Cell.of(point.lambda()),
                point.groups(),
                Cell.of(point.criterion()),
                point.iterations(),
                point.converged(),
                index == findings.choice().path() && at == findings.choice().point(),
                point.solution().isPresent()
                    ? findings.solutions().get(point.solution().getAsInt()).groups().size()
                    : null));
      }
    }
    return new ResultTable(COLUMNS, rows);
  }
}
