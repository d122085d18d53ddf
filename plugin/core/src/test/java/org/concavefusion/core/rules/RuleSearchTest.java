package org.concavefusion.core.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.model.Demand;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.model.Rules;
import org.concavefusion.core.results.RuleTable;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Experiment;
import org.junit.jupiter.api.Test;

class RuleSearchTest {
  private static Studied hidden(BiFunction<Integer, Boolean, Double> chance) {
    return Studied.of(
        Studied.table(
            800,
            1,
            List.of("age", "smoker", "t", "y"),
            (at, random) -> {
              int age = 30 + random.nextInt(45);
              boolean smoker = random.nextBoolean();
              double t = random.nextInt(2);
              double level = random.nextDouble() < chance.apply(age, smoker) ? 5 + 2 * t : 0;
              return List.of((double) age, smoker, t, level + random.nextGaussian() / 2);
            }),
        FitSettings.of("y").covariates(List.of("age", "smoker")).slopes(List.of("t")));
  }

  private static List<Object> lines(Studied found) {
    return RuleTable.of(found.rules(), found.encoding(), found.settings()).rows().stream()
        .map(row -> row.get(0))
        .toList();
  }

  private static Studied byCategory(String name, String level) {
    return Studied.of(
        Studied.table(
            200,
            1,
            List.of(name, "t", "y"),
            (at, random) -> {
              double t = at % 2;
              String category = List.of(level, "a", "b").get(at % 3);
              return List.of(category, t, (at % 3 == 0 ? 3 * t : 0) + random.nextGaussian());
            }),
        FitSettings.of("y").covariates(List.of(name)).slopes(List.of("t")));
  }

  @Test
  void describesAHiddenGroupAndItsComplement() {
    Studied found = hidden((age, smoker) -> age > 52 && smoker ? 0.88 : 0.05);
    Rules rules = found.rules();
    assertThat(rules.fits(found.encoding(), 2)).isTrue();
    assertThat(rules.fits(found.encoding(), 1)).isFalse();
    Rule upper = rules.rules().get(1);
    assertThat(Demand.words(upper.where(), found.encoding()).split(" and "))
        .containsExactlyInAnyOrder("'age' above 52", "'smoker' is true");
    assertThat(0.88).isBetween(upper.accuracy().lower(), upper.accuracy().upper());
    Rule.Range effect = upper.effects().get(0).size();
    assertThat(0.88 * 2).isBetween(effect.lower(), effect.upper());
    assertThat((String) lines(found).get(0))
        .contains("(NOT MISSING $age$ AND $age$ <= 52)", " OR ")
        .contains("(NOT MISSING $smoker$ AND $smoker$ = FALSE)")
        .endsWith(" => \"Group 1\"");
  }

  @Test
  void saysWhereTheKnownColumnsDoNotTell() {
    Studied found = hidden((age, smoker) -> 0.3);
    assertThat(found.rules().sentences(found.encoding()))
        .containsExactly(
            "The known columns do not tell, by any short rule, who is in Group 1 and Group 2.");
  }

  @Test
  void anEffectsGroupsGetIntervalsFromOtherRows() {
    Studied found = Studied.of(Experiment.STEP.table(1000, 1), Experiment.settings());
    List<Rule> rules = found.rules().rules();
    assertThat(rules).hasSize(2);
    for (Rule rule : rules) {
      Rule.Range effect = rule.effects().get(0).size();
      assertThat((double) rule.group()).isBetween(effect.lower(), effect.upper());
      assertThat(effect.upper() - effect.lower()).isLessThan(0.5);
      assertThat(effect.value())
          .isNotEqualTo(found.first().effect().get(rule.group()).coefficient());
      assertThat(rule.accuracy().value()).isGreaterThan(0.85);
    }
  }

  @Test
  void oddTextStaysTextInTheRuleEnginesLanguage() {
    assertThat(lines(byCategory("it's \"50%\"", "$x$ => \\")))
        .containsExactly(
            "$it's \"50%\"$ IN (\"a\", \"b\") => \"Effect group 1\"",
            "$it's \"50%\"$ = \"$x$ => \\\" => \"Effect group 2\"");
    String level = "5\" (é.)\n|z";
    String[] pieces = ((String) lines(byCategory("size", level)).get(1)).split("\"");
    assertThat(pieces).hasSize(4).startsWith("$size$ MATCHES ");
    assertThat(level).matches(pieces[1]);
    assertThat(level.replace('.', 'x')).doesNotMatch(pieces[1]);
    assertThat(lines(byCategory("price in $", "c")))
        .hasSize(2)
        .allMatch(line -> ((String) line).matches("// .*dollar sign.*"));
  }
}
