package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Demand;
import org.concavefusion.core.model.Region;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.table.ColumnType;

/**
 * Rules in the language of KNIME's Rule Engine. It has no escape within "..." or $...$. So a
 * category with a quote becomes a regular expression, and a column with a dollar sign in its name
 * cannot be named at all.
 */
final class RuleSyntax {
  private RuleSyntax() {}

  /**
   * One line of a dictionary; a comment that says why, where the language cannot say the rule.
   *
   * @param numbered the columns that the settings make categories
   */
  static String of(Rule rule, Encoding encoding, List<String> numbered) {
    Region region = rule.where();
    Optional<String> obstacle =
        region
            .conditions()
            .flatMap(one -> obstacle(encoding.covariates().get(one.covariate(encoding))).stream())
            .findFirst();
    if (obstacle.isPresent()) {
      return "// " + rule.name() + ": " + obstacle.get();
    }
    String frame = region.alternatives().size() > 1 ? "(%s)" : "%s";
    return region.alternatives().stream()
            .map(
                conditions ->
                    Demand.of(conditions, encoding).stream()
                        .map(demand -> condition(demand, numbered))
                        .collect(Collectors.joining(" AND ")))
            .map(all -> String.format(Locale.ROOT, frame, all))
            .collect(Collectors.joining(" OR "))
        + " => \""
        + rule.name()
        + "\"";
  }

  private static Optional<String> obstacle(Covariate column) {
    if (column.dates().isPresent()) {
      return Optional.of("the Rule Engine cannot compare dates or times. Use a date filter.");
    }
    String name = column.name();
    return name.isEmpty() || name.chars().anyMatch(one -> one == '$' || breaksLine(one))
        ? Optional.of(
            "the Rule Engine cannot name a column with a dollar sign or a line break. Rename it and learn again.")
        : Optional.empty();
  }

  private static boolean breaksLine(int character) {
    return Character.isISOControl(character) || character == 0x2028 || character == 0x2029;
  }

  private static String condition(Demand demand, List<String> numbered) {
    Covariate column = demand.column();
    String name = "$" + column.name() + "$";
    if (column.type() == ColumnType.FLAG) {
      // The Rule Engine reads a missing flag as false.
      return Double.isFinite(demand.above())
          ? name + " = TRUE"
          : "NOT MISSING " + name + " AND " + name + " = FALSE";
    }
    if (column.type() == ColumnType.TEXT) {
      boolean numbers =
          numbered.stream().anyMatch(one -> one.strip().equalsIgnoreCase(column.name().strip()))
              && column.levels().stream()
                  .allMatch(level -> level.matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?"));
      return name + categories(demand.levels(), numbers);
    }
    // A missing value or a code for "unknown" must not pass for a low or a high one.
    List<String> parts = new ArrayList<>();
    parts.add(
        Double.isFinite(demand.above())
            ? name + " > " + Demand.plain(demand.above())
            : "NOT MISSING " + name);
    if (Double.isFinite(demand.atMost())) {
      parts.add(name + " <= " + Demand.plain(demand.atMost()));
    }
    column.codes().forEach(code -> parts.add("NOT (" + name + " = " + Demand.plain(code) + ")"));
    return String.join(" AND ", parts);
  }

  private static String categories(List<String> levels, boolean numbers) {
    if (levels.stream()
        .flatMapToInt(String::chars)
        .anyMatch(one -> one == '"' || breaksLine(one))) {
      return levels.stream()
          .map(RuleSyntax::pattern)
          .collect(Collectors.joining("|", " MATCHES \"", "\""));
    }
    List<String> written = levels.stream().map(one -> numbers ? one : '"' + one + '"').toList();
    return written.size() == 1
        ? " = " + written.get(0)
        : " IN (" + String.join(", ", written) + ")";
  }

  private static String pattern(String level) {
    return level
        .codePoints()
        .mapToObj(
            one ->
                Character.isLetterOrDigit(one) || one == ' '
                    ? Character.toString(one)
                    : "\\x{" + Integer.toHexString(one) + "}")
        .collect(Collectors.joining());
  }
}
