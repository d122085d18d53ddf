package org.concavefusion.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Days;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  private static final LocalDate FIRST = LocalDate.of(2015, 1, 13);

  private static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(List.of("when"));
  }

  private static Tables table(int rows, ColumnType type, IntFunction<?> when) {
    return Tables.of(rows).number("y", row -> Tables.noise(1, row)).column("when", type, when);
  }

  private static Tables text(int rows, IntFunction<String> when) {
    return table(rows, ColumnType.TEXT, when);
  }

  private static PreparedTable read(Tables table, FitSettings.Builder settings) {
    return DesignReader.read(table.build(), settings.build(), Job.silent());
  }

  private static Covariate covariate(PreparedTable table) {
    return table.design().encoding().covariates().get(0);
  }

  private static String spell(LocalDate date, String pattern) {
    return date.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
  }

  /** The term of each row as the Predictor finds it, or NaN. */
  private static double[] encoded(RowEncoder encoder, RowSource table) {
    double[] values = new double[(int) table.rowCount().orElseThrow()];
    double[] terms = new double[1];
    int[] at = {0};
    table.forEach(
        row ->
            values[at[0]++] =
                encoder.encode(row, terms) == RowEncoder.Status.USABLE ? terms[0] : Double.NaN);
    return values;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          uuuu-MM-dd | en
          uuuu/M/d | en
          uuuu. MM. dd. | en
          uuuuMMdd | en
          dd.MM.uuuu | en
          d. M. uuuu | en
          dd.MM.uu | en
          dd/MM/uuuu | en
          dd-MM-uuuu | en
          M/d/uuuu | en
          M/d/uu | en
          dd-MMM-uu | en
          ddMMMuuuu | en
          MMM d, uuuu | en
          EEEE, MMMM d'th', uuuu | en
          d. MMMM uuuu | de
          EEE d MMM uuuu | fr
          EEE, d 'de' MMMM 'de' uuuu | es
          d MMM uuuu | it
          d 'de' MMM 'de' uuuu | pt
          d MMM uuuu | nl
          uuuu年M月d日 | en
          uuuu년 M월 d일 | en
          uuuu-MM-dd'T00:00:00Z' | en
          M/d/uuuu '12:00 AM' | en
          """)
  void everySpellingGivesTheDaysSinceTheFirstDate(String pattern, String language) {
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
    // The larger table has more dates than a column can have categories.
    for (int rows : new int[] {60, 700}) {
      int[] days = new SplittableRandom(rows).ints(rows, 0, 7000).toArray();
      days[7] = 0;
      Tables table = text(rows, row -> FIRST.plusDays(days[row]).format(format));
      PreparedTable prepared = read(table, settings());
      double[] expected = Arrays.stream(days).asDoubleStream().toArray();
      assertThat(prepared.design().column(0)).containsExactly(expected);
      assertThat(covariate(prepared).dates().orElseThrow().meaning())
          .isEqualTo("per day since 2015-01-13");
      RowSource rowsAgain = table.build();
      assertThat(
              encoded(
                  RowEncoder.bind(prepared.design().encoding(), rowsAgain.columns()), rowsAgain))
          .containsExactly(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uuuu-MM", "uuuuMM", "M/uuuu", "MMM uuuu", "MMM-uu", "uuuu'M'MM", "uuuu年M月"})
  void monthsAreCountedInMonths(String pattern) {
    PreparedTable prepared =
        read(text(90, row -> spell(FIRST.plusMonths(row % 30), pattern)), settings());
    assertThat(prepared.design().column(0)).startsWith(0, 1, 2).contains(12, 29);
    assertThat(covariate(prepared).dates().orElseThrow().meaning())
        .isEqualTo("per month since 2015-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1970-01-02T06:00 | 1.25
          1970-01-02 18:00:00.000 | 1.75
          1970-01-02T06:00:00+06:00 | 1
          1970-01-02T06:00-0600 | 1.5
          1970-01-02T07:00+01:00[Europe/Berlin] | 1.25
          2 Jan 1970, 6:00 p.m. | 1.75
          02.01.1970 12:00 Uhr | 1.5
          19700102T060000Z | 1.25
          197001020600 | 1.25
          12:00 PM | 0.5
          """)
  void timesAreFractionsOfADay(String text, double days) {
    assertThat(DateText.parse(text).orElseThrow().days(DateOrder.AUTO))
        .isCloseTo(days, within(1e-12));
  }

  @Test
  void aTimeOfDayIsCountedInHoursFromMidnight() {
    PreparedTable written =
        read(
            text(40, row -> (6 + row / 4) + ":" + (row % 4 == 0 ? "00" : 15 * (row % 4))),
            settings());
    PreparedTable typed = read(table(40, ColumnType.TIME, row -> (6 + row / 4.0) / 24), settings());
    assertThat(written.design().column(0)[3]).isCloseTo(6.75, within(1e-12));
    assertThat(typed.design().column(0)).containsExactly(written.design().column(0), within(1e-12));
    assertThat(covariate(typed)).isEqualTo(covariate(written));
    assertThat(covariate(typed).dates().orElseThrow().meaning())
        .isEqualTo("per hour since midnight");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2009-10 2010-11 2011-12",
        "1:10 1:20 1:40",
        "1.2.10 1.3.11 2.1.12",
        "Jan Feb Mar",
        "2015-1 2015-2 2016-1",
        "10-19 20-29 30-39",
        "2015 2016 2017",
        "2020-01-01 2020-06-01 never",
        "May-1 May-2 May-3"
      })
  void categoriesThatResembleDatesStayCategories(String values) {
    String[] levels = values.split(" ");
    assertThat(covariate(read(text(60, row -> levels[row % 3]), settings())).levels())
        .containsExactlyInAnyOrder(levels);
  }

  @Test
  void numbersThatSpellDatesAreReadAsDates() {
    for (String pattern : List.of("uuuuMMdd", "uuuuMMdd'0000'", "uuuuMMdd'000000'")) {
      Tables table =
          table(
              80, ColumnType.INTEGER, row -> Long.valueOf(spell(FIRST.plusDays(9 * row), pattern)));
      PreparedTable prepared =
          read(table.set("when", 78, 0).set("when", 79, 99_999_999), settings());
      assertThat(prepared.design().column(0)).hasSize(78).startsWith(0, 9).endsWith(693);
      assertThat(prepared.warnings())
          .anyMatch(text -> text.contains("'when'") && text.contains("per day"))
          .anyMatch(text -> text.startsWith("2 of 80 rows"));
    }
  }

  @Test
  void otherNumbersOfSixOrEightDigitsStayNumbers() {
    for (int start : new int[] {201_501, 190_000, 20_150_101}) {
      PreparedTable prepared =
          read(table(104, ColumnType.INTEGER, row -> start + row % 52), settings());
      assertThat(covariate(prepared).dates()).isEmpty();
      assertThat(prepared.warnings()).isEmpty();
    }
    Tables mistyped =
        table(60, ColumnType.INTEGER, row -> Long.valueOf(spell(FIRST.plusDays(row), "uuuuMMdd")))
            .set("when", 5, 20_150_230);
    assertThat(read(mistyped, settings()).warnings())
        .singleElement()
        .asString()
        .contains("20150230", "plain numbers");
  }

  @Test
  void anAmbiguousSpellingIsNamedAndTheSettingSettlesIt() {
    Tables table =
        text(72, row -> spell(LocalDate.of(2020, 1, 1).plusMonths(row % 36), "dd/MM/uuuu"));
    assertThatThrownBy(() -> read(table, settings()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "'when'", "'01/02/2020'", "2020-02-01", "2020-01-02", "date order");
    assertThat(read(table, settings().dateOrder(DateOrder.DAY_FIRST)).design().column(0))
        .startsWith(0, 31, 60);
    assertThat(read(table, settings().dateOrder(DateOrder.MONTH_FIRST)).design().column(0))
        .startsWith(0, 1, 2);

    Tables yearFirst =
        text(72, row -> spell(FIRST.plusMonths(row / 12).plusDays(row % 12), "uu-MM-dd"));
    assertThatThrownBy(() -> read(yearFirst, settings()))
        .hasMessageContainingAll("'15-01-13'", "the year first");
    assertThat(read(yearFirst, settings().dateOrder(DateOrder.YEAR_FIRST)).design().column(0))
        .startsWith(0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "30/02/2015,is not one",
    "soon,is not one",
    "01/31/2015,two orders",
    "2015-03,kinds of date"
  })
  void aCellThatDoesNotFitIsNamed(String cell, String cause) {
    for (int rows : new int[] {50, 500}) {
      Tables table =
          text(rows, row -> spell(FIRST.plusDays(row), "dd/MM/uuuu")).set("when", rows - 1, cell);
      assertThatThrownBy(() -> read(table, settings()))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("'when'", "'" + cell + "'", cause);
    }
  }

  @Test
  void placeholdersAndBlanksAreMissing() {
    for (int rows : new int[] {50, 500}) {
      Tables table =
          text(rows, row -> FIRST.plusDays(row).toString())
              .set("when", 1, "9999-12-31")
              .set("when", 2, "1900-01-01")
              .set("when", 3, "0000-00-00")
              .set("when", 4, "-");
      PreparedTable prepared = read(table, settings());
      assertThat(prepared.design().column(0)).hasSize(rows - 4).startsWith(0, 5);
      assertThat(prepared.warnings().get(0)).contains("1900-01-01 and 9999-12-31");
      RowSource again = table.build();
      assertThat(encoded(RowEncoder.bind(prepared.design().encoding(), again.columns()), again))
          .startsWith(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 5);
    }
  }

  @Test
  void theStraightFormReadsDatesOnlyWhereNothingElseCouldBeRead() {
    FitSettings.Builder straight = settings().form(ModelForm.STRAIGHT);
    Tables few = text(60, row -> FIRST.plusDays(row % 4).toString());
    assertThat(covariate(read(few, straight)).levels()).hasSize(4);
    assertThat(covariate(read(few, settings().categories(List.of("when")))).levels()).hasSize(4);
    assertThat(covariate(read(few, settings())).dates()).isPresent();
    assertThat(
            read(table(60, ColumnType.INTEGER, row -> 201_501 + row % 12), straight)
                .design()
                .column(0))
        .startsWith(201_501);
    assertThat(read(text(60, row -> FIRST.plusDays(row).toString()), straight).design().column(0))
        .startsWith(0, 1);
    assertThat(
            read(table(60, ColumnType.DATE, row -> Days.of(FIRST) + row + 0.5), straight)
                .design()
                .column(0))
        .startsWith(0.5, 1.5);
  }

  @Test
  void laterTablesAreReadFromTheLearnedOriginInAnyForm() {
    Encoding encoding =
        read(text(60, row -> spell(FIRST.plusDays(row), "MM/dd/uuuu")), settings())
            .design()
            .encoding();
    for (Tables later :
        List.of(
            text(12, row -> "02/0" + (1 + row % 9) + "/2015"),
            text(12, row -> "2015-02-0" + (1 + row % 9)),
            table(12, ColumnType.NUMBER, row -> 20_150_201.0 + row),
            table(12, ColumnType.DATE, row -> Days.of(FIRST) + 19 + row))) {
      RowSource rows = later.build();
      assertThat(encoded(RowEncoder.bind(encoding, rows.columns()), rows)).startsWith(19, 20);
      assertThat(
              DesignReader.readAs(encoding, rows, settings().build(), Job.silent())
                  .design()
                  .column(0))
          .startsWith(19, 20);
    }
    RowSource dayFirst = text(1, row -> "13/02/2015").build();
    RowEncoder encoder = RowEncoder.bind(encoding, dayFirst.columns());
    assertThat(encoded(encoder, dayFirst)).containsExactly(Double.NaN);
    assertThat(encoder.warning("got no prediction").orElseThrow())
        .contains("'13/02/2015'", "the month first");
  }

  @Test
  void aModelThatKnowsNoOrderGuessesNone() {
    Encoding encoding =
        read(text(60, row -> FIRST.plusDays(row).toString()), settings()).design().encoding();
    RowSource rows = text(2, row -> row == 0 ? "01/02/2015" : "14/01/2015").build();
    RowEncoder encoder = RowEncoder.bind(encoding, rows.columns());
    assertThat(encoded(encoder, rows)).containsExactly(Double.NaN, 1);
    assertThat(encoder.warning("got no prediction").orElseThrow())
        .contains("'01/02/2015'", "the day or the month first");
  }
}
