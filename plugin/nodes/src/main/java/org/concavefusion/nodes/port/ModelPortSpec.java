package org.concavefusion.nodes.port;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.design.RowEncoder;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.nodes.table.Columns;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

/**
 * What later nodes need to configure: the model's columns and, once known, its subgroups. Saved
 * workflows hold this class's name.
 */
public final class ModelPortSpec extends AbstractSimplePortObjectSpec {
  /** Named in plugin.xml. */
  public static final class Serializer
      extends AbstractSimplePortObjectSpecSerializer<ModelPortSpec> {
    /** For KNIME. */
    public Serializer() {}
  }

  private static final String[] NONE = {};

  private String response = "";

  /** What stands for no and for yes, or nothing for another response; absent while that is open. */
  private Optional<List<String>> answers = Optional.of(List.of());

  private List<Column> covariates = List.of();

  /** The terms whose effect differs. A text column's are known only after learning. */
  private List<String> effects = List.of();

  /** The columns that the analyst named as having such effects, even if one was then left out. */
  private List<String> slopes = List.of();

  /** The terms whose effect was found to differ, which are known only after learning. */
  private List<String> found = List.of();

  /** The columns that the analyst wants used as categories, whatever they hold. */
  private List<String> categories = List.of();

  /** 0 while the number is open. */
  private int groups;

  /** For KNIME, which then calls {@link #load}. */
  public ModelPortSpec() {}

  /** Describes the model that these settings will learn from a table. */
  public static ModelPortSpec planned(FitSettings settings, DataTableSpec input) {
    List<Column> table = Columns.of(input);
    Function<String, Column> find =
        name -> read(table.get(ColumnNames.find(table, name)), settings.categories());
    int response = ColumnNames.find(table, settings.response());
    ModelPortSpec spec = new ModelPortSpec();
    spec.response = table.get(response).name();
    spec.answers = Answers.foreseen(settings, input.getColumnSpec(response));
    spec.covariates =
        Stream.of(settings.slopes(), settings.covariates(), settings.columns().membership())
            .flatMap(List::stream)
            .map(find)
            .distinct()
            .toList();
    spec.effects =
        settings.slopes().stream()
            .map(find)
            .filter(slope -> slope.type() != ColumnType.TEXT)
            .map(Column::name)
            .toList();
    spec.slopes = settings.slopes();
    spec.categories = settings.categories();
    spec.groups = settings.groups().orElse(0);
    return spec;
  }

  /** A column as the model reads it. */
  private static Column read(Column column, List<String> categories) {
    return column.type().isNumeric() && categories.contains(column.name())
        ? new Column(column.name(), ColumnType.TEXT)
        : column;
  }

  static ModelPortSpec of(Model model) {
    Encoding encoding = model.encoding();
    ModelPortSpec spec = new ModelPortSpec();
    spec.response = encoding.response();
    spec.answers = Optional.of(encoding.outcome().levels());
    spec.covariates =
        encoding.covariates().stream().map(it -> new Column(it.name(), it.type())).toList();
    spec.effects = encoding.terms().stream().limit(encoding.differing()).map(Term::name).toList();
    spec.slopes = model.settings().slopes();
    spec.found =
        AppendedColumns.foundTerms(encoding, model.solution()).stream()
            .map(encoding::name)
            .toList();
    spec.categories = model.settings().categories();
    spec.groups = model.solution().groups().size();
    return spec;
  }

  /** The same model at another point of its path, whose subgroups are not known yet. */
  public ModelPortSpec withGroupsOpen() {
    ModelPortSpec spec = new ModelPortSpec();
    spec.response = response;
    spec.answers = answers;
    spec.covariates = covariates;
    spec.effects = effects;
    spec.slopes = slopes;
    spec.categories = categories;
    return spec;
  }

  /** Whether it is settled if the response is yes/no, and what stands for the two. */
  public boolean answersKnown() {
    return answers.isPresent();
  }

  /** Whether the response is yes/no, or may yet turn out so. */
  public boolean mayBeYesNo() {
    return answers.map(levels -> !levels.isEmpty()).orElse(true);
  }

