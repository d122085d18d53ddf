package org.concavefusion.core.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;

class NumberedCategoriesTest {
  private static final double[] EFFECTS = {0, 3, -1, 2};

  private static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(List.of("x", "region", "visits"));
  }

  /** 'x' goes with the region, and has a large effect that would hide the region's. */
  private static RowSource table(int rows, int seed, IntToDoubleFunction rest) {
    IntToDoubleFunction x = row -> 1e6 + Tables.noise(3 * seed, row) + EFFECTS[row % 4];
    return Tables.of(rows)
        .number("x", x)
        .number("region", row -> 1 + row % 4)
        .number("visits", row -> row % 5)
        .number(
            "y",
            row ->
                20 * x.applyAsDouble(row)
                    + row % 5
                    + rest.applyAsDouble(row)
                    + Tables.noise(3 * seed + 1, row))
        .build();
  }

  private static PreparedTable read(RowSource table, FitSettings.Builder settings) {
    return DesignReader.read(table, settings.build(), Job.silent());
  }

  @Test
  void levelsOffTheLineAreNamed() {
    for (int seed = 1; seed <= 20; seed++) {
      RowSource table = table(100 + 20 * seed, seed, row -> row % 4 == 1 || row % 4 == 2 ? 3 : 0);
      assertThat(read(table, settings()).warnings())
          .singleElement()
          .asString()
          .contains("'region'", "4 different whole numbers", "categories");
      assertThat(read(table, settings().form(ModelForm.STRAIGHT)).warnings()).isEmpty();
    }
  }

  @Test
  void levelsOnALineAreNotEvenBesideRealSubgroups() {
    for (int seed = 1; seed <= 100; seed++) {
      int stream = 3 * seed + 2;
      RowSource table =
          table(
              20 + 5 * seed,
              seed,
              row -> 2 * (row % 4) + (Tables.noise(stream, row) > 0 ? stream % 2 * 6 : 0));
      assertThat(read(table, settings()).warnings()).noneMatch(text -> text.contains("categories"));
    }
  }

  @Test
  void theSettingMakesThemCategories() {
    PreparedTable prepared =
        read(table(200, 1, row -> EFFECTS[row % 4]), settings().categories(List.of("region")));
    assertThat(prepared.design().encoding().terms())
        .extracting(Term::name)
        .containsExactly("x", "region=2", "region=3", "region=4", "visits");
    assertThat(prepared.warnings()).isEmpty();
  }

  private static Encoding learn(String... levels) {
    RowSource table = Tables.twoGroups(60).text("site", row -> levels[row % levels.length]).build();
    return read(table, FitSettings.of("y").covariates(List.of("site"))).design().encoding();
  }

  /** Each row's category as the Predictor finds it, or "?". */
  private static List<String> matched(Encoding encoding, Tables table) {
    RowSource rows = table.build();
    RowEncoder encoder = RowEncoder.bind(encoding, rows.columns());
    List<String> found = new ArrayList<>();
    double[] terms = new double[2];
    rows.forEach(
        row ->
            found.add(
                encoder.encode(row, terms) == RowEncoder.Status.USABLE
                    ? encoding.covariates().get(0).levels().get((int) (terms[0] + 2 * terms[1]))
                    : "?"));
    return found;
  }

  private static Tables sites(String... cells) {
    return Tables.of(cells.length).text("site", row -> cells[row]);
  }

  @Test
  void aCategoryIsKnownInAnotherSpellingOfItsNumber() {
    assertThat(
            matched(learn("1", "2", "3"), sites("2.0", "2,00", "03", "+1", "2.5", "2,000", "two")))
        .containsExactly("2", "2", "3", "1", "?", "?", "?");
    assertThat(matched(learn("01", "2.0", "other"), sites("1", "2", "other")))
        .containsExactly("01", "2.0", "other");
    assertThat(matched(learn("1.1", "1.10", "2"), sites("1.10", "1.1", "1.100")))
        .containsExactly("1.10", "1.1", "?");
    assertThat(matched(learn("1", "2", "3"), Tables.of(4).number("site", row -> row)))
        .containsExactly("?", "1", "2", "3");
  }
}
