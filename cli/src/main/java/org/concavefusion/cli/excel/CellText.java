package org.concavefusion.cli.excel;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** A cell's saved value as a clean CSV file would hold it. */
final class CellText {
  /** What a number stands for. Only its format tells. */
  private enum Meaning {
    NUMBER,
    DATE,
    DATE_AND_TIME,
    TIME
  }

  /** Quoted and escaped text, colours, conditions and locales; but not elapsed time, as in [h]. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|am/pm");

  /** How a workbook spells a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final Pattern LINE_BREAK = Pattern.compile("\r*\n|\r");

  /** Excel's number for the day after 31 December 9999, where its dates end. */
  private static final double END_OF_DATES = 2_958_466;

  private static final int SECONDS_PER_DAY = 86_400;
  private static final int MOST_PLAIN_PLACES = 20;

  private final char decimalMark;
  private final Map<Integer, Meaning> meanings = new HashMap<>();

  CellText(char decimalMark) {
    this.decimalMark = decimalMark;
  }

  String of(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal saved)) {
      return oneLine(cell.getText());
    }
    double value = saved.doubleValue();
    Integer format = cell.getDataFormatId();
    Meaning meaning =
        format == null || value < 0 || value >= END_OF_DATES
            ? Meaning.NUMBER
            : meanings.computeIfAbsent(format, id -> meaning(id, cell.getDataFormatString()));
    return switch (meaning) {
      case NUMBER -> number(value);
      case DATE -> cell.asDate().toLocalDate().toString();
      case DATE_AND_TIME -> moment(cell.asDate());
      case TIME -> time(Math.round(value * SECONDS_PER_DAY));
    };
  }

  /** A line break becomes a space, so that a line in a message is the sheet's row. */
  private static String oneLine(String text) {
    String plain =
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
    return LINE_BREAK.matcher(plain).replaceAll(" ");
  }

  /** The shortest digits, since Excel saves 2.3 as 2.2999999999999998. */
  private String number(double value) {
    BigDecimal digits = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    return (Math.abs(digits.scale()) > MOST_PLAIN_PLACES
            ? digits.toString()
            : digits.toPlainString())
        .replace('.', decimalMark);
  }

  private static String moment(LocalDateTime moment) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
        moment.plus(500, ChronoUnit.MILLIS).truncatedTo(ChronoUnit.SECONDS));
  }

  private static String time(long seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private static Meaning meaning(int id, String format) {
    if (format == null) {
      // The East Asian formats are built in, and the library does not spell them out.
      if (id == 32 || id == 33) {
        return Meaning.TIME;
      }
      return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Meaning.DATE : Meaning.NUMBER;
    }
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean day = codes.contains("d") || codes.contains("y");
    if (codes.contains("h") || codes.contains("s") || codes.contains("[m")) {
      return day ? Meaning.DATE_AND_TIME : Meaning.TIME;
    }
    return day || codes.contains("m") ? Meaning.DATE : Meaning.NUMBER;
  }
}
