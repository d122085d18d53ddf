package org.concavefusion.cli.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Notices categories that may not be what they seem. They are reported and never merged: Aa and AA
 * are two genotypes.
 */
final class Spellings {
  /** A column with more categories is no covariate. */
  private static final int MOST_REMEMBERED = 1000;

  /** Among capitals this short, such as EMEA and LATAM, NA may well be one more code. */
  private static final int LONGEST_CODE = 5;

  private final Map<String, String> firstByKey = new HashMap<>();
  private String twins;
  private boolean onlyCodes = true;
  private boolean missingAsNa;

  void add(String category, long line) {
    if (twins != null || firstByKey.size() == MOST_REMEMBERED) {
      return;
    }
    onlyCodes &=
        category.length() <= LONGEST_CODE && category.equals(category.toUpperCase(Locale.ROOT));
    String first = firstByKey.putIfAbsent(key(category), category);
    if (first != null && !first.equals(category)) {
      twins = "'" + first + "' and, on line " + line + ", '" + category + "'";
    }
  }

  void addMissing(char[] chars, int start, int end) {
    missingAsNa |= Cells.matches("NA", chars, start, end, false);
  }

  /** Ignores letter case, the width of letters and a final period. */
  private static String key(String category) {
    String key = category.endsWith(".") ? category.substring(0, category.length() - 1) : category;
    for (int at = 0; at < key.length(); at++) {
      if (key.charAt(at) >= 0x80) {
        return Normalizer.normalize(key, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      }
    }
    return key.toLowerCase(Locale.ROOT);
  }

  List<String> warnings(String column) {
    List<String> warnings = new ArrayList<>();
    if (twins != null) {
      warnings.add(
          "Column '"
              + column
              + "' has "
              + twins
              + ". They count as different categories; if they are one, spell them alike.");
    }
    if (missingAsNa && onlyCodes && !firstByKey.isEmpty()) {
      warnings.add(
          "In column '"
              + column
              + "', 'NA' was read as a missing value. If it is a category, such as North America, add --missing \"\".");
    }
    return warnings;
  }
}
