package org.concavefusion.benchmarks.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that both commands share: which rows to measure, and where their tables go. */
public final class Output {
  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ROW",
      description = "Only the rows of these names; * stands for any text.")
  List<String> only = List.of();

  @Option(names = "--write", description = "Also rewrite the tables in the page under docs/.")
  boolean write;

  private int published;

  /** The checkout, as {@code benchmarks/run} passes it. */
  public static Path root() {
    return Path.of(System.getProperty("project.root", ".")).toAbsolutePath().normalize();
  }

  /** The rows asked for. */
  public RowFilter filter() {
    return new RowFilter(only);
  }

  /** Whether the page is to be rewritten. */
  public boolean writes() {
    return write;
  }

  /** Prints a table that has rows, and with {@code --write} puts it into the page. */
  public void publish(Table table, String page) throws IOException {
    publish(table, table, page);
  }

  /** The same where the page has room for only a part of the table. */
  public void publish(Table table, Table part, String page) throws IOException {
    print(table);
    if (write && !part.isEmpty()) {
      new Document(root().resolve("docs").resolve(page)).refresh(part, !only.isEmpty());
    }
  }

  /** Prints a table that has rows. */
  public void print(Table table) {
    if (!table.isEmpty()) {
      published++;
      System.out.println("\n### " + table.id() + "\n\n" + String.join("\n", table.lines()));
    }
  }

  /** The exit code: an error, with its message, where nothing was measured. */
  public int finish() {
    if (published > 0) {
      return 0;
    }
    System.err.println("No row was measured. A row's name is in the first column of its table.");
    return 2;
  }
}
