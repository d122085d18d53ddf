package org.concavefusion.core.proposal;

import java.util.Arrays;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.NamedMembership;
import org.concavefusion.core.form.Shaper;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Refinement;

/**
 * Groups to start EM from.
 *
 * @param form with the number of groups
 * @param labels of the ground's rows; {@link Labels#NONE} for a row that has none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Proposal(Ground ground, Form form, int[] labels, Refinement.Origin origin) {
  /** Proposals are alike where this share of each group stays together. */
  private static final double ALIKE = 0.9;

  /** Renumbers the labels in place, closing any gaps, and gives the form their number. */
  public static Proposal of(Ground ground, Form form, int[] labels, Refinement.Origin origin) {
    int[] numbers = new int[Arrays.stream(labels).max().orElse(0) + 1];
    int count = 0;
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] != Labels.NONE) {
        numbers[labels[row]] = numbers[labels[row]] > 0 ? numbers[labels[row]] : ++count;
        labels[row] = numbers[labels[row]] - 1;
      }
    }
    return new Proposal(
        ground, NamedMembership.in(form.withGroups(Math.max(1, count)), ground), labels, origin);
  }

  public int groups() {
    return form.groups();
  }

  /** Whether nearly all rows have the same label in both, so that EM would take them to one fit. */
  public boolean resembles(Proposal other) {
    if (ground != other.ground
        || groups() != other.groups()
        || !form.slots().equals(other.form.slots())) {
      return false;
    }
    int[][] counts = new int[groups()][groups()];
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0 && other.labels[row] >= 0) {
        counts[labels[row]][other.labels[row]]++;
      }
    }
    return Arrays.stream(counts)
        .allMatch(
            row -> Arrays.stream(row).max().orElseThrow() >= ALIKE * Arrays.stream(row).sum());
  }

  /** The mixture that fits the labels. */
  public Mixture start(Job job) {
    Form plain = form.withFamily(form.family().plain());
    return Shaper.inFamily(
        new Ascent(ground.rows(), plain, job).fromLabels(Labels.of(labels)), form);
  }
}
