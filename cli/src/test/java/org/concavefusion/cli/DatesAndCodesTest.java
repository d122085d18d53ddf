package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.storage.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates, codes and numbered categories, from the file through the saved model to a prediction. */
class DatesAndCodesTest {
  private static final LocalDate FIRST = LocalDate.of(2015, 1, 1);

  @TempDir private Path folder;

  private Path file(String name, int rows, IntFunction<String> line) throws IOException {
    List<String> lines = new ArrayList<>(List.of("y,x"));
    for (int row = 0; row < rows; row++) {
      lines.add(line.apply(row));
    }
    return Files.write(folder.resolve(name), lines);
  }

  private Run fit(Path data, String options) {
    return Run.fit(data, folder.resolve("out"), "--response y " + options);
  }

  private Model model() {
    return ModelFile.read(folder.resolve("out/model.json"));
  }

  /** The estimates of a term in the coefficients table, in ascending order. */
  private List<Double> estimates(String term) throws IOException {
    return Files.readAllLines(folder.resolve("out/coefficients.csv")).stream()
        .filter(line -> line.startsWith(term + ","))
        .map(line -> Double.valueOf(line.split(",", -1)[2]))
        .sorted()
        .toList();
  }

  private Run predict(Path data) {
    return Run.of("predict", folder.resolve("out"), data, "--out", folder.resolve("p.csv"))
        .succeeded();
  }

  @Test
  void aModelRemembersTheNumbersThatWereSaidToBeMissing() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Path data =
        file("m.csv", 100, row -> (row + random.nextGaussian()) + "," + (row % 10 == 0 ? -5 : row));
    fit(data, "--covariates x --missing -5 --form straight").succeeded();
    Run run = predict(data);
    assertThat(run.out()).contains("Scored 90 of 100 rows");
    assertThat(run.err()).contains("a code for \"unknown\" in 'x' (10 rows)");
  }

  @ParameterizedTest
  @CsvSource({"uuuu-MM-dd,200", "M/d/uuuu,900", "dd.MM.uuuu,120", "uuuuMMdd,300"})
  void twoTrendsInADateAreFoundPerDay(String pattern, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(rows);
    Path data =
        file(
            "d.csv",
            rows,
            row -> {
              int day = row == 0 ? 0 : random.nextInt(2000);
              double y = 100 + (row % 2 == 0 ? 0.05 : 0.12) * day + 3 * random.nextGaussian();
              return y + "," + FIRST.plusDays(day).format(DateTimeFormatter.ofPattern(pattern));
            });
    assertThat(fit(data, "--slopes x").succeeded().out()).contains("per day since 2015-01-01");
    assertThat(estimates("x")).hasSize(2);
    assertThat(estimates("x").get(0)).isCloseTo(0.05, within(0.003));
    assertThat(estimates("x").get(1)).isCloseTo(0.12, within(0.003));
    assertThat(estimates("Intercept"))
        .allSatisfy(value -> assertThat(value).isCloseTo(100, within(3.0)));
    assertThat(
            predict(file("n.csv", 2, row -> row == 0 ? "150,2017-09-27" : "220,27 Sep 2017")).out())
        .contains("1 in Group 1 and 1 in Group 2");
    Run test =
        Run.of("test", folder.resolve("out"), data, "--out", folder.resolve("t"), "--resamples", 19)
            .succeeded();
    assertThat(test.out()).contains("The table shows subgroups");
  }

  @Test
  void yearsOfNumberedMonthsAreNoSubgroups() throws IOException {
    SplittableRandom random = new SplittableRandom(5);
    Path data =
        file(
            "d.csv",
            240,
            row ->
                (100 + 3 * (row % 24) + 3 * random.nextGaussian())
                    + ","
                    + (201_501 + row % 24 / 12 * 100 + row % 12));
    assertThat(fit(data, "--covariates x").succeeded().err()).contains("201501", "per month");
    assertThat(model().solution().groups()).hasSize(1);
    assertThat(estimates("x").get(0)).isCloseTo(3, within(0.1));
    assertThat(predict(file("n.csv", 2, row -> row == 0 ? "172,201701" : "172,201713")).err())
        .contains("1 of 2 rows", "'201713'");
    fit(data, "--covariates x --form straight").succeeded();
    assertThat(model().encoding().terms().get(0).mean()).isEqualTo(201_556.5);
  }

  @Test
  void aCodeIsMissingUnlessItIsKept() throws IOException {
    SplittableRandom random = new SplittableRandom(6);
    Path data =
        file(
            "d.csv",
            250,
            row -> {
              double x = random.nextDouble(30);
              return (50 + 2 * x + 5 * random.nextGaussian()) + "," + (row % 10 == 0 ? -99 : x);
            });
    assertThat(fit(data, "--covariates x").succeeded().err()).contains("-99 (25 rows)");
    assertThat(model().solution().groups()).hasSize(1);
    assertThat(estimates("x").get(0)).isCloseTo(2, within(0.15));
    assertThat(predict(data).out()).contains("Scored 225 of 250");
    fit(data, "--covariates x --keep-codes").succeeded();
    assertThat(predict(data).out()).contains("Scored 250 of 250");
  }

  @Test
  void optionsSettleWhatAColumnHolds() throws IOException {
    SplittableRandom random = new SplittableRandom(7);
    Path dates =
        file("d.csv", 60, row -> random.nextGaussian() + ",01/0" + (1 + row % 3) + "/2024");
    fit(dates, "--covariates x").failed(1, "'01/02/2024'", "date order");
    fit(dates, "--covariates x --date-order month-first").succeeded();
    assertThat(model().encoding().terms().get(0).mean()).isEqualTo(1);
    fit(dates, "--covariates x --categories x").succeeded();
    assertThat(model().encoding().covariates().get(0).levels()).hasSize(3);

    Path regions =
        file("r.csv", 90, row -> (row % 3 % 2 * 5 + random.nextGaussian()) + "," + (1 + row % 3));
    assertThat(fit(regions, "--covariates x").succeeded().err()).contains("'x' has only 3");
    fit(regions, "--covariates x --categories x").succeeded();
    assertThat(predict(file("n.csv", 1, row -> "5,2.0")).out()).contains("Scored 1 of 1");
  }
}
