package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Rules;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.model.Variations;
import org.concavefusion.core.rules.RuleSearch;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** A table that was fitted and searched for variations. */
public record Studied(
    Design design, FitSettings settings, Solution solution, Variations variations) {
  public static Studied of(ResultTable table, FitSettings.Builder builder) {
    FitSettings settings = builder.build();
    Design design = DesignReader.read(table, settings, Job.silent()).design();
    Findings findings = Learner.fit(design, settings, Job.silent());
    Solution solution = findings.solutions().get(findings.choice().solution());
    return new Studied(
        design, settings, solution, EffectSearch.find(design, solution, settings, Job.silent()));
  }

  /** Seeded rows, whose cells give the columns their types. */
  public static ResultTable table(
      int rows, long seed, List<String> names, BiFunction<Integer, Random, List<Object>> row) {
    Random random = new Random(seed);
    List<List<Object>> cells =
        IntStream.range(0, rows).mapToObj(at -> row.apply(at, random)).toList();
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      Object cell = cells.get(0).get(columns.size());
      ColumnType other = cell instanceof Boolean ? ColumnType.FLAG : ColumnType.NUMBER;
      columns.add(new Column(name, cell instanceof String ? ColumnType.TEXT : other));
    }
    return new ResultTable(columns, cells);
  }

  public Encoding encoding() {
    return design.encoding();
  }

  public Variation first() {
    return variations.effects().get(0);
  }

  public Rules rules() {
    return RuleSearch.find(design, solution, variations, settings, Job.silent());
  }

  public double[] terms(int row) {
    double[] terms = new double[design.terms()];
    design.loadRow(row, terms);
    return terms;
  }
}