  /** The name of the response. */
  public String response() {
    return response;
  }

  /** The names of the response and the covariates. */
  public List<String> columnNames() {
    return Stream.concat(Stream.of(response), covariates.stream().map(Column::name)).toList();
  }

  /** Refuses a table in which a covariate has vanished, or a column has another type. */
  public void check(List<Column> table) {
    RowEncoder.check(response, mayBeYesNo(), withoutLevels(), table);
  }

  /**
   * The columns that the analyst named as having effects that differ. They are typed as in a table,
   * since the Learner may find that a text holds dates, or leave a column out.
   */
  public List<Column> slopes(List<Column> table) {
    return slopes.stream()
        .map(
            name ->
                new Column(
                    find(covariates, name).map(Column::name).orElse(name),
                    find(table, name).map(Column::type).orElse(ColumnType.NUMBER)))
        .map(column -> read(column, categories))
        .toList();
  }

  private static Optional<Column> find(List<Column> columns, String name) {
    int place = ColumnNames.lookUp(columns, name);
    return place < 0 ? Optional.empty() : Optional.of(columns.get(place));
  }

  /**
   * Enough of the model's encoding to name the Predictor's columns, as far as they are known. Its
   * terms are the effects that were named, then those that were found to differ.
   */
  public Encoding outline() {
    List<Term> terms =
        Stream.concat(effects.stream(), found.stream())
            .map(name -> new Term(name, 0, Optional.empty(), 0, 1))
            .toList();
    Outcome outcome =
        new Outcome(
            mayBeYesNo() ? ResponseKind.YES_NO : ResponseKind.AUTO,
            answers.orElse(List.of()),
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());
    return new Encoding(
        response, withoutLevels(), terms, effects.size(), false, List.of(), outcome);
  }

  private List<Covariate> withoutLevels() {
    return covariates.stream().map(it -> new Covariate(it.name(), it.type(), List.of())).toList();
  }

  /** The number of subgroups; 0 while it is open. */
  public int groups() {
    return groups;
  }

  @Override
  protected void save(ModelContentWO content) {
    content.addString("response", response);
    content.addStringArray(
        "covariates", covariates.stream().map(Column::name).toArray(String[]::new));
    content.addStringArray(
        "types", covariates.stream().map(column -> column.type().name()).toArray(String[]::new));
    content.addStringArray("effects", effects.toArray(String[]::new));
    content.addStringArray("slopes", slopes.toArray(String[]::new));
    content.addStringArray("found", found.toArray(String[]::new));
    content.addStringArray("categories", categories.toArray(String[]::new));
    content.addBoolean("answersKnown", answersKnown());
    content.addStringArray("answers", answers.orElse(List.of()).toArray(String[]::new));
    content.addInt("groups", groups);
  }

  @Override
  protected void load(ModelContentRO content) throws InvalidSettingsException {
    response = content.getString("response");
    String[] names = content.getStringArray("covariates");
    String[] types = content.getStringArray("types");
    covariates =
        IntStream.range(0, names.length)
            .mapToObj(index -> new Column(names[index], ColumnType.valueOf(types[index])))
            .toList();
    effects = List.of(content.getStringArray("effects"));
    slopes = List.of(content.getStringArray("slopes", columnsBehindEffects()));
    found = List.of(content.getStringArray("found", NONE));
    categories = List.of(content.getStringArray("categories", NONE));
    answers =
        content.getBoolean("answersKnown", true)
            ? Optional.of(List.of(content.getStringArray("answers", NONE)))
            : Optional.empty();
    groups = content.getInt("groups");
  }

  /**
   * The named columns of a spec that was saved without them. A category's term is "column=level".
   */
  private String[] columnsBehindEffects() {
    return covariates.stream()
        .filter(
            column ->
                column.type() == ColumnType.TEXT
                    ? effects.stream().anyMatch(it -> it.startsWith(column.name() + "="))
                    : effects.contains(column.name()))
        .map(Column::name)
        .toArray(String[]::new);
  }
}
