package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.concavefusion.core.design.RowEncoder;
import org.concavefusion.core.design.SubjectColumn;
import org.concavefusion.core.design.WeightColumn;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.KnownSubjects;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** One pass that puts each row into the model's subgroups, as the Predictor would. */
final class Census {
  private static final int ROWS_BETWEEN_REPORTS = 1024;

  /** A row is unsure below this probability, and such rows deserve a word above this share. */
  private static final double SURE = 0.8;

  private static final double MANY_UNSURE = 0.2;

  private final RowEncoder encoder;
  private final Scorer scorer;
  private final double[] terms;
  private final long[] sizes;
  private final Model model;
  private final Optional<WeightColumn> weights;
  private Optional<KnownSubjects> known = Optional.empty();
  private long rows;
  private long unseen;
  private long unsure;

  Census(Model model, RowSource table) {
    this.model = model;
    weights = WeightColumn.find(table.columns(), model.settings());
    encoder = RowEncoder.bind(model.encoding(), table.columns());
    scorer = Scorer.of(model.encoding(), model.solution(), model.findings().wildDistance());
    terms = new double[model.encoding().terms().size()];
    sizes = new long[model.solution().groups().size()];
  }

  /** Hands each row on. Takes the number of rows for the progress alone. */
  void take(RowSource table, long expectedRows, Profiler profiler, MergedRest rest, Job job) {
    if (model.settings().subject().isEmpty()) {
      pass(table, expectedRows, profiler::add, rest, job);
      return;
    }
    SubjectColumn subject = SubjectColumn.find(table.columns(), model.settings().subject().get());
    known = Predictor.bind(model, table.columns()).study(table, job).subjects();
    SubjectTraits traits = new SubjectTraits(table.columns(), profiler.without(subject), subject);
    pass(table, expectedRows, traits::add, rest, job);
    traits.forEach(profiler::add);
  }

  private void pass(
      RowSource table, long expectedRows, ObjIntConsumer<Row> visitor, MergedRest rest, Job job) {
    table.forEach(
        row -> {
          if (rows++ % ROWS_BETWEEN_REPORTS == 0) {
            job.progress(Math.min(1, (double) rows / expectedRows), "Profiling the subgroups");
          }
          visitor.accept(row, place(row, rest));
        });
  }

  private int place(Row row, MergedRest rest) {
    double response = encoder.response(row);
    double weight = weights.isPresent() ? weights.get().read(row) : 1;
    long count = weights.filter(WeightColumn::frequencies).isPresent() ? (long) weight : 1;
    if (Double.isNaN(response) || weight == 0 || (known.isPresent() && !known.get().has(row))) {
      return Tally.NO_GROUP;
    }
    RowEncoder.Status status = encoder.encode(row, terms);
    if (status != RowEncoder.Status.USABLE) {
      unseen += status == RowEncoder.Status.UNSEEN ? 1 : 0;
      return Tally.NO_GROUP;
    }
    scorer.know(encoder.known());
    if (known.isPresent()) {
      known.get().know(encoder.known());
    }
    Prediction prediction =
        known.isPresent() ? known.get().score(row, response, terms) : scorer.score(response, terms);
    rest.add(prediction, weight, count);
    sizes[prediction.group()] += count;
    unsure += prediction.probability(prediction.group()) < SURE ? count : 0;
    return prediction.group();
  }

  List<Long> sizes() {
    return Arrays.stream(sizes).boxed().toList();
  }

  /** A sentence where the subgroup of many rows is little more than a guess. */
  Optional<String> note() {
    double share = (double) unsure / Arrays.stream(sizes).sum();
    return share > MANY_UNSURE
        ? Optional.of(
            "The subgroup of "
                + Math.round(100 * share)
                + "% of the rows is uncertain. The profiles count each in its likeliest subgroup, which blurs the differences in columns that the model does not use.")
        : Optional.empty();
  }

  /** On rows that the model cannot place, and on subgroups that got none. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (unseen > 0) {
      warnings.add(
          "In "
              + Words.whole(unseen)
              + " of "
              + Words.count(rows, "row")
              + " a covariate holds a category that the model has not learned. Such a row is in no subgroup and no profile.");
    }
    List<String> empty = new ArrayList<>();
    for (int group = 0; group < sizes.length; group++) {
      if (sizes[group] == 0) {
        empty.add(Group.name(group));
      }
    }
    if (!empty.isEmpty()) {
      warnings.add(
          "No row of this table falls into "
              + (empty.size() > 3 ? empty.size() + " of the subgroups" : Words.list(empty))
              + ".");
    }
    return warnings;
  }
}
