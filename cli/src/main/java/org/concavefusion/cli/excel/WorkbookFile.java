package org.concavefusion.cli.excel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;

/**
 * A file that may be an Excel workbook, and what can be told of it without reading a sheet.
 *
 * @param name how messages call it
 */
public record WorkbookFile(Path path, String name) {
  /** The most that a workbook may unpack to: about a million rows of 25 numbers. */
  static final long MOST_BYTES = 1L << 30;

  private static final String ZIP = "PK\3\4";

  /** The container of both the old format and encrypted workbooks. */
  private static final String COMPOUND = "\320\317\21\340";

  private static final int COMPOUND_ENTRY_BYTES = 128;

  /** Whether it starts as a workbook of any kind does, whatever its name. */
  public boolean isWorkbook() throws IOException {
    String start = start();
    return start.equals(ZIP) || start.equals(COMPOUND);
  }

  private String start() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(ZIP.length()), ISO_8859_1);
    }
  }

  /** Refuses all but a whole .xlsx workbook within the limit. The library checks none of this. */
  void check(Monitor monitor) throws IOException {
    if (start().equals(COMPOUND)) {
      throw refusal(
          isEncrypted()
              ? "is encrypted with a password. Save a copy without the password."
              : "is in Excel's old .xls format. Save it as an .xlsx workbook or as 'CSV UTF-8'.");
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      List<? extends ZipEntry> parts = Collections.list(zip.entries());
      if (parts.stream()
          .noneMatch(part -> part.getName().matches("(?i)/?xl/[^/]*book\\d*\\.xml"))) {
        throw refusal(
            "is a zip archive, but no .xlsx workbook. Unpack it, or save the table as .xlsx or as 'CSV UTF-8'.");
      }
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
        throw tooLarge();
      }
      for (ZipEntry part : parts) {
        checkPart(zip, part, monitor);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  private boolean isEncrypted() throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      byte[] entry = new byte[COMPOUND_ENTRY_BYTES];
      while (in.readNBytes(entry, 0, entry.length) == entry.length) {
        if (new String(entry, UTF_16LE).startsWith("EncryptedPackage")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Stops at the stated size, so a part that understates it cannot pass the limit. */
  private static void checkPart(ZipFile zip, ZipEntry part, Monitor monitor) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(buffer);
          count >= 0 && size <= part.getSize();
          count = in.read(buffer)) {
        if (monitor.isCancelled()) {
          throw new CancelledException();
        }
        checksum.update(buffer, 0, count);
        size += count;
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new IOException(part.getName() + " does not match its size and checksum");
    }
  }

  boolean hasStyles() throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      return zip.stream().anyMatch(part -> part.getName().matches("(?i).*/styles\\d*\\.xml"));
    }
  }

  InputException refusal(String fault) {
    return new InputException("'" + name + "' " + fault);
  }

  InputException tooLarge() {
    return refusal(
        "unpacks to more than 1 GB, which is the limit for a workbook. Save the table as 'CSV UTF-8'.");
  }

  InputException damaged(Exception cause) {
    return new InputException(
        "'"
            + name
            + "' is a damaged workbook, or was not saved to its end. Open it in Excel, and save it again as an ordinary .xlsx workbook.",
        cause);
  }
}
