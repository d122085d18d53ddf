package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.core.report.HandMade.group;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Scorer;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.json.Json;

class ReportCollectorTest {
  private static final int LIMIT = 3_000_000;

  /** Every 20,000th row is in a small group at 10, and row 7 is wild. */
  private static PageData collect(int rows, int covariates, IntFunction<String> keys) {
    HandMade made = new HandMade();
    for (int index = 0; index < covariates; index++) {
      made.slope("x" + index, 1e-9, 1e-9);
    }
    int small = rows / 20_000;
    Model model = made.solution(1, group(rows - small, 0), group(small, 10)).build();
    Scorer scorer = Scorer.of(model.encoding(), model.solution(), 50);
    ReportCollector collector = ReportCollector.of(model);
    SplittableRandom random = new SplittableRandom(1);
    double[] terms = new double[covariates];
    for (int row = 1; row <= rows; row++) {
      for (int term = 0; term < covariates; term++) {
        terms[term] = -1e-12 * random.nextDouble();
      }
      double response = row == 7 ? 1e9 : (row % 20_000 == 0 ? 10 : 0) + random.nextDouble(-1, 1);
      collector.add(keys.apply(row), scorer.score(response, terms));
    }
    return collector.finish();
  }

  private static int bytes(String html) {
    return html.getBytes(StandardCharsets.UTF_8).length;
  }

  @Test
  @SuppressWarnings("unchecked")
  void aMillionRowsAreCountedExactlyAndSampledWithTheirSmallGroupAndWildRow() {
    PageData data = collect(1_000_000, 5, row -> "Row" + row);

    assertThat(bytes(Pages.report(data, Host.FILE))).isLessThan(LIMIT / 2);
    assertThat(data.rowKeys()).hasSizeBetween(3000, 4000).contains("Row7");
    assertThat(data.rowKeys())
        .containsAll(IntStream.rangeClosed(1, 50).mapToObj(k -> "Row" + 20_000 * k).toList());
    assertThat(
            data.rowKeys().stream().mapToInt(key -> Integer.parseInt(key.substring(3))).average())
        .hasValueCloseTo(500_000.0, within(20_000.0));
    Map<String, Object> parsed = new Json().toType(data.json(), Json.MAP_TYPE);
    Map<String, Object> bins = (Map<String, Object>) parsed.get("bins");
    List<Long> counted =
        ((List<List<Long>>) bins.get("counts"))
            .stream()
                .map(
                    packed ->
                        IntStream.range(0, packed.size() / 2)
                            .mapToLong(pair -> packed.get(2 * pair + 1))
                            .sum())
                .toList();
    assertThat(counted).containsExactly(999_949L, 50L);
    assertThat(bins.get("outside")).isEqualTo(1L);
  }

  @Test
  void theSameTableGivesTheSamePage() {
    assertThat(collect(40_000, 2, row -> "").json())
        .isEqualTo(collect(40_000, 2, row -> "").json());
  }

  @Test
  void manyCovariatesAndLongKeysStayWithinTheSize() {
    String padding = "k".repeat(2000);
    for (int covariates : new int[] {12, 300}) {
      assertThat(bytes(Pages.report(collect(20_000, covariates, row -> "r" + row), Host.KNIME)))
          .isLessThan(LIMIT);
    }
    assertThat(bytes(Pages.report(collect(20_000, 12, row -> row + padding), Host.KNIME)))
        .isLessThan(LIMIT);
  }

  @Test
  void aLongPathOfManyCoefficientsStaysWithinTheSize() {
    Model model =
        new HandMade()
            .effect("a", 1)
            .effect("b", 1)
            .solution(1, group(200, 0, 1, 1))
            .build(500, 200);

    assertThat(bytes(Pages.path(model, Host.FILE))).isLessThan(LIMIT);
  }

  @Test
  void aWrittenPageIsTheSameTextInUtf8() throws IOException {
    Model model = new HandMade().effect("größe 名前", 1).solution(1, group(9, 0, 1)).build();
    PageData data = ReportCollector.of(model).finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    Pages.writeReport(data, out);
    Pages.writePath(model, out);

    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo(Pages.report(data, Host.FILE) + Pages.path(model, Host.FILE))
        .contains("größe 名前", "(R²)");
  }

  @Test
  void tokensNameGroupsAndRowsWhateverTheKey() {
    assertThat(SelectionToken.group(SelectionToken.ofGroup(12))).hasValue(12);
    assertThat(SelectionToken.rowKey(SelectionToken.ofRow("group:1"))).hasValue("group:1");
    assertThat(SelectionToken.group(SelectionToken.ofRow("group:1"))).isEmpty();
    assertThat(SelectionToken.rowKey(SelectionToken.ofGroup(1))).isEmpty();
    assertThat(SelectionToken.group("group:x")).isEmpty();
  }
}
