package org.concavefusion.nodes.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.concavefusion.core.report.PageData;

/** The data behind a node's view, kept in the saved workflow. */
public final class StoredPage {
  private static final String FILE = "page.json";

  /** Written by the executing thread, read by the one that serves the view. */
  private volatile Optional<PageData> data = Optional.empty();

  /** The data; empty until the node has run. */
  public Optional<PageData> get() {
    return data;
  }

  /** Keeps the data of a run. */
  public void set(PageData value) {
    data = Optional.of(value);
  }

  /** Forgets the data. */
  public void clear() {
    data = Optional.empty();
  }

  /** Writes the data into the node's folder. */
  public void save(File folder) throws IOException {
    if (data.isPresent()) {
      Files.writeString(folder.toPath().resolve(FILE), data.get().json());
    }
  }

  /** Reads what {@link #save} wrote. */
  public void load(File folder) throws IOException {
    set(new PageData(Files.readString(folder.toPath().resolve(FILE))));
  }
}
