package org.concavefusion.core.design;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A covariate's learned categories, which are also known as the same number spelt otherwise. */
final class Levels {
  /** A comma before exactly three digits may separate thousands. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30}|,(?!\\d{3}$)\\d{1,30})?|\\.\\d{1,30})");

  private static final int MOST_REMEMBERED = 1000;

  private final Map<String, String> bySpelling = new HashMap<>();
  private final Map<BigDecimal, String> byNumber = new HashMap<>();

  Levels(List<String> levels) {
    Set<BigDecimal> shared = new HashSet<>();
    for (String level : levels) {
      bySpelling.put(level, level);
      Optional<BigDecimal> number = number(level);
      if (number.isPresent() && byNumber.put(number.get(), level) != null) {
        shared.add(number.get());
      }
    }
    // Where 1.1 and 1.10 are two categories, only the spelling tells them apart.
    byNumber.keySet().removeAll(shared);
  }

  /** Whether a column of numbers can hold any of the categories. */
  boolean includeNumbers() {
    return !byNumber.isEmpty();
  }

  /** The category that a text means; the text itself if it is none that was learned. */
  String match(String text) {
    String level = bySpelling.get(text);
    if (level != null || byNumber.isEmpty()) {
      return level == null ? text : level;
    }
    level = number(text).map(byNumber::get).orElse(text);
    if (bySpelling.size() < MOST_REMEMBERED) {
      bySpelling.put(text, level);
    }
    return level;
  }

  private static Optional<BigDecimal> number(String text) {
    return NUMBER.matcher(text).matches()
        ? Optional.of(new BigDecimal(text.replace(',', '.')).stripTrailingZeros())
        : Optional.empty();
  }
}
