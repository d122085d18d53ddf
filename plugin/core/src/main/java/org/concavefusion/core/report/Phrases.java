package org.concavefusion.core.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SubjectSpread;

/** Parts of sentences that several statements use. */
final class Phrases {
  /** The most groups that a sentence goes through one by one. */
  static final int LISTED_GROUPS = 5;

  private Phrases() {}

  static String quoted(String name) {
    return "'" + name + "'";
  }

  /** A ratio to one decimal, or none from 10 up. */
  static String ratio(double value) {
    return Words.number(value < 10 ? Math.round(10 * value) / 10.0 : Math.rint(value));
  }

  /** A number to two significant digits, or with all before the point. */
  static String rough(double value) {
    return Words.number(
        Math.abs(value) < 100
            ? new BigDecimal(value).round(new MathContext(2)).doubleValue()
            : value);
  }

  /** A factor, with the further digits that one near 1 needs to differ from it. */
  static String factor(double value) {
    double excess = Math.abs(value - 1);
    if (!(excess < 0.1) || excess == 0) {
      return Words.number(value);
    }
    BigDecimal rounded = new BigDecimal(value - 1).round(new MathContext(2));
    return rounded.add(BigDecimal.ONE).stripTrailingZeros().toPlainString();
  }

  static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** "one group", or "2 subgroups". */
  static String groups(int count) {
    return count == 1 ? "one group" : Words.count(count, "subgroup");
  }

  /** "one group", or "2 subgroups (111 and 186 rows)". */
  static String split(Solution solution, int rowsUsed) {
    List<Group> groups = solution.groups();
    if (groups.size() == 1) {
      return "one group";
    }
    String count = Words.count(groups.size(), "subgroup");
    if (groups.size() > LISTED_GROUPS) {
      return count;
    }
    boolean sampled = solution.rowsFitted() < rowsUsed;
    List<String> sizes = new ArrayList<>();
    int all = solution.subjects().map(SubjectSpread::count).orElse(solution.rowsFitted());
    for (int group = 0; group < groups.size(); group++) {
      int size = Units.size(solution, group);
      sizes.add(sampled ? Words.percent(size / (double) all) : Words.whole(size));
    }
    return count
        + " ("
        + Words.list(sizes)
        + (sampled ? " of the " : " ")
        + Units.noun(solution)
        + "s)";
  }

  /** A sentence, after a space, for each date or time: what its effect is counted in. */
  static String dateUnits(Encoding encoding) {
    StringBuilder text = new StringBuilder();
    for (Covariate covariate : encoding.covariates()) {
      if (covariate.dates().isPresent()) {
        text.append(" The effect of ").append(quoted(covariate.name())).append(" is ");
        text.append(covariate.dates().get().meaning()).append('.');
      }
    }
    return text.toString();
  }
}
