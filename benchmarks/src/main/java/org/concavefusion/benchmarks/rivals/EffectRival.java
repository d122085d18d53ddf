package org.concavefusion.benchmarks.rivals;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.concavefusion.core.simulation.Experiment;
import org.concavefusion.core.table.ResultTable;

/** An R package that estimates for whom a treatment works. */
public enum EffectRival {
  PARTYKIT,
  GRF;

  /**
   * How a method did on one trial.
   *
   * @param error the root mean squared error of the rows' effects
   * @param seconds of processor time
   */
  public record Score(double error, double seconds) {}

  /**
   * Its scores on some trials; none, with a message, where R cannot run it. A variable such as
   * RSCRIPT_GRF names another Rscript than the path's.
   */
  public List<Score> scores(Experiment experiment, List<ResultTable> trials) throws IOException {
    String name = name().toLowerCase(Locale.ROOT);
    try (Scratch scratch = Scratch.create()) {
      for (int at = 0; at < trials.size(); at++) {
        Files.write(scratch.folder().resolve("trial" + at), bytes(experiment, trials.get(at)));
      }
      String rscript = System.getenv().getOrDefault("RSCRIPT_" + name(), "Rscript");
      Process r;
      try {
        r =
            new ProcessBuilder(rscript, "effects.R", name, scratch.folder().toString())
                .directory(Rival.scripts().toFile())
                .redirectError(Redirect.INHERIT)
                .start();
      } catch (IOException e) {
        System.err.println("Skipping " + name + ": " + e.getMessage());
        return List.of();
      }
      String lines = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (r.onExit().join().exitValue() != 0) {
        System.err.println("Skipping " + name + "; R's message is above.");
        return List.of();
      }
      return lines
          .lines()
          .map(line -> line.strip().split(" ", -1))
          .map(cells -> new Score(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
          .toList();
    }
  }

  private static byte[] bytes(Experiment experiment, ResultTable trial) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * trial.rows().size() * (trial.columns().size() + 1));
    for (List<Object> row : trial.rows()) {
      row.forEach(cell -> bytes.putDouble((Double) cell));
      bytes.putDouble(experiment.effect(row));
    }
    return bytes.array();
  }
}
