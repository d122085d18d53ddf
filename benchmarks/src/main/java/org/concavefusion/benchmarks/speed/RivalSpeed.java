package org.concavefusion.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.rivals.Rival;
import org.concavefusion.benchmarks.speed.Ratio.Side;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;

/** The default fit against the faster of mclust and flexmix, on one table. */
final class RivalSpeed {
  /** Rand indices count as equal within this; on one sample, chance moves them about as much. */
  private static final double SAME_ACCURACY = 0.0005;

  private final Tables tables;
  private final ProcessSpeed processes;
  private final int rows;
  private final Map<Rival, Optional<Timing>> timings = new EnumMap<>(Rival.class);

  private record Timing(Rival rival, double fitSeconds, double processSeconds, double rand) {}

  RivalSpeed(Tables tables, ProcessSpeed processes) {
    this.tables = tables;
    this.processes = processes;
    rows = tables.rows(100_000);
  }

  Optional<Ratio> inMemory() {
    MemorySpeed.Timed ours = MemorySpeed.time(sample());
    return compare("in memory", ours.seconds(), ours.rand(), Timing::fitSeconds, 10);
  }

  Optional<Ratio> fromFileToFiles() {
    double seconds = processes.fit(rows, "").seconds();
    double rand = rand(processes.resultsOf(rows).resolve("subgroups.csv"));
    return compare("process", seconds, rand, Timing::processSeconds, 3);
  }

  private Optional<Ratio> compare(
      String what, double seconds, double rand, ToDoubleFunction<Timing> time, double least) {
    List<Timing> rivals =
        Stream.of(Rival.values())
            .flatMap(rival -> timings.computeIfAbsent(rival, this::measure).stream())
            .sorted(Comparator.comparingDouble(time))
            .toList();
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    List<Side> sides =
        rivals.stream()
            .map(each -> side(each.rival().packageName(), each.rand(), time.applyAsDouble(each)))
            .toList();
    Ratio ratio =
        Ratio.faster(
            side(what + ", " + Tables.words(rows), rand, seconds),
            sides.get(0),
            least,
            "as accurate",
            rivals.stream().allMatch(each -> rand >= each.rand() - SAME_ACCURACY));
    return Optional.of(
        new Ratio(
            ratio.measured(),
            String.join("; ", sides.stream().map(Side::cell).toList()),
            ratio.ratio(),
            ratio.target(),
            ratio.result()));
  }

  private static Side side(String what, double rand, double seconds) {
    return new Side(what + " (Rand " + Cells.fixed(rand, 4) + ")", seconds);
  }

  private Optional<Timing> measure(Rival rival) {
    if (!rival.isInstalled()) {
      return Optional.empty();
    }
    Path out = tables.folder().resolve(rival.packageName() + ".csv");
    ProcessBuilder command =
        rival.command("timed.R", List.of(tables.csv(rows).toString(), out.toString()));
    Run run = Run.fastest(rival == Rival.MCLUST ? 3 : 1, command, tables.folder());
    return Optional.of(
        new Timing(rival, Double.parseDouble(run.output().strip()), run.seconds(), rand(out)));
  }

  private Sample sample() {
    return Tables.SCENARIO.draw(rows, Tables.SEED);
  }

  /** The Rand index of an output file, in which the group follows the input's columns. */
  private double rand(Path output) {
    Sample sample = sample();
    int column = sample.design().terms() + 1;
    try (Stream<String> lines = Files.lines(output)) {
      int[] labels =
          lines.skip(1).mapToInt(line -> line.split(",", -1)[column].hashCode()).toArray();
      return Agreement.rand(labels, sample.truth());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
