package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Statement.Topic;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Responses;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sentence stands under its own heading, in steps and names that suit the table. */
class WordingTest {
  private static List<String> on(Topic topic, Model model) {
    return Finding.statements(model).stream()
        .filter(statement -> statement.topic() == topic)
        .map(Statement::text)
        .toList();
  }

  /** The upper group gains from t, and has the higher incomes. The other columns are noise. */
  private static ResultTable incomes() {
    return Studied.table(
        400,
        1,
        List.of("a", "b", "c", "income", "t", "y"),
        (at, random) -> {
          int group = random.nextInt(2);
          double t = at % 2;
          return List.of(
              random.nextGaussian(),
              random.nextGaussian(),
              random.nextGaussian(),
              50_000 + 10_000 * (group + random.nextGaussian()),
              t,
              group * (8 + 5 * t) + random.nextGaussian());
        });
  }

  @Test
  void theEffectsStandAloneAndTheMostTellingColumnIsToldInAStepOfItsSize() {
    FitSettings.Builder settings =
        FitSettings.of("y").slopes(List.of("t")).membership(List.of("a", "b", "c", "income"));
    Model model = Fitted.of(incomes(), settings).model();

    assertThat(on(Topic.EFFECTS, model))
        .singleElement()
        .asString()
        .startsWith("With 't' being 1 rather than 0");
    assertThat(on(Topic.KNOWN_COLUMNS, model))
        .anyMatch(
            text -> text.matches("With each further 10,000 in 'income'.* multiplied by [23]\\..*"));
  }

  @Test
  void withoutKnownColumnsNoneIsSaidToTellNothing() {
    Model model = Fitted.of(incomes(), FitSettings.of("y").slopes(List.of("t"))).model();

    assertThat(model.solution().groups()).hasSize(2);
    assertThat(Finding.sentences(model).toString()).doesNotContain("short rule");
  }

  @Test
  void aRegressionWithACeilingIsNotCalledOrdinary() {
    ResultTable table =
        Studied.table(
            300,
            1,
            List.of("x", "y"),
            (at, random) -> {
              double x = 10 * random.nextDouble();
              return List.of(
                  x, Math.min(100, 55 + 3 * x + 28 * (at % 2) + 3 * random.nextGaussian()));
            });
    Model model = Fitted.of(table, FitSettings.of("y").covariates(List.of("x"))).model();

    assertThat(on(Topic.SLOPES, model))
        .singleElement()
        .asString()
        .contains("a regression without subgroups");
  }

  @Test
  void thePathOfAYesOrNoClaimsNoSearch() {
    Responses design = Responses.of("yes-no");
    Model model = Fitted.of(design.table(100, 1), design.settings()).model();

    assertThat(Pages.path(model, Host.FILE)).contains("only part the yes from the no");
  }

  @ParameterizedTest
  @CsvSource({"1.0004321, 1.00043", "0.99871, 0.9987", "1.2345, 1.23", "1, 1"})
  void aFactorNearOneKeepsItsDifference(double factor, String words) {
    assertThat(Phrases.factor(factor)).isEqualTo(words);
  }
}
