package org.concavefusion.benchmarks.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** The paper's analysis of the Cleveland heart patients. */
final class Cleveland {
  private static final List<String> COVARIATES =
      List.of("age", "sex", "trestbps", "chol", "fbs", "restecg");
  private static final int MOST_SIZES_SHOWN = 6;

  private Cleveland() {}

  static Table table(Plan plan, Path file) throws IOException {
    List<String> header = new ArrayList<>(List.of("Fit", "Group sizes"));
    header.addAll(COVARIATES);
    header.addAll(List.of("R²", "Davies-Bouldin"));
    Table table = new Table("cleveland", header.toArray(String[]::new));
    Map<String, FitSettings.Builder> fits = fits();
    fits.keySet().removeIf(id -> !plan.includes(id));
    if (fits.isEmpty()) {
      return table;
    }
    if (!Files.exists(file)) {
      System.err.println("Skipping Cleveland: there is no " + file + ". See --cleveland.");
      return table;
    }
    Design design = DesignReader.read(read(file), settings().build(), Job.silent()).design();
    fits.forEach(
        (id, settings) -> {
          table.add(ours(id, Fit.of(design, settings, id).solution()));
          if (!Published.numbers(id).isEmpty()) {
            table.add(published(id));
          }
        });
    return table;
  }

  private static Map<String, FitSettings.Builder> fits() {
    Map<String, FitSettings.Builder> fits = new LinkedHashMap<>();
    fits.put("cleveland-ols", settings().errors(Errors.NORMAL).groups(1));
    for (Estimator estimator : Estimator.CONCAVE) {
      String id = "cleveland-" + estimator.name();
      fits.put(id, estimator.applyTo(settings()).bicConstant(5));
      fits.put(id + "-c10", estimator.applyTo(settings()));
      fits.put(id + "-lambda4", estimator.applyTo(settings()).lambda(4));
    }
    fits.put("cleveland-default", settings());
    fits.put("cleveland-normal", settings().errors(Errors.NORMAL));
    return fits;
  }

  private static FitSettings.Builder settings() {
    return FitSettings.of("fitted_thalach").covariates(COVARIATES);
  }

  /** The file holds a header and then nothing but numbers. */
  private static ResultTable read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return new ResultTable(
        cells(lines.get(0)).map(name -> new Column(name, ColumnType.NUMBER)).toList(),
        lines.stream()
            .skip(1)
            .map(line -> cells(line).<Object>map(Double::valueOf).toList())
            .toList());
  }

  private static Stream<String> cells(String line) {
    return Stream.of(line.split(",", -1));
  }

  private static List<String> ours(String id, Solution solution) {
    List<String> sizes = solution.groups().stream().map(group -> "" + group.size()).toList();
    return row(
        Cells.id(id),
        sizes.size() > MOST_SIZES_SHOWN ? sizes.size() + " groups" : String.join(", ", sizes),
        solution.common(),
        solution.rSquared(),
        solution.daviesBouldin());
  }

  private static List<String> published(String id) {
    List<Double> numbers = Published.numbers(id);
    List<Estimate> slopes =
        Published.spreads(id).stream()
            .limit(COVARIATES.size())
            .map(pair -> new Estimate(pair.mean(), pair.deviation()))
            .toList();
    int end = 2 * COVARIATES.size();
    return row(
        "paper: " + id.replace("cleveland-", ""),
        "",
        slopes,
        numbers.get(end),
        numbers.get(end + 1));
  }

  private static List<String> row(
      String name, String sizes, List<Estimate> slopes, double rSquared, double daviesBouldin) {
    List<String> cells = new ArrayList<>(List.of(name, sizes));
    for (Estimate slope : slopes) {
      cells.add(Cells.fixed(slope.value(), 3) + " (" + Cells.fixed(slope.standardError(), 3) + ")");
    }
    cells.add(Cells.fixed(rSquared, 3));
    cells.add(Cells.fixed(daviesBouldin, 3));
    return cells;
  }
}
