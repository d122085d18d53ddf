package org.concavefusion.core.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.RowSource;

/** Collects the usable rows of a table by subject. */
public final class SubjectRows {
  private final Map<String, Integer> numbers = new HashMap<>();

  SubjectRows() {}

  /**
   * The rows that have a subject, a response and every term of a model, sorted by subject. Unlike
   * the reading for a fit, it refuses nothing, and the design may be empty.
   */
  public static Design read(
      Encoding encoding, List<Column> columns, RowSource table, SubjectColumn column, Job job) {
    RowEncoder encoder = RowEncoder.bind(encoding, columns);
    SubjectRows found = new SubjectRows();
    double[] terms = new double[encoding.terms().size()];
    GrowingColumn[] values = new GrowingColumn[terms.length];
    Arrays.setAll(values, term -> new GrowingColumn(0));
    GrowingColumn responses = new GrowingColumn(0);
    GrowingColumn known = new GrowingColumn(0);
    GrowingColumn subjects = new GrowingColumn(0);
    table.forEach(
        row -> {
          job.checkCancelled();
          String name = column.read(row);
          double response = encoder.response(row);
          if (!name.isEmpty()
              && !Double.isNaN(response)
              && encoder.encode(row, terms) == RowEncoder.Status.USABLE) {
            subjects.add(found.number(name));
            responses.add(response);
            known.add(encoder.known());
            for (int term = 0; term < terms.length; term++) {
              values[term].add(terms[term]);
            }
          }
        });
    Design design =
        new Design(
            encoding,
            responses.toArray(),
            Arrays.stream(values).map(GrowingColumn::toArray).toArray(double[][]::new));
    return found.sort(design.withResponse(design.response(), known.toArray()), subjects.toArray());
  }

  /** The number that stands for a subject, in the order in which they are met. */
  int number(String name) {
    return numbers.computeIfAbsent(name, absent -> numbers.size());
  }

  /**
   * The rows by their subject's name and then by value, so that the table's order is lost.
   *
   * @param subjects the number of each row's subject
   */
  Design sort(Design design, double[] subjects) {
    BitSet present = new BitSet();
    for (double number : subjects) {
      present.set((int) number);
    }
    List<String> names =
        numbers.keySet().stream()
            .filter(name -> present.get(numbers.get(name)))
            .sorted(SubjectRows::compare)
            .toList();
    int[] ranks = new int[numbers.size()];
    for (int rank = 0; rank < names.size(); rank++) {
      ranks[numbers.get(names.get(rank))] = rank;
    }
    int[] owners = Arrays.stream(subjects).mapToInt(number -> ranks[(int) number]).toArray();
    int[] starts = new int[names.size() + 1];
    for (int owner : owners) {
      starts[owner + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] order = new int[owners.length];
    for (int row = 0; row < owners.length; row++) {
      order[next[owners[row]]++] = row;
    }
    for (int subject = 0; subject < names.size(); subject++) {
      int[] own =
          Arrays.stream(order, starts[subject], starts[subject + 1])
              .boxed()
              .sorted((one, other) -> compare(design, one, other))
              .mapToInt(Integer::intValue)
              .toArray();
      System.arraycopy(own, 0, order, starts[subject], own.length);
    }
    return design.select(order).withPanel(new Panel(names, starts));
  }

  /** Shorter names come first, which puts 9 before 10. */
  private static int compare(String one, String other) {
    return one.length() == other.length() ? one.compareTo(other) : one.length() - other.length();
  }

  private static int compare(Design design, int one, int other) {
    int order = Double.compare(design.response()[one], design.response()[other]);
    for (int term = 0; order == 0 && term < design.terms(); term++) {
      order = Double.compare(design.column(term)[one], design.column(term)[other]);
    }
    return order == 0 ? Double.compare(design.known(one), design.known(other)) : order;
  }
}
