package org.concavefusion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.concavefusion.cli.csv.CsvWriter;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.storage.WholeFiles;
import org.concavefusion.core.table.ResultTable;

/** A command's files in one folder, which appear together or not at all. */
final class Outputs implements AutoCloseable {
  /** Where results go without --out. */
  static final String DEFAULT_FOLDER = "concave-fusion-results";

  private final Path folder;
  private final List<String> names;
  private final WholeFiles files;
  private final Terminal terminal;

  /** Refuses at once a name that could not be written, or that is one of the inputs. */
  Outputs(Path folder, List<String> names, List<Path> inputs, Terminal terminal) {
    this.terminal = terminal;
    this.folder = folder;
    this.names = names;
    files = WholeFiles.protecting(inputs);
    terminal.guard(files);
    for (String name : names) {
      files.check(folder.resolve(name));
    }
  }

  /** What goes into a file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  void write(String name, Content content) {
    checkCancelled();
    Path target = folder.resolve(name);
    try (OutputStream out = files.create(target)) {
      content.writeTo(out);
    } catch (CsvWriter.WriteFailure | IOException e) {
      throw new InputException("Cannot write '" + target + "': " + e.getMessage() + ".", e);
    }
  }

  void write(String name, String text) {
    write(name, out -> out.write(text.getBytes(UTF_8)));
  }

  void write(String name, ResultTable table) {
    write(name, out -> CsvWriter.write(table, out));
  }

  /** Puts the files in place unless the user has cancelled, and returns a line that says so. */
  String commit() {
    checkCancelled();
    files.commit();
    return names.size() == 1
        ? "Wrote " + folder.resolve(names.get(0)) + "."
        : "Wrote " + Words.list(names) + " to " + folder + ".";
  }

  private void checkCancelled() {
    if (terminal.isCancelled()) {
      throw new CancelledException();
    }
  }

  @Override
  public void close() {
    files.close();
  }
}
