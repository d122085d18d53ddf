package org.concavefusion.core.design;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that occur in dates, as Java's own calendars spell them. */
final class DateWords {
  /** No word names one month in one of these languages, and another month in another. */
  private static final List<String> LANGUAGES =
      List.of("en", "de", "de-AT", "fr", "es", "it", "pt", "nl", "sv", "da");

  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}");
  private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3));
  private static final Set<String> FILLERS =
      new HashSet<>(List.of("st", "nd", "rd", "th", "er", "of", "de", "at", "um"));

  static {
    for (String language : LANGUAGES) {
      Locale locale = Locale.forLanguageTag(language);
      for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
        for (Month month : Month.values()) {
          MONTHS.putIfAbsent(key(month.getDisplayName(style, locale)), month.getValue());
        }
        for (DayOfWeek day : DayOfWeek.values()) {
          FILLERS.add(key(day.getDisplayName(style, locale)));
        }
      }
    }
  }

  private DateWords() {}

  /** The month that a word names, from 1; else 0. */
  static int month(String word) {
    return MONTHS.getOrDefault(key(word), 0);
  }

  /** Whether a word adds nothing to a date, as a weekday does. */
  static boolean isFiller(String word) {
    return FILLERS.contains(key(word));
  }

  private static String key(String word) {
    String bare =
        NOT_LETTERS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll("");
    return bare.toLowerCase(Locale.ROOT);
  }
}
