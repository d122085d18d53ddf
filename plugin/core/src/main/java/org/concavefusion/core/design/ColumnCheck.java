package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;

/** What can be said against the chosen columns before a row is read. */
public final class ColumnCheck {
  private ColumnCheck() {}

  /**
   * A chosen column.
   *
   * @param index its place in the table
   * @param differs whether its effect differs between subgroups
   * @param categories whether the settings make it categories, whatever it holds
   */
  record Chosen(
      int index,
      String name,
      ColumnType type,
      boolean differs,
      boolean categories,
      Covariate.Role role) {
    Chosen(int index, String name, ColumnType type, boolean differs, boolean categories) {
      this(index, name, type, differs, categories, Covariate.Role.EFFECT);
    }

    Chosen as(Covariate.Role other) {
      return new Chosen(index, name, type, differs, categories, other);
    }
  }

  /** The response, and the covariates with those whose effect differs first. */
  record Selection(Chosen response, List<Chosen> covariates, List<String> warnings) {}

  /** Throws an {@link InputException} if the settings name columns that cannot be used. */
  public static void check(List<Column> columns, FitSettings settings) {
    select(columns, settings);
  }

  static Selection select(List<Column> columns, FitSettings settings) {
    if (settings.response() == null || settings.response().isEmpty()) {
      throw new InputException("No response is chosen. Choose the numeric column to explain.");
    }
    Chosen response = choose(columns, settings.response(), false, List.of());
    ResponseKind kind = settings.outcome().stated();
    boolean yesNo =
        (kind == ResponseKind.AUTO || kind == ResponseKind.YES_NO)
            && settings.outcome().trials().isEmpty()
            && !settings.assumesMeasurement();
    if (yesNo ? !YesNo.canHold(response.type()) : !response.type().isNumeric()) {
      throw new InputException(
          "The response "
              + Quoted.name(response.name())
              + " holds "
              + Quoted.content(response.type())
              + ", but it must be "
              + (kind == ResponseKind.AUTO
                  ? "a measurement"
                  : kind == ResponseKind.YES_NO ? "numbers" : kind.words())
              + ". Choose a numeric column, or convert this one to numbers.");
    }
    List<String> names = new ArrayList<>(settings.slopes());
    names.addAll(settings.covariates());
    TableLimits.checkTerms(names.size(), "The chosen columns give at least");
    Map<Integer, Chosen> covariates = new LinkedHashMap<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (int at = 0; at < names.size(); at++) {
      Chosen covariate =
          choose(columns, names.get(at), at < settings.slopes().size(), settings.categories());
      checkCovariate(covariate, response);
      Chosen earlier = covariates.putIfAbsent(covariate.index(), covariate);
      if (earlier != null && earlier.differs() != covariate.differs()) {
        throw new InputException(
            "Column "
                + Quoted.name(covariate.name())
                + " is both a covariate, whose effect is the same in every subgroup, and an effect that differs between subgroups. Remove it from one of the two lists.");
      }
      if (earlier != null) {
        warnings.add(
            "Column "
                + Quoted.name(covariate.name())
                + " is listed more than once, so the repeat was left out.");
      }
    }
    for (String name : new LinkedHashSet<>(settings.columns().membership())) {
      Chosen telling =
          choose(columns, name, false, settings.categories()).as(Covariate.Role.MEMBERSHIP);
      checkCovariate(telling, response);
      covariates.merge(
          telling.index(),
          telling,
          (held, again) ->
              held.role() == Covariate.Role.EFFECT ? held.as(Covariate.Role.BOTH) : held);
    }
    settings
        .subject()
        .ifPresent(
            name -> checkSubject(SubjectColumn.find(columns, name), response, covariates.keySet()));
    WeightColumn.find(columns, settings)
        .filter(weights -> weights.index() == response.index())
        .ifPresent(
            weights -> {
              throw new InputException(
                  "Column "
                      + weights.quoted()
                      + " is the response, so it cannot also weigh the rows. Choose another column for one of the two.");
            });
    settings
        .outcome()
        .companion()
        .ifPresent(
            name ->
                checkCompanion(
                    columns, ColumnNames.find(columns, name), kind, response, covariates.keySet()));
    return new Selection(response, List.copyOf(covariates.values()), List.copyOf(warnings));
  }

  private static void checkCompanion(
      List<Column> columns,
      int index,
      ResponseKind kind,
      Chosen response,
      Set<Integer> covariates) {
    ResponseCells.check(kind, columns.get(index));
    if (index == response.index() || (kind == ResponseKind.TIME && covariates.contains(index))) {
      throw new InputException(
          "Column "
              + Quoted.name(columns.get(index).name())
              + " is "
              + (kind == ResponseKind.TIME
                  ? "the event"
                  : kind == ResponseKind.COUNT ? "the exposure" : "the trials")
              + ", so it cannot also be "
              + (index == response.index() ? "the response" : "a covariate")
              + ". Give it one of the two roles.");
    }
  }

  private static void checkSubject(
      SubjectColumn subject, Chosen response, Set<Integer> covariates) {
    if (subject.index() == response.index() || covariates.contains(subject.index())) {
      throw new InputException(
          "Column "
              + subject.quoted()
              + " tells whose rows to keep together, so it cannot also be "
              + (subject.index() == response.index() ? "the response" : "a covariate")
              + ". Give it one of the two roles.");
    }
  }

  private static Chosen choose(
      List<Column> columns, String name, boolean differs, List<String> categories) {
    int index = ColumnNames.find(columns, name);
    ColumnType type = columns.get(index).type();
    boolean named = false;
    for (String category : categories) {
      named |= ColumnNames.lookUp(columns, category) == index;
    }
    return new Chosen(
        index,
        columns.get(index).name(),
        type,
        differs,
        named && (type == ColumnType.TEXT || type.isNumeric()));
  }

  private static void checkCovariate(Chosen covariate, Chosen response) {
    String list =
        covariate.differs()
            ? "the effects that differ"
            : covariate.role() == Covariate.Role.EFFECT
                ? "the covariates"
                : "the membership columns";
    if (covariate.index() == response.index()) {
      throw new InputException(
          "Column "
              + Quoted.name(response.name())
              + " is the response, so it cannot explain itself. Remove it from "
              + list
              + ".");
    }
    if (covariate.type() == ColumnType.OTHER) {
      throw new InputException(
          "Column "
              + Quoted.name(covariate.name())
              + " holds "
              + Quoted.content(covariate.type())
              + ". Convert it, or remove it from "
              + list
              + ".");
    }
  }
}
