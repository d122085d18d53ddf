package org.concavefusion.nodes.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.inference.TestTables;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.PredictionLayout;
import org.concavefusion.core.results.CandidateTable;
import org.concavefusion.core.results.CoefficientTable;
import org.concavefusion.core.results.FullCoefficientTable;
import org.concavefusion.core.results.PartTable;
import org.concavefusion.core.results.PathTable;
import org.concavefusion.core.results.RuleTable;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever the releases' stored workflows name must still exist. This needs no KNIME: it looks at
 * the nodes' classes, and runs none of them.
 */
class ReleasedNodesTest {
  private static final String NODES = "org.concavefusion.nodes.tests.released.StoredNode#all";
  private static final Path PLUGIN_XML = Project.file("plugin/nodes/plugin.xml");
  private static final String PRESENT = "_is_present";

  private static URLClassLoader classes;

  @BeforeAll
  static void openClasses() throws Exception {
    URL nodes = Project.file("plugin/nodes/target/declared-classes").toUri().toURL();
    URL knime = Project.file("plugin/knime-api/target/classes").toUri().toURL();
    URL core = Project.coreBundle().toUri().toURL();
    classes =
        new URLClassLoader(new URL[] {nodes, knime, core}, ClassLoader.getPlatformClassLoader());
  }

