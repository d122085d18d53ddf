package org.concavefusion.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * Writes CSV in one form whatever the locale: UTF-8, commas, decimal points and line feeds. Text
 * that a spreadsheet would run as a formula gets an apostrophe in front. FastCSV's writer needs a
 * string for each cell, and took 1.7 times the processor time to score a million rows.
 */
public final class CsvWriter {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Some spreadsheets split at semicolons and tabs, which could start a cell with a formula. */
  private static final String NEEDS_QUOTES = "\",;\r\n\t";

  private static final int LAST_ASCII = 127;
  private static final byte NOT_NUMERIC = 1;
  private static final byte SPECIAL = 2;

  /** The kind of each ASCII character; the last stands for all others too. */
  private static final byte[] KINDS = new byte[LAST_ASCII + 1];

  static {
    for (int c = 0; c <= LAST_ASCII; c++) {
      if (c == LAST_ASCII || NEEDS_QUOTES.indexOf(c) >= 0) {
        KINDS[c] = SPECIAL;
      } else if (c != '.' && (c < '0' || c > '9')) {
        KINDS[c] = NOT_NUMERIC;
      }
    }
  }

  private final OutputStream out;
  private final NumberParser parser = new NumberParser();
  private byte[] buffer = new byte[BUFFER_BYTES];
  private char[] scratch = new char[64];
  private int filled;
  private boolean rowStarted;

  /** The stream refused the bytes. A type of its own tells this from a failure to read the rows. */
  public static final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    WriteFailure(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  /** Writes to the stream, which it neither flushes nor closes. Call {@link #finish} at the end. */
  public CsvWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes a whole table with its column names. */
  public static void write(RowSource table, OutputStream out) {
    CsvWriter writer = new CsvWriter(out);
    List<Column> columns = table.columns();
    writer.names(columns);
    writer.endRow();
    table.forEach(
        row -> {
          writer.values(columns, row);
          writer.endRow();
        });
    writer.finish();
  }

  /** Adds the columns' names to the current row. */
  public void names(List<Column> columns) {
    for (Column column : columns) {
      text(column.name());
    }
  }

  /** Adds an input row's cells as they were written. */
  void copy(Cells cells, int width) {
    for (int column = 0; column < width; column++) {
      cell(cells.chars(), cells.rawStart(column), cells.rawEnd(column));
    }
  }

  /** Adds a value for each of the columns. */
  public void values(List<Column> columns, Row row) {
    for (int column = 0; column < columns.size(); column++) {
      if (row.isMissing(column)) {
        text("");
      } else if (columns.get(column).type() == ColumnType.NUMBER) {
        number(row.number(column));
      } else {
        text(words(columns.get(column).type(), row, column));
      }
    }
  }

  /** The text of a cell that is neither missing nor a number with a fraction. */
  static String words(ColumnType type, Row row, int column) {
    return switch (type) {
      case INTEGER -> Long.toString((long) row.number(column));
      case FLAG -> Boolean.toString(row.flag(column));
      default -> row.text(column);
    };
  }

  /** The shortest digits that read back exactly, which are the same on every Java release. */
  void number(double value) {
    byte[] digits =
        (Double.isNaN(value) ? "" : NumberOutput.toString(value, true)).getBytes(ISO_8859_1);
    startCell(digits.length);
    System.arraycopy(digits, 0, buffer, filled, digits.length);
    filled += digits.length;
  }

  /** Adds one cell of text. */
  public void text(String text) {
    if (text.length() > scratch.length) {
      scratch = new char[2 * text.length()];
    }
    text.getChars(0, text.length(), scratch, 0);
    cell(scratch, 0, text.length());
  }

  private void cell(char[] chars, int start, int end) {
    startCell(end - start);
    if (!copyPlain(chars, start, end)) {
      copyEscaped(chars, start, end);
    }
  }

  /** Copies a cell that needs no quotes, encoding or apostrophe, and says whether it was one. */
  private boolean copyPlain(char[] chars, int start, int end) {
    byte[] bytes = buffer;
    int to = filled;
    int at = start;
    if (at < end && chars[at] == '-') {
      bytes[to++] = '-';
      at++;
    }
    int kinds = 0;
    for (; at < end; at++) {
      kinds |= KINDS[Math.min(chars[at], LAST_ASCII)];
      bytes[to++] = (byte) chars[at];
    }
    if ((kinds & SPECIAL) != 0 || (kinds != 0 && isFormula(chars, start, end))) {
      return false;
    }
    filled = to;
    return true;
  }

  private void copyEscaped(char[] chars, int start, int end) {
    String text = new String(chars, start, end - start);
    if (isFormula(chars, start, end)) {
      text = "'" + text;
    }
    for (int at = start; at < end; at++) {
      if (NEEDS_QUOTES.indexOf(chars[at]) >= 0) {
        text = '"' + text.replace("\"", "\"\"") + '"';
        break;
      }
    }
    byte[] bytes = text.getBytes(UTF_8);
    makeRoom(bytes.length);
    System.arraycopy(bytes, 0, buffer, filled, bytes.length);
    filled += bytes.length;
  }

  private boolean isFormula(char[] chars, int start, int end) {
    if (!startsFormula(chars, start, end)) {
      return false;
    }
    int first = start;
    int last = end;
    while (first < last && chars[first] == ' ') {
      first++;
    }
    while (last > first && chars[last - 1] == ' ') {
      last--;
    }
    boolean signed = chars[first] == '-' || chars[first] == '+';
    boolean harmless =
        signed
            && (last - first == 1
                || (parser.isNumber(chars, first, last)
                    && !Character.isLetter(chars[last - 1])
                    && parser.unit().length() <= 1));
    return !harmless;
  }

  /** Whether a spreadsheet takes the text for a formula, unless it is a number. */
  static boolean startsFormula(char[] chars, int start, int end) {
    int at = start;
    while (at < end && chars[at] <= ' ') {
      at++;
    }
    return at < end && "=+-@".indexOf(chars[at]) >= 0;
  }

  private void startCell(int length) {
    makeRoom(length + 1);
    if (rowStarted) {
      buffer[filled++] = ',';
    }
    rowStarted = true;
  }

  /** Ends the current row. */
  public void endRow() {
    makeRoom(1);
    buffer[filled++] = '\n';
    rowStarted = false;
  }

  private void makeRoom(int bytes) {
    if (filled + bytes > buffer.length) {
      finish();
      buffer = bytes > buffer.length ? new byte[bytes] : buffer;
    }
  }

  /** Hands what is buffered to the stream. */
  public void finish() {
    try {
      out.write(buffer, 0, filled);
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
    filled = 0;
  }
}
