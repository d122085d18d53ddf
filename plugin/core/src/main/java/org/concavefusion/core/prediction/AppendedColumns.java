package org.concavefusion.core.prediction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/**
 * The columns that the Learner and the Predictor add to a table, and their cells for one row at a
 * time. A name that the table has already gets a number, as in "Subgroup (#1)". It serves one
 * thread.
 */
public final class AppendedColumns {
  private enum Kind {
    SUBGROUP(ColumnType.TEXT),
    PROBABILITY(ColumnType.NUMBER),
    FITTED(ColumnType.NUMBER),
    RESIDUAL(ColumnType.NUMBER),
    OUTLIER(ColumnType.FLAG),
    EXPECTED(ColumnType.NUMBER),
    EFFECT(ColumnType.NUMBER),
    NAMED_EFFECT(ColumnType.NUMBER),
    COMPARISON(ColumnType.TEXT),
    GROUP_PROBABILITY(ColumnType.NUMBER),
    GROUP_PREDICTION(ColumnType.NUMBER),
    CHANCE(ColumnType.NUMBER),
    ANSWER(ColumnType.TEXT);

    private final ColumnType type;

    Kind(ColumnType type) {
      this.type = type;
    }
  }

  /** What a column shows; {@code index} is a group, an own coefficient or a named effect. */
  private record Content(Kind kind, int index) {}

  private final Set<String> taken = new HashSet<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<Content> contents = new ArrayList<>();
  private final List<NamedEffect> namedEffects = new ArrayList<>();
  private final Cells cells;
  private List<String> answers = List.of();

  private AppendedColumns(List<Column> input, boolean needsResponse) {
    cells = new Cells(needsResponse);
    for (Column column : input) {
      taken.add(column.name().strip());
    }
    add("Subgroup", Kind.SUBGROUP, 0);
    add("Probability", Kind.PROBABILITY, 0);
    add("Fitted value", Kind.FITTED, 0);
    add("Residual", Kind.RESIDUAL, 0);
    add("Outlier", Kind.OUTLIER, 0);
  }

  /**
   * Subgroup, Probability, Fitted value, Residual and Outlier; all missing for a row that the fit
   * did not use.
   */
  public static AppendedColumns forLearner(List<Column> input) {
    return new AppendedColumns(input, true);
  }

  /**
   * The Learner's columns, then the expected response, the expected value of each effect that
   * differs, each group's probability and each group's prediction. Without a response, a row has no
   * fitted value, residual or outlier mark.
   */
  public static AppendedColumns forPredictor(List<Column> input, Encoding encoding, int groups) {
    return forPredictor(input, encoding, groups, true, true);
  }

  /** The same, with or without each group's probability and each group's prediction. */
  public static AppendedColumns forPredictor(
      List<Column> input,
      Encoding encoding,
      int groups,
      boolean probabilities,
      boolean predictions) {
    return forPredictor(input, encoding, List.of(), groups, probabilities, predictions);
  }

  /** The same, with the effects of further terms, such as those that were found to differ. */
  public static AppendedColumns forPredictor(
      List<Column> input,
      Encoding encoding,
      List<Integer> found,
      int groups,
      boolean probabilities,
      boolean predictions) {
    AppendedColumns appended = new AppendedColumns(input, false);
    appended.add("Expected response", Kind.EXPECTED, 0);
    appended.addEffects(encoding, List.of());
    appended.addFound(encoding, found);
    appended.addGroups("P (", ")", Kind.GROUP_PROBABILITY, probabilities ? groups : 0);
    appended.addGroups("Prediction (", ")", Kind.GROUP_PREDICTION, predictions ? groups : 0);
    if (!encoding.outcome().levels().isEmpty()) {
      appended.addAnswer(input, encoding, "", PredictionLayout.predictionName(encoding.response()));
    }
    return appended;
  }