  @AfterAll
  static void closeClasses() throws Exception {
    classes.close();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(NODES)
  void theNodeAndItsPortTypesAreRegistered(StoredNode node) throws Exception {
    assertThat(Xml.values(PLUGIN_XML, "//node/@factory-class")).contains(node.factory());
    assertThat(Xml.values(PLUGIN_XML, "//portType/@*")).containsAll(node.portClasses());
    assertThat(load(node.factory())).isPublic();
    for (String port : node.portClasses()) {
      assertThat(load(port)).isPublic();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(NODES)
  void everySettingKeepsItsKeyAndType(StoredNode node) throws Exception {
    Map<String, String> types = new TreeMap<>();
    for (Field field : settings(node.factory())) {
      Type type = field.getGenericType();
      if (type instanceof ParameterizedType optional) {
        types.put(field.getName() + PRESENT, "xboolean");
        type = optional.getActualTypeArguments()[0];
      }
      types.put(field.getName(), savedAs((Class<?>) type));
    }
    assertThat(types).containsAllEntriesOf(node.settings());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(NODES)
  void aLaterSettingSaysWhatItIsInASavedNode(StoredNode node) throws Exception {
    assertThat(settings(node.factory()))
        .filteredOn(field -> !node.settings().containsKey(field.getName()))
        .filteredOn(field -> Stream.of(field.getAnnotations()).noneMatch(this::isMigration))
        .as("settings that need @Migration, or saved nodes get a new default; see SavedBefore")
        .isEmpty();
  }

  /** A stored workflow holds only the choice that was made. */
  @ParameterizedTest
  @CsvSource({
    "learner.Learner, groupCount, AUTOMATIC FIXED",
    "learner.Learner, form, AUTO STRAIGHT",
    "learner.Learner, scale, AUTO RAW LOG",
    "learner.Learner, dateOrder, AUTO DAY_FIRST MONTH_FIRST YEAR_FIRST",
    "learner.Learner, method, REFINED PAPER",
    "learner.Learner, errors, AUTO NORMAL",
    "learner.Learner, penalty, MCP SCAD L1 TRUNCATED_L1",
    "learner.Learner, lambdas, PATH SINGLE",
    "learner.Learner, solver, AUTO EXACT BINNED",
    "pathviewer.PathViewer, pick, LEARNER GROUPS LAMBDA",
    "predictor.Predictor, columnNames, KNIME COMMAND_LINE"
  })
  void everyChoiceKeepsItsName(String node, String key, String choices) throws Exception {
    Class<?> type =
        load("org.concavefusion.nodes." + node + "Parameters").getDeclaredField(key).getType();
    assertThat(type.getFields()).extracting(Field::getName).contains(choices.split(" "));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(NODES)
  void everyOutputColumnKeepsItsNameTypeAndOrder(StoredNode node) {
    outputs(node)
        .forEach(
            (port, offered) -> {
              List<Column> stored = node.columns(port);
              // The Learner and the Predictor keep the input's columns in front of their own.
              int first = stored.indexOf(offered.get(0));
              assertThat(first).as("%s in %s", offered.get(0), stored).isNotNegative();
              assertThat(offered).containsSubsequence(stored.subList(first, stored.size()));
            });
  }

  /** By port, the columns that the core has for a node, given the stored workflows' models. */
  private static Map<Integer, List<Column>> outputs(StoredNode node) {
    String factory = node.factory();
    return switch (factory.substring(factory.lastIndexOf('.') + 1)) {
      case "LearnerNodeFactory" -> learnerOutputs(node);
      case "PredictorNodeFactory" -> Map.of(0, predictorOutput(node).columns());
      case "PathViewerNodeFactory" -> Map.of(1, PathTable.COLUMNS);
      case "GroupTestNodeFactory" ->
          Map.of(
              0,
              TestTables.OVERALL_COLUMNS,
              1,
              TestTables.CONTRAST_COLUMNS,
              2,
              TestTables.PROFILE_COLUMNS);
      default -> throw new AssertionError("No columns are listed for " + factory);
    };
  }

  private static Map<Integer, List<Column>> learnerOutputs(StoredNode node) {
    Map<Integer, List<Column>> ports = new TreeMap<>();
    ports.put(1, AppendedColumns.forLearner(List.of()).columns());
    boolean full = node.settings().containsKey("fullCoefficients");
    ports.put(2, full ? FullCoefficientTable.COLUMNS : CoefficientTable.COLUMNS);
    for (String added : node.addedPorts()) {
      ports.put(ports.size() + 1, optionalTable(added));
    }
    ports.values().removeIf(List::isEmpty);
    return ports;
  }

  private static List<Column> optionalTable(String port) {
    return switch (port) {
      case "Candidates" -> CandidateTable.COLUMNS;
      case "Parts of the model" -> PartTable.COLUMNS;
      case "Rules" -> RuleTable.COLUMNS;
      // Its columns follow from the model, so only StoredWorkflowTest can compare them.
      case "Subjects" -> List.of();
      default -> throw new AssertionError("No columns are listed for " + port);
    };
  }

  /** In every stored table, the response is the last column. */
  private static AppendedColumns predictorOutput(StoredNode node) {
    List<Column> stored = node.columns(0);
    Column response = stored.get(stored.indexOf(new Column("Subgroup", ColumnType.TEXT)) - 1);
    List<String> levels = List.of("no", "yes");
    Outcome outcome =
        response.type() == ColumnType.TEXT
            ? new Outcome(
                ResponseKind.YES_NO,
                levels,
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty())
            : Outcome.NUMBERS;
    List<Covariate> treated = List.of(new Covariate("treated", ColumnType.TEXT, levels));
    List<Term> terms = List.of(new Term("treated=yes", 0, Optional.of("yes"), 0, 1));
    Encoding encoding = new Encoding(response.name(), treated, terms, 1, true, List.of(), outcome);
    if (!node.settings().containsKey("columnNames")) {
      return AppendedColumns.forPredictor(List.of(), encoding, 2);
    }
    List<Column> named =
        List.of(
            new Column("treated", ColumnType.TEXT),
            new Column("voucher", ColumnType.TEXT),
            new Column("price", ColumnType.NUMBER));
    var layout =
        new PredictionLayout(
            PredictionLayout.predictionName(response.name()), named, false, false, "", false);
    return AppendedColumns.forPredictor(List.of(), encoding, 2, layout);
  }

  private boolean isMigration(Annotation annotation) {
    return annotation.annotationType().getSimpleName().equals("Migration");
  }

  private static String savedAs(Class<?> type) {
    if (type.isEnum()) {
      return "xstring";
    }
    return switch (type.getSimpleName()) {
      case "ColumnFilter" -> "";
      case "Integer" -> "xint";
      default -> "x" + type.getSimpleName().toLowerCase(Locale.ROOT);
    };
  }

  private static List<Field> settings(String factory) throws ClassNotFoundException {
    return Stream.of(load(factory.replace("NodeFactory", "Parameters")).getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, classes);
  }
}
