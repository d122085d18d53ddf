package org.concavefusion.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;

/**
 * A file with the encoding that turns it into text.
 *
 * @param name how messages call it
 * @param origin how the encoding came to be known
 */
record TextFile(Path path, String name, Charset encoding, Origin origin) {
  /** How an encoding came to be known. */
  enum Origin {
    /** From a byte-order mark, the pattern of UTF-16, or the user. */
    STATED,
    /** UTF-8, until a byte says otherwise. */
    ASSUMED,
    /** The Western code page, since the file is not UTF-8. */
    GUESSED
  }

  private static final int HEAD_BYTES = 1024;

  /** UTF-16 has a zero more often than once in this many bytes. */
  private static final int BYTES_PER_ZERO = 5;

  /** Its zeros stand at odd or at even places: at least this many for each one that strays. */
  private static final int ZEROS_PER_STRAY = 10;

  /** Text has a control character at most once in this many bytes; random bytes have one in ten. */
  private static final int BYTES_PER_CONTROL = 50;

  /** Looks at the file's first bytes. A byte-order mark outranks the user's option. */
  static TextFile of(Path path, String name, Optional<Charset> stated) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(path)) {
      head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
    refuseKnownFormats(name, head);
    Optional<Charset> known = byteOrderMark(head);
    if (known.isEmpty()) {
      known = stated.isPresent() ? stated : unmarkedUtf16(head);
    }
    if (known.isPresent()) {
      return new TextFile(path, name, known.get(), Origin.STATED);
    }
    refuseBinary(name, head);
    return new TextFile(path, name, UTF_8, Origin.ASSUMED);
  }

  private static void refuseKnownFormats(String name, String head) {
    if (head.startsWith("\37\213")) {
      throw new InputException("'" + name + "' is compressed with gzip. Unpack it first.");
    }
  }

  private static Optional<Charset> byteOrderMark(String head) {
    if (head.startsWith("\357\273\277")) {
      return Optional.of(UTF_8);
    }
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return Optional.empty();
  }

  /** Digits and delimiters leave every other byte of UTF-16 zero. */
  private static Optional<Charset> unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int at = 0; at < head.length(); at++) {
      zeros[at % 2] += head.charAt(at) == 0 ? 1 : 0;
    }
    int more = Math.max(zeros[0], zeros[1]);
    if (more * BYTES_PER_ZERO <= head.length()
        || Math.min(zeros[0], zeros[1]) * ZEROS_PER_STRAY > more) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] == more ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static void refuseBinary(String name, String head) {
    int controls = 0;
    for (int at = 0; at < head.length(); at++) {
      char c = head.charAt(at);
      // NULs pad fixed-width exports, and the others end old files or colour a terminal.
      controls += c < ' ' && "\0\t\n\r\32\33".indexOf(c) < 0 ? 1 : 0;
    }
    if (controls > 2 && controls * BYTES_PER_CONTROL > head.length()) {
      throw new InputException("'" + name + "' is not a text file. Save the table as 'CSV UTF-8'.");
    }
  }

  /** The same file in the Western code page, or a refusal if its bytes speak against that. */
  TextFile asCodePage(Monitor monitor) throws IOException {
    ByteCensus census = ByteCensus.of(path, monitor);
    if (census.looksWestern()) {
      return new TextFile(path, name, Charset.forName("windows-1252"), Origin.GUESSED);
    }
    String start = "Line " + census.firstBadLine() + " of '" + name + "' is not UTF-8 text";
    throw new InputException(
        census.isMostlyUtf8()
            ? start
                + ", though the rest is. Retype its special characters, so that the file has one encoding."
            : start
                + ", and the file does not say which encoding it has. Save it as 'CSV UTF-8', or name its code page with --encoding, such as windows-1251 (Cyrillic), GBK (Chinese), windows-31j (Japanese) or windows-949 (Korean).");
  }
}
