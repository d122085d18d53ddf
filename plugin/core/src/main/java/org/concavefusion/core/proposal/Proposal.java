package org.concavefusion.core.proposal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.family.Family;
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

  /**
   * The proposals and, where one group has a family that accounts for the zeros itself, their twins
   * and that group's splits in it. The zeros would else pull a group of their own.
   */
  public static List<Proposal> besideZeros(
      List<Proposal> proposals, Proposal root, Mixture oneGroup) {
    Family single = oneGroup.form().family();
    if (!single.traits().contains(Family.Trait.EXTRA_ZEROS)) {
      return proposals;
    }
    List<Proposal> splits = new Neighbours(root, oneGroup).splits(root.ground.leastGroup());
    return Stream.concat(
            proposals.stream(),
            Stream.concat(proposals.stream(), splits.stream())
                .map(one -> one.withoutZeros(single))
                .filter(one -> one.groups() > 1))
        .toList();
  }

  private Proposal withoutZeros(Family family) {
    double[] response = ground.rows().design().response();
    int[] others = new int[labels.length];
    Arrays.setAll(
        others, row -> response[row] == 0 && form.factors() == 0 ? Labels.NONE : labels[row]);
    return of(ground, form.withFamily(family), others, origin);
  }

  /** The mixture that fits the labels. */
  public Mixture start(Job job) {
    Form plain = form.withFamily(form.family().plain());
    return Shaper.inFamily(
        new Ascent(ground.rows(), plain, job).fromLabels(Labels.of(labels)), form);
  }
}