  /**
   * The Learner's columns, then those of a layout. As in KNIME's predictors, the forecast is last.
   */
  public static AppendedColumns forPredictor(
      List<Column> input, Encoding encoding, int groups, PredictionLayout layout) {
    return forPredictor(input, encoding, List.of(), groups, layout);
  }

  /** The same, where "all effects" also take in the terms that were found to differ. */
  public static AppendedColumns forPredictor(
      List<Column> input,
      Encoding encoding,
      List<Integer> found,
      int groups,
      PredictionLayout layout) {
    AppendedColumns appended = new AppendedColumns(input, false);
    for (Column column : layout.effects()) {
      appended.addNamedEffect(encoding, column);
    }
    if (layout.allEffects()) {
      appended.addEffects(encoding, layout.effects().stream().map(Column::name).toList());
      appended.addFound(encoding, found);
    }
    if (layout.groupProbabilities()) {
      String end = ")" + layout.probabilitySuffix();
      appended.addGroups("P (Subgroup=", end.stripTrailing(), Kind.GROUP_PROBABILITY, groups);
    }
    if (layout.groupPredictions()) {
      appended.addGroups("Prediction (", ")", Kind.GROUP_PREDICTION, groups);
    }
    if (encoding.outcome().levels().isEmpty()) {
      appended.add(layout.prediction().strip(), Kind.EXPECTED, 0);
    } else {
      appended.addAnswer(input, encoding, layout.probabilitySuffix(), layout.prediction().strip());
    }
    return appended;
  }

  /** The chance of no and of yes, and the likelier as the table's own response would hold it. */
  private void addAnswer(List<Column> input, Encoding encoding, String suffix, String name) {
    answers = encoding.outcome().levels();
    for (int answer = 0; answer < answers.size(); answer++) {
      add(
          ("P (" + encoding.response() + "=" + answers.get(answer) + ")" + suffix).stripTrailing(),
          Kind.CHANCE,
          answer);
    }
    add(name, Kind.ANSWER, 0);
    int response = ColumnNames.lookUp(input, encoding.response());
    ColumnType held = response < 0 ? ColumnType.TEXT : input.get(response).type();
    if (held == ColumnType.FLAG
        || (held.isNumeric() && answers.stream().allMatch(answer -> answer.matches("-?\\d+")))) {
      columns.add(new Column(columns.remove(columns.size() - 1).name(), held));
    }
  }

  /** The Predictor's columns for a model's chosen solution. */
  public static AppendedColumns forPredictor(List<Column> input, Model model) {
    return forPredictor(input, model.encoding(), model.solution());
  }

  /** The Predictor's columns for a solution, with the effects that it found to differ as well. */
  public static AppendedColumns forPredictor(
      List<Column> input, Encoding encoding, Solution solution) {
    return forPredictor(
        input, encoding, foundTerms(encoding, solution), solution.groups().size(), true, true);
  }

  /** The terms whose effect differs in a solution, though nobody named them. */
  public static List<Integer> foundTerms(Encoding encoding, Solution solution) {
    return solution.differingTerms(encoding).stream()
        .filter(term -> term >= encoding.differing())
        .toList();
  }

  private void addFound(Encoding encoding, List<Integer> found) {
    for (int term : found) {
      add(effectName(encoding.name(term)), Kind.EFFECT, term - encoding.ownTerm(0));
    }
  }

  private void addNamedEffect(Encoding encoding, Column column) {
    add(effectName(column.name()), Kind.NAMED_EFFECT, namedEffects.size());
    if (column.type() == ColumnType.TEXT) {
      add("Comparison (" + column.name() + ")", Kind.COMPARISON, namedEffects.size());
    }
    namedEffects.add(new NamedEffect(encoding, column.name()));
  }

  private void addEffects(Encoding encoding, List<String> except) {
    for (int own = 0; own < encoding.ownCount(); own++) {
      int term = encoding.ownTerm(own);
      if (term >= 0 && !except.contains(encoding.name(term))) {
        add(effectName(encoding.name(term)), Kind.EFFECT, own);
      }
    }
  }

