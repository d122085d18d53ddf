package org.concavefusion.cli.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.Iterator;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;

/** Splits a file into records with FastCSV, within the limits on their size. */
final class Records implements Closeable {
  /** Six times the width of an Excel sheet. */
  static final int MOST_COLUMNS = 100_000;

  /** Thirty times what an Excel cell holds. */
  static final int MOST_CELL_CHARS = 1_000_000;

  private static final int MOST_ROW_CHARS = 16_000_000;

  /**
   * FastCSV takes the end of the file for a closing quote. A last line of this noncharacter is fed
   * to it, and lands inside a cell exactly if a quote was left open.
   */
  private static final char END_MARK = 0xFFFF;

  private static final int READS_PER_PROGRESS = 64;

  private final TextFile file;
  private final FileChannel channel;
  private final long size;
  private final Monitor monitor;
  private final long linesSkipped;
  private final Iterator<Cells> parser;
  private Cells target = new Cells();
  private boolean markSent;

  /** Opens the file at a line, counted from 1. The monitor learns how much has been read. */
  Records(TextFile file, char delimiter, long firstLine, Monitor monitor) throws IOException {
    this.file = file;
    this.monitor = monitor;
    linesSkipped = firstLine - 1;
    size = Files.size(file.path());
    channel = FileChannel.open(file.path());
    parser =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            // This also selects FastCSV's relaxed parser. The strict one joins two rows where a
            // quoted cell ends in a carriage return.
            .trimWhitespacesAroundQuotes(true)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(MOST_CELL_CHARS)
            .build(new Collector(), new Text())
            .iterator();
  }

  /** Reads the next record into the cells, and says whether there was one. */
  boolean next(Cells cells) {
    target = cells;
    try {
      if (!parser.hasNext()) {
        return false;
      }
      parser.next();
    } catch (CsvParseException e) {
      throw explain(e);
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CharacterCodingException ? undecodable() : e;
    }
    if (markSent && cells.length() > 0 && cells.chars()[cells.length() - 1] == END_MARK) {
      if (cells.length() > 1) {
        throw problem("opens a quotation mark that is never closed. Close it or remove it.");
      }
      return false;
    }
    return true;
  }

  /** FastCSV wraps whatever is thrown beneath it, and tells its own two faults apart by text. */
  private RuntimeException explain(CsvParseException wrapper) {
    Throwable cause = wrapper.getCause();
    if (cause instanceof Error error) {
      throw error;
    }
    if (!(cause instanceof CsvParseException)) {
      return cause instanceof RuntimeException own ? own : wrapper;
    }
    return problem(
        String.valueOf(cause.getMessage()).contains("buffer size")
            ? "has a cell of more than "
                + Words.count(MOST_CELL_CHARS, "character")
                + ", which is the limit. Shorten it, or look there for a quotation mark that is never closed."
            : "has a misplaced quotation mark. Remove it, or put the whole cell in quotation marks and double those inside it.");
  }

  private RuntimeException undecodable() {
    if (file.origin() == TextFile.Origin.ASSUMED) {
      return new Misjudged(Misjudged.Subject.ENCODING);
    }
    return new InputException(
        "From line "
            + target.line()
            + " on, '"
            + file.name()
            + "' is not all valid "
            + file.encoding().name()
            + " text. Save it as 'CSV UTF-8', or name its encoding with --encoding.");
  }

  private InputException problem(String what) {
    return new InputException("Line " + target.line() + " of '" + file.name() + "' " + what);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** The decoded text: without its byte-order mark and the skipped lines, with the end mark. */
  private final class Text extends Reader {
    private final Reader decoded =
        Channels.newReader(channel, file.encoding().newDecoder(), 1 << 16);
    private final String activity = "Reading " + file.name();
    private long linesToSkip = linesSkipped;
    private boolean afterReturn;
    private boolean started;
    private boolean lineEnded = true;
    private int reads;

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (monitor.isCancelled()) {
        throw new CancelledException();
      }
      if (++reads % READS_PER_PROGRESS == 0) {
        monitor.progress((double) channel.position() / size, activity);
      }
      for (int count = decoded.read(into, offset, length);
          count >= 0;
          count = decoded.read(into, offset, length)) {
        int skipped = skip(into, offset, count);
        if (skipped < count) {
          System.arraycopy(into, offset + skipped, into, offset, count - skipped);
          char last = into[offset + count - skipped - 1];
          lineEnded = last == '\n' || last == '\r';
          return count - skipped;
        }
      }
      if (markSent) {
        return -1;
      }
      into[offset] = lineEnded ? END_MARK : '\n';
      markSent = lineEnded;
      lineEnded = true;
      return 1;
    }

    private int skip(char[] chars, int offset, int count) {
      int skipped = !started && chars[offset] == 0xFEFF ? 1 : 0;
      started = true;
      while (skipped < count && (linesToSkip > 0 || afterReturn)) {
        char c = chars[offset + skipped];
        boolean endsPair = afterReturn && c == '\n';
        afterReturn = false;
        if (!endsPair && linesToSkip == 0) {
          break;
        }
        if (!endsPair && (c == '\n' || c == '\r')) {
          linesToSkip--;
          afterReturn = c == '\r';
        }
        skipped++;
      }
      return skipped;
    }

    @Override
    public void close() throws IOException {
      decoded.close();
    }
  }

  /** Takes FastCSV's fields without making a string of each. */
  private final class Collector extends CsvCallbackHandler<Cells> {
    @Override
    protected void beginRecord(long startingLineNumber) {
      target.clear(linesSkipped + startingLineNumber);
    }

    @Override
    protected void addField(char[] chars, int offset, int length, boolean quoted) {
      if (target.count() == MOST_COLUMNS) {
        throw problem(
            "has more than "
                + Words.count(MOST_COLUMNS, "column")
                + ", which is the limit. Keep only the columns that you need.");
      }
      if (target.length() + length > MOST_ROW_CHARS) {
        throw problem(
            "has more than "
                + Words.count(MOST_ROW_CHARS, "character")
                + ", which is the limit for a row. Keep only the columns that you need.");
      }
      target.add(chars, offset, length, quoted);
    }

    @Override
    protected void setComment(char[] chars, int offset, int length) {
      throw new IllegalStateException("Comments are switched off.");
    }

    @Override
    protected void setEmpty() {}

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return target.count();
    }

    @Override
    protected Cells buildRecord() {
      return target;
    }
  }
}
