package org.concavefusion.core.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.message.InputException;

/**
 * Output files that appear all together or not at all, and never in place of an input. Each is
 * written under a temporary name beside its target; {@link #commit} renames them, and closing
 * without a commit leaves everything as it was.
 */
public final class WholeFiles implements AutoCloseable {
  /** A target, its new content, and where its old content waits during the commit. */
  private record Pending(Path target, Path draft, Path former, OutputStream stream) {}

  private final List<Path> inputs;
  private final List<Pending> pending = new ArrayList<>();
  private final List<Path> newFolders = new ArrayList<>();

  private WholeFiles(List<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** An empty set of outputs that will refuse to replace these files. */
  public static WholeFiles protecting(List<Path> inputs) {
    return new WholeFiles(inputs);
  }

  /**
   * Fails now, before a long computation, where {@link #create} would refuse the target.
   *
   * @throws InputException if it is an input, a folder, or in a place that cannot be written
   */
  public void check(Path target) {
    try {
      Path place = resolve(target);
      if (Files.exists(place)) {
        checkReplaceable(target, place);
      }
      Path folder = place.getParent();
      while (!Files.exists(folder) && folder.getParent() != null) {
        folder = folder.getParent();
      }
      if (!Files.isDirectory(folder)) {
        throw refusal(target, "'" + folder + "' is not a folder");
      }
      if (!Files.isWritable(folder)) {
        throw refusal(target, "the folder '" + folder + "' is read-only");
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  private void checkReplaceable(Path target, Path place) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, place)) {
        throw refusal(target, "that would overwrite the input");
      }
    }
    if (!Files.isRegularFile(place)) {
      throw refusal(
          target, Files.isDirectory(place) ? "it is a folder" : "it is not an ordinary file");
    }
    if (!Files.isWritable(place)) {
      throw refusal(target, "it is read-only");
    }
  }

  /**
   * Where a target will be once its folders exist. Links are followed, so that the file behind one
   * is replaced and not the link, and "new/../data.csv" is seen to be "data.csv".
   */
  private static Path resolve(Path target) throws IOException {
    Path absolute = target.toAbsolutePath();
    Path place = absolute.getRoot();
    for (Path name : absolute) {
      place = place.resolve(name).normalize();
      if (Files.isDirectory(place) || Files.isRegularFile(place)) {
        place = place.toRealPath();
      }
    }
    return place;
  }

  /**
   * A buffered stream for a target's new content; missing folders are made.
   *
   * @throws InputException as {@link #check} does, or if the file cannot be made
   */
  public synchronized OutputStream create(Path target) {
    check(target);
    try {
      Path place = resolve(target);
      makeFolder(place.getParent());
      String name = ".concave-fusion-" + Long.toHexString(System.nanoTime()) + "-" + pending.size();
      Path draft = place.resolveSibling(name + ".new");
      OutputStream stream =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16);
      pending.add(new Pending(place, draft, place.resolveSibling(name + ".old"), stream));
      return stream;
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (folder == null || Files.isDirectory(folder)) {
      return;
    }
    makeFolder(folder.getParent());
    Files.createDirectories(folder);
    newFolders.add(0, folder);
  }

  /**
   * Puts every file in its place, or none.
   *
   * @throws InputException if one cannot be; the earlier files are then back
   */
  public synchronized void commit() {
    Path current = null;
    List<Pending> begun = new ArrayList<>();
    try {
      for (Pending file : pending) {
        current = file.target();
        file.stream().close();
      }
      for (Pending file : pending) {
        current = file.target();
        begun.add(0, file);
        if (Files.isRegularFile(file.target())) {
          Files.move(file.target(), file.former(), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(file.draft(), file.target(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      InputException failure = failure(current, e);
      for (Pending file : begun) {
        undo(file, failure);
      }
      throw failure;
    }
    for (Pending file : pending) {
      discard(file.former());
    }
    pending.clear();
    newFolders.clear();
  }

  private static void undo(Pending file, InputException failure) {
    try {
      if (Files.exists(file.former())) {
        Files.move(file.former(), file.target(), StandardCopyOption.ATOMIC_MOVE);
      } else if (!Files.exists(file.draft()) && Files.isRegularFile(file.target())) {
        Files.delete(file.target());
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  /** Removes whatever was not committed. May be called from a shutdown hook. */
  @Override
  public synchronized void close() {
    for (Pending file : pending) {
      try {
        file.stream().close();
      } catch (IOException e) {
        // A draft that cannot be finished is about to be removed anyway.
      }
      discard(file.draft());
    }
    pending.clear();
    for (Path folder : newFolders) {
      discard(folder);
    }
    newFolders.clear();
  }

  private static void discard(Path leftover) {
    try {
      Files.deleteIfExists(leftover);
    } catch (IOException e) {
      // A leftover does no harm, and failing here would hide the outcome of the run.
    }
  }

  private static InputException refusal(Path target, String reason) {
    return new InputException(
        "Cannot write '" + target + "': " + reason + ". Choose another place for the output.");
  }

  private static InputException failure(Path target, IOException cause) {
    return new InputException(refusal(target, FileFault.describe(cause)).getMessage(), cause);
  }
}
