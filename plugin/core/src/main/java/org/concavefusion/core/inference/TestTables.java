package org.concavefusion.core.inference;

import static org.concavefusion.core.table.ColumnType.FLAG;
import static org.concavefusion.core.table.ColumnType.INTEGER;
import static org.concavefusion.core.table.ColumnType.NUMBER;
import static org.concavefusion.core.table.ColumnType.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ResultTable;

/** The Group Test's three tables. Their columns depend on neither the model nor the settings. */
public final class TestTables {
  /** The columns of {@link #overall}. */
  public static final List<Column> OVERALL_COLUMNS =
      List.of(
          new Column("Subgroups Found", FLAG),
          new Column("p-value", NUMBER),
          new Column("Statistic", NUMBER),
          new Column("Simulated Tables", INTEGER),
          new Column("Rows Searched", INTEGER),
          new Column("Verdict", TEXT));

  /** The columns of {@link #contrasts}. */
  public static final List<Column> CONTRAST_COLUMNS =
      List.of(
          new Column("Kind", TEXT),
          new Column("Contrast", TEXT),
          new Column("Term", TEXT),
          new Column("Estimate", NUMBER),
          new Column("Std. Error", NUMBER),
          new Column("Lower", NUMBER),
          new Column("Upper", NUMBER),
          new Column("Statistic", NUMBER),
          new Column("p-value", NUMBER),
          new Column("Adjusted p-value", NUMBER),
          new Column("Note", TEXT));

  /** The columns of {@link #profiles}. */
  public static final List<Column> PROFILE_COLUMNS =
      List.of(
          new Column("Rank", INTEGER),
          new Column("Column", TEXT),
          new Column("Category", TEXT),
          new Column("Subgroup", TEXT),
          new Column("Rows", INTEGER),
          new Column("Mean or Share", NUMBER),
          new Column("Std. Deviation", NUMBER),
          new Column("Overall", NUMBER),
          new Column("Effect Size", NUMBER),
          new Column("p-value", NUMBER),
          new Column("Adjusted p-value", NUMBER),
          new Column("In Model", FLAG));

  private TestTables() {}

  /** One row: are there subgroups at all? */
  public static ResultTable overall(TestResult result) {
    OverallTest test = result.overall();
    List<Object> row =
        List.of(
            test.significant(),
            test.pValue(),
            test.statistic(),
            test.simulated().size(),
            test.rowsSearched(),
            String.join(" ", result.verdict()));
    return new ResultTable(OVERALL_COLUMNS, List.of(row));
  }

  /** A row for each contrast. */
  public static ResultTable contrasts(TestResult result) {
    List<List<Object>> rows = new ArrayList<>();
    for (Contrast contrast : result.contrasts()) {
      rows.add(
          Arrays.asList(
              contrast.kind().label(),
              contrast.name(),
              contrast.term(),
              cell(contrast.estimate()),
              contrast.spread().map(Contrast.Spread::standardError).orElse(null),
              contrast.spread().map(Contrast.Spread::lower).orElse(null),
              contrast.spread().map(Contrast.Spread::upper).orElse(null),
              cell(contrast.statistic()),
              cell(contrast.pValue()),
              cell(contrast.adjustedPValue()),
              Contrast.ASSUMPTION));
    }
    return new ResultTable(CONTRAST_COLUMNS, rows);
  }

  /** A row for each column, category and subgroup, the most telling column first. */
  public static ResultTable profiles(TestResult result) {
    List<List<Object>> rows = new ArrayList<>();
    int rank = 0;
    for (Profile profile : result.profiles()) {
      rank++;
      for (Profile.Line line : profile.lines()) {
        for (int group = 0; group < profile.rows().size(); group++) {
          rows.add(
              Arrays.asList(
                  rank,
                  profile.column(),
                  line.category().orElse(null),
                  Group.name(group),
                  Math.toIntExact(profile.rows().get(group)),
                  cell(line.byGroup().get(group)),
                  cell(line.deviations().get(group)),
                  line.overall(),
                  profile.effectSize(),
                  profile.pValue(),
                  profile.adjustedPValue(),
                  profile.inModel()));
        }
      }
    }
    return new ResultTable(PROFILE_COLUMNS, rows);
  }

  private static Double cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