  private static String effectName(String name) {
    return "Expected effect (" + name + ")";
  }

  private void addGroups(String before, String after, Kind kind, int groups) {
    for (int group = 0; group < groups; group++) {
      add(before + Group.name(group) + after, kind, group);
    }
  }

  private void add(String name, Kind kind, int index) {
    String unique = name;
    for (int number = 1; !taken.add(unique); number++) {
      unique = name + " (#" + number + ")";
    }
    columns.add(new Column(unique, kind.type));
    contents.add(new Content(kind, index));
  }

  /** The added columns, in order; the first is the subgroup. */
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The added cells of a row, indexed like {@link #columns}. The next call overwrites them. */
  public Row cells(Prediction prediction) {
    cells.prediction = prediction;
    cells.computed = -1;
    cells.overflowed = false;
    return cells;
  }

  private final class Cells implements Row {
    private final boolean needsResponse;
    private final List<String> groupNames = new ArrayList<>();
    private Prediction prediction;
    private boolean overflowed;

    /** The column whose number was computed last, since it is asked for twice. */
    private int computed;

    private double value;

    Cells(boolean needsResponse) {
      this.needsResponse = needsResponse;
    }

    @Override
    public boolean isMissing(int column) {
      Kind kind = contents.get(column).kind();
      if (!prediction.usable() || isAbsent(column, kind)) {
        return true;
      }
      if (kind.type != ColumnType.NUMBER || Double.isFinite(number(column))) {
        return false;
      }
      if (!overflowed && prediction instanceof Scored scored) {
        scored.overflows++;
      }
      overflowed = true;
      return true;
    }

    private boolean isAbsent(int column, Kind kind) {
      if (kind == Kind.NAMED_EFFECT || kind == Kind.COMPARISON) {
        NamedEffect effect = namedEffects.get(contents.get(column).index());
        return kind == Kind.COMPARISON ? !effect.comparesCategories() : effect.isAbsent();
      }
      return !prediction.hasResponse()
          && (needsResponse
              || kind == Kind.FITTED
              || kind == Kind.RESIDUAL
              || kind == Kind.OUTLIER);
    }

    @Override
    public double number(int column) {
      if (column != computed) {
        value = compute(column);
        computed = column;
      }
      return value;
    }

    private double compute(int column) {
      Content content = contents.get(column);
      return switch (content.kind()) {
        case PROBABILITY -> prediction.probability(prediction.group());
        case FITTED -> prediction.fitted();
        case RESIDUAL -> prediction.residual();
        case EXPECTED -> prediction.expected();
        case EFFECT -> prediction.expectedEffect(content.index());
        case NAMED_EFFECT -> namedEffects.get(content.index()).value(prediction);
        case GROUP_PROBABILITY -> prediction.probability(content.index());
        case GROUP_PREDICTION -> prediction.predictionUnder(content.index());
        case CHANCE -> content.index() == 1 ? prediction.expected() : 1 - prediction.expected();
        case ANSWER -> Double.parseDouble(answers.get(answer()));
        case SUBGROUP, OUTLIER, COMPARISON ->
            throw new IllegalArgumentException("Column " + column + " holds no numbers.");
      };
    }

    @Override
    public boolean flag(int column) {
      return contents.get(column).kind() == Kind.ANSWER ? answer() == 1 : prediction.wild();
    }

    private int answer() {
      return prediction.expected() > 0.5 ? 1 : 0;
    }

    @Override
    public String text(int column) {
      Content content = contents.get(column);
      if (content.kind() == Kind.ANSWER) {
        return answers.get(answer());
      }
      if (content.kind() == Kind.COMPARISON) {
        return namedEffects.get(content.index()).comparison(prediction);
      }
      while (groupNames.size() <= prediction.group()) {
        groupNames.add(Group.name(groupNames.size()));
      }
      return groupNames.get(prediction.group());
    }
  }
}
