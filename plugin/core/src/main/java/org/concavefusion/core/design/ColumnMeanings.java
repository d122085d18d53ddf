package org.concavefusion.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** What a fit would make of single columns, for those who choose among them beforehand. */
public final class ColumnMeanings {
  private final FitSettings settings;
  private final Recognition recognition;

  /** Takes the settings of that fit. */
  public ColumnMeanings(FitSettings settings) {
    this.settings = settings;
    this.recognition = new Recognition(settings);
  }

  /** How the response is read. A table whose response a fit would refuse is refused. */
  public Outcome outcome(RowSource table, Job job) {
    return ResponseSurvey.of(table, settings, job);
  }

  /** Reads the response, which is not finite where a cell cannot be used. */
  public ToDoubleFunction<Row> response(RowSource table, Outcome outcome) {
    int index = ColumnNames.find(table.columns(), settings.response());
    ColumnType held = table.columns().get(index).type();
    Covariate plain = new Covariate(settings.response(), held, List.of());
    return ResponseCells.response(plain, outcome, index, held, new Gaps(settings.response()));
  }

  /** Overwrites the response's codes for "unknown" with NaN. */
  public void settleResponse(double[] values, Outcome outcome) {
    empty(values, recognition.responseCodes(values, outcome));
  }

  /** Overwrites numbers that spell dates with their days, and codes for "unknown" with NaN. */
  public void settle(double[] values, ColumnType type) {
    Optional<DateUnit> unit =
        type == ColumnType.DATE ? Optional.of(DateUnit.DAY) : Optional.empty();
    if (type.isNumeric() && settings.form() == ModelForm.AUTO) {
      unit =
          DateNumbers.find(values)
              .filter(found -> found.stray().isEmpty())
              .map(DateNumbers.Finding::unit);
      unit.ifPresent(found -> Arrays.setAll(values, row -> DateNumbers.days(values[row])));
    }
    if (type.isNumeric() || type == ColumnType.DATE) {
      empty(values, recognition.codes(values, unit));
    }
  }

  /**
   * Whether a column's different texts are meant as dates, given whether they would do as
   * categories.
   */
  public boolean areDates(List<String> texts, boolean fitForCategories) {
    return recognition.holdsDates(survey("", texts), fitForCategories);
  }

  /**
   * The days since 1970 of such texts; NaN for one that stands for no date.
   *
   * @throws InputException if they are ambiguous, or one is no date
   */
  public double[] days(String column, List<String> texts) {
    DateSurvey survey = survey(column, texts);
    DateCells cells =
        new DateCells(-1, ColumnType.TEXT, survey.unit(), survey.order(settings.dateOrder()));
    return texts.stream().mapToDouble(cells::days).toArray();
  }

  private static DateSurvey survey(String column, List<String> texts) {
    DateSurvey survey = new DateSurvey(Quoted.name(column));
    texts.forEach(survey::add);
    return survey;
  }

  private static void empty(double[] values, List<Double> codes) {
    for (double code : codes) {
      Arrays.setAll(values, row -> values[row] == code ? Double.NaN : values[row]);
    }
  }
}
