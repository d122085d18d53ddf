package org.concavefusion.core.inference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Group;

/**
 * A contrast as the user typed it.
 *
 * @param values a weight for each subgroup, in order
 */
record Weights(String text, List<Double> values) {
  private static final String EXAMPLE =
      " Type a number for each subgroup, in order, such as 1, -0.5, -0.5 or 1, -1/2, -1/2."
          + " A semicolon starts another contrast.";

  /** Reads every contrast in the texts. */
  static List<Weights> parse(List<String> texts) {
    List<Weights> all = new ArrayList<>();
    for (String text : texts) {
      for (String one : text.split("[;\\r\\n]", -1)) {
        if (!one.isBlank()) {
          all.add(parseOne(one.strip()));
        }
      }
    }
    return all;
  }

  private static Weights parseOne(String text) {
    // Word processors turn a minus into a dash, and people copy vectors with their brackets.
    String plain =
        text.replaceAll("[\u2212\u2013]", "-")
            .replaceAll("^[(\\[]|[)\\]]$", "")
            .replaceAll("\\h*/\\h*", "/")
            .replaceAll("([-+])\\h+", "$1")
            .strip();
    if (plain.matches(".*\\d,\\d.*") && plain.matches(".*\\d,?\\h+[-+.\\d].*")) {
      throw refusal(text, "seem to have a decimal comma. Write decimals with a point.");
    }
    List<Double> values = new ArrayList<>();
    for (String word : plain.split("\\h*,\\h*|\\h+", -1)) {
      values.add(number(word, text));
    }
    if (values.size() < 2) {
      throw refusal(text, "are only one number.");
    }
    if (values.stream().allMatch(value -> value == 0)) {
      throw refusal(text, "are all zero, so they compare nothing.");
    }
    return new Weights(text, List.copyOf(values));
  }

  private static double number(String word, String text) {
    if (word.isEmpty()) {
      throw refusal(text, "have an empty place. Give 0 to a subgroup that takes no part.");
    }
    int slash = word.indexOf('/');
    try {
      double value =
          slash < 0
              ? decimal(word)
              : decimal(word.substring(0, slash)) / decimal(word.substring(slash + 1));
      if (!(Math.abs(value) <= 1e12)) {
        throw refusal(text, "hold '" + word + "', which is too large.");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new InputException(
          "The weights '" + text + "' hold '" + word + "', which is not a number." + EXAMPLE, e);
    }
  }

  /** Unlike {@link Double#parseDouble}, refuses "NaN", "1d" and hexadecimal. */
  private static double decimal(String word) {
    return new BigDecimal(word).doubleValue();
  }

  private static InputException refusal(String text, String reason) {
    return new InputException("The weights '" + text + "' " + reason + EXAMPLE);
  }

  /** Refuses weights that are not one for each of the model's subgroups. */
  void checkCount(int groups) {
    if (values.size() != groups) {
      throw refusal(
          text,
          "are "
              + values.size()
              + " numbers, but the model has "
              + Words.count(groups, "subgroup")
              + ".");
    }
  }

  /** A warning where the weights do not add up to zero, and so measure no difference. */
  Optional<String> warning() {
    double sum = values.stream().mapToDouble(Double::doubleValue).sum();
    if (Math.abs(sum) <= 1e-9 * values.stream().mapToDouble(Math::abs).sum()) {
      return Optional.empty();
    }
    return Optional.of(
        "The weights '"
            + text
            + "' add up to "
            + Words.number(sum)
            + ", so they give a weighted sum and not a difference between subgroups. For a difference, make them add up to 0; fractions such as 1/3 are allowed.");
  }

  /** The contrast written out, such as "Group 1 - 0.5 * Group 2 - 0.5 * Group 3". */
  String name() {
    StringBuilder name = new StringBuilder();
    // Positive weights come first, so that a spreadsheet sees no formula in a leading minus.
    for (int sign : new int[] {1, -1}) {
      for (int group = 0; group < values.size(); group++) {
        double weight = sign * values.get(group);
        if (weight > 0) {
          name.append(sign < 0 ? " - " : name.length() > 0 ? " + " : "");
          name.append(weight == 1 ? "" : Words.number(weight) + " * ").append(Group.name(group));
        }
      }
    }
    return name.toString().strip();
  }
}
