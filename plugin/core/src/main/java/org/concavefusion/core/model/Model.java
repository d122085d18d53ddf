package org.concavefusion.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.settings.FitSettings;

/**
 * A learned model: the answer, its alternatives, and how it was made.
 *
 * @param version the release that made it
 * @param rows the rows of the table
 * @param rowsUsed those without a missing value
 * @param tableWarnings what was left out of the table, and why
 * @param variations how the named effects vary with known columns, under the chosen solution
 * @param rules who is who in that solution
 */
public record Model(
    String version,
    FitSettings settings,
    Encoding encoding,
    long rows,
    int rowsUsed,
    List<String> tableWarnings,
    Findings findings,
    Variations variations,
    Rules rules) {

  /** Copies the warnings. */
  public Model {
    tableWarnings = List.copyOf(tableWarnings);
  }

  /** A model that says nothing of who is who. */
  public Model(
      String version,
      FitSettings settings,
      Encoding encoding,
      long rows,
      int rowsUsed,
      List<String> tableWarnings,
      Findings findings) {
    this(
        version,
        settings,
        encoding,
        rows,
        rowsUsed,
        tableWarnings,
        findings,
        Variations.NONE,
        Rules.NONE);
  }

  /** The same with other warnings on the table. */
  public Model withTableWarnings(List<String> others) {
    return with(others, findings);
  }

  /** The same, where the evidence for the chosen solution is tentative for a reason. */
  public Model withReservation(String reason) {
    List<Solution> solutions = new ArrayList<>(findings.solutions());
    solutions.set(findings.choice().solution(), solution().withReservation(reason));
    return with(tableWarnings, findings.withSolutions(solutions));
  }

  private Model with(List<String> warnings, Findings found) {
    return new Model(
        version, settings, encoding, rows, rowsUsed, warnings, found, variations, rules);
  }

  /** The chosen solution. */
  public Solution solution() {
    return findings.solutions().get(findings.choice().solution());
  }

  /** The chosen point of the path. */
  public PathPoint point() {
    return findings.paths().get(findings.choice().path()).points().get(findings.choice().point());
  }

  /** Every warning, those on the table first. */
  public List<String> warnings() {
    return Stream.of(tableWarnings, findings.warnings(), findings.choice().warnings())
        .flatMap(List::stream)
        .toList();
  }
}
