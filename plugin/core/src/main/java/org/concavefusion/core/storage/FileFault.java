package org.concavefusion.core.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Why a file could not be read or written, in plain words. */
final class FileFault {
  private FileFault() {}

  static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "access is denied, or another program has it open";
    }
    if (fault instanceof FileAlreadyExistsException exists) {
      return "'" + exists.getFile() + "' is in the way";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
  }
}
