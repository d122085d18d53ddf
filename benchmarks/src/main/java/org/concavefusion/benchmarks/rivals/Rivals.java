package org.concavefusion.benchmarks.rivals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;

/**
 * Has R group the study's samples. R is slow, so each answer is kept in a file that is named by a
 * hash of the sample, the request, the R scripts, and the versions of R and of the package.
 */
public final class Rivals {
  /** Where answers come from. */
  public enum Mode {
    /** From the cache, and from R for the rest. */
    RUN,
    /** From the cache alone. */
    CACHED,
    /** There are none. */
    NONE
  }

  /**
   * What a rival is told.
   *
   * @param mostGroups it tries from one group up to this many
   * @param linked whether membership depends on the covariates
   * @param sharp whether flexmix takes its k-means start as it is, and does not blur it
   */
  public record Request(Rival rival, int mostGroups, boolean linked, boolean sharp) {}

  /** How many groups a rival gave rows to in one sample, and its Rand index against the truth. */
  public record Answer(int groups, double rand) {}

  private final Mode mode;
  private final Path cache;
  private final int processes;
  private final Map<Rival, Optional<String>> versions = new EnumMap<>(Rival.class);

  /** Takes the folder that keeps the answers, and how many copies of R may run at once. */
  public Rivals(Mode mode, Path cache, int processes) {
    this.mode = mode;
    this.cache = cache.toAbsolutePath();
    this.processes = Math.max(1, processes);
  }

  /** The answers that can be had for these samples of one scenario; none without R. */
  public List<Answer> answers(Request request, List<Sample> samples) {
    Optional<String> version =
        mode == Mode.NONE
            ? Optional.empty()
            : versions.computeIfAbsent(request.rival(), Rival::version);
    if (version.isEmpty()) {
      return List.of();
    }
    try {
      String recipe = request + version.get() + code("methods.R") + code("classify.R");
      List<Path> files = samples.stream().map(sample -> fileOf(recipe, sample.design())).toList();
      if (mode == Mode.RUN) {
        classifyMissing(request, samples, files);
      }
      List<Answer> answers = new ArrayList<>();
      for (int i = 0; i < files.size() && Files.exists(files.get(i)); i++) {
        answers.add(read(files.get(i), samples.get(i)));
      }
      return answers;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String code(String script) throws IOException {
    List<String> lines = Files.readAllLines(Rival.scripts().resolve(script));
    return String.join("\n", lines.stream().filter(line -> !line.startsWith("#")).toList());
  }

  private Path fileOf(String recipe, Design design) {
    String sample = UUID.nameUUIDFromBytes(bytes(design)).toString();
    byte[] key = (recipe + sample).getBytes(StandardCharsets.UTF_8);
    return cache.resolve(UUID.nameUUIDFromBytes(key).toString());
  }

  private static byte[] bytes(Design design) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * design.rows() * (design.terms() + 1));
    var doubles = bytes.asDoubleBuffer().put(design.response());
    for (int term = 0; term < design.terms(); term++) {
      doubles.put(design.column(term));
    }
    return bytes.array();
  }

  private void classifyMissing(Request request, List<Sample> samples, List<Path> files)
      throws IOException {
    int[] missing =
        IntStream.range(0, files.size()).filter(i -> !Files.exists(files.get(i))).toArray();
    Files.createDirectories(cache);
    List<Process> running = new ArrayList<>();
    try (Scratch scratch = Scratch.create()) {
      for (int share = 0; share < Math.min(processes, missing.length); share++) {
        Path inputs = Files.createDirectory(scratch.folder().resolve(Integer.toString(share)));
        for (int at = share; at < missing.length; at += processes) {
          Path input = inputs.resolve(files.get(missing[at]).getFileName());
          Files.write(input, bytes(samples.get(missing[at]).design()));
        }
        running.add(start(request, samples.get(0).design(), inputs));
      }
      for (Process r : running) {
        if (r.onExit().join().exitValue() != 0) {
          throw new IOException(request.rival().packageName() + " failed; R's message is above.");
        }
      }
    } finally {
      running.forEach(Process::destroy);
    }
  }

  private Process start(Request request, Design design, Path inputs) throws IOException {
    List<String> arguments =
        List.of(
            Integer.toString(request.mostGroups()),
            Integer.toString(design.encoding().differing()),
            Boolean.toString(request.linked()),
            Integer.toString(design.terms() + 1),
            inputs.toString(),
            cache.toString(),
            Boolean.toString(request.sharp()));
    return request.rival().command("classify.R", arguments).inheritIO().start();
  }

  private static Answer read(Path file, Sample sample) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int[] labels = IntStream.range(0, bytes.length).map(row -> bytes[row]).toArray();
    return new Answer(
        (int) IntStream.of(labels).distinct().count(), Agreement.rand(labels, sample.truth()));
  }
}
