package org.concavefusion.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Monitor;

/**
 * Counts a file's bytes beyond ASCII, to tell Western text from other code pages and from UTF-8.
 */
final class ByteCensus {
  /** Unused or very rare in Windows-1252, and common lead bytes in Asian code pages. */
  private static final String NOT_WESTERN = "\201\203\215\217\220\235";

  /** Western text forms a valid UTF-8 sequence only by accident: less than once in this many. */
  private static final int BAD_PER_GOOD = 50;

  /** In Western text at most one in this many bytes beyond ASCII looks like another script. */
  private static final int HIGH_PER_FOREIGN = 5;

  private long line = 1;
  private long firstBadLine;
  private long goodSequences;
  private long badSequences;
  private long highBytes;
  private long foreignBytes;
  private int owed;
  private int run;
  private boolean letterBeforeRun;
  private int previous;

  private ByteCensus() {}

  static ByteCensus of(Path path, Monitor monitor) throws IOException {
    ByteCensus census = new ByteCensus();
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(path)) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        if (monitor.isCancelled()) {
          throw new CancelledException();
        }
        for (int at = 0; at < count; at++) {
          census.add(block[at] & 0xFF);
        }
      }
    }
    census.add(0);
    return census;
  }

  private void add(int value) {
    if (value >= 0x80 || run > 0) {
      followUtf8(value);
      followRun(value);
    }
    if (value == '\r' || (value == '\n' && previous != '\r')) {
      line++;
    }
    previous = value;
  }

  private void followUtf8(int value) {
    if (owed > 0 && (value & 0xC0) == 0x80) {
      goodSequences += --owed == 0 ? 1 : 0;
      return;
    }
    boolean leads = value >= 0xC2 && value <= 0xF4;
    if (owed > 0 || (value >= 0x80 && !leads)) {
      firstBadLine = badSequences++ == 0 ? line : firstBadLine;
    }
    owed = leads ? Integer.numberOfLeadingZeros(~(value << 24)) - 1 : 0;
  }

  /** Western accents stand alone or in pairs within a word; other scripts fill whole words. */
  private void followRun(int value) {
    if (value >= 0x80) {
      letterBeforeRun = run++ == 0 ? Character.isLetter(previous) : letterBeforeRun;
      highBytes++;
      foreignBytes += NOT_WESTERN.indexOf(value) >= 0 ? 1 : 0;
      return;
    }
    boolean inWord = letterBeforeRun || Character.isLetter(value);
    foreignBytes += run >= (inWord ? 4 : 2) ? run : 0;
    run = 0;
  }

  boolean looksWestern() {
    return badSequences > BAD_PER_GOOD * goodSequences
        && foreignBytes * HIGH_PER_FOREIGN <= highBytes;
  }

  boolean isMostlyUtf8() {
    return goodSequences >= badSequences;
  }

  long firstBadLine() {
    return Math.max(1, firstBadLine);
  }
}
