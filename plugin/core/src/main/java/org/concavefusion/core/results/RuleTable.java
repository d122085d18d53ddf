package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Demand;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.model.Rules;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * The rules, as KNIME's Rule Engine (Dictionary) applies them from the first column. The first rule
 * that matches wins there, so those of the hidden groups come by falling accuracy.
 */
public final class RuleTable {
  /** The columns, which are the same for every model. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("Rule", ColumnType.TEXT),
          new Column("Describes", ColumnType.TEXT),
          new Column("Group", ColumnType.TEXT),
          new Column("In words", ColumnType.TEXT),
          new Column("Share of rows", ColumnType.NUMBER),
          new Column("Accuracy", ColumnType.NUMBER),
          new Column("Accuracy lower", ColumnType.NUMBER),
          new Column("Accuracy upper", ColumnType.NUMBER),
          new Column("Effect of", ColumnType.TEXT),
          new Column("Effect", ColumnType.NUMBER),
          new Column("Effect lower", ColumnType.NUMBER),
          new Column("Effect upper", ColumnType.NUMBER),
          new Column("Effect is relative", ColumnType.FLAG),
          new Column("Effect on the chance", ColumnType.NUMBER));

  private RuleTable() {}

  /** A row for each of a model's rules and each of its effects. */
  public static ResultTable of(Model model) {
    return of(model.rules(), model.encoding(), model.settings());
  }

  /** The same from the model's parts. */
  public static ResultTable of(Rules rules, Encoding encoding, FitSettings settings) {
    List<Rule> ordered = new ArrayList<>(rules.rules());
    ordered.sort(
        Comparator.<Rule>comparingInt(rule -> rule.term().orElse(-1))
            .thenComparingDouble(rule -> rule.term().isEmpty() ? -rule.accuracy().value() : 0));
    List<List<Object>> rows = new ArrayList<>();
    for (Rule rule : ordered) {
      for (int at = 0; at < Math.max(1, rule.effects().size()); at++) {
        Optional<Rule.Effect> effect = rule.effects().stream().skip(at).findFirst();
        rows.add(
            Arrays.asList(
                RuleSyntax.of(rule, encoding, settings.categories()),
                rule.term().isPresent()
                    ? "Effect of " + encoding.name(rule.term().getAsInt())
                    : "Subgroup",
                rule.name(),
                Demand.words(rule.where(), encoding),
                rule.share(),
                rule.accuracy().value(),
                rule.accuracy().lower(),
                rule.accuracy().upper(),
                effect.map(one -> encoding.name(one.term()) + one.scale().on()).orElse(null),
                effect.map(one -> one.size().value()).orElse(null),
                effect.map(one -> one.size().lower()).orElse(null),
                effect.map(one -> one.size().upper()).orElse(null),
                effect.map(Rule.Effect::relative).orElse(null),
                effect.map(Rule.Effect::chance).filter(Double::isFinite).orElse(null)));
      }
    }
    return new ResultTable(COLUMNS, rows);
  }
}
