package org.concavefusion.core.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.results.CoefficientTable;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseKind;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model file that a release has written opens, and predicts what it did then. */
class StoredModelsTest {
  private static final Path STORED = Path.of("src/test/resources/models");

  @BeforeAll
  static void writeThisReleasesFilesIfAsked() throws IOException {
    if (Boolean.getBoolean("models.write")) {
      StoredModels.write(STORED.resolve(Learner.VERSION));
    }
  }

  static List<Path> files() throws IOException {
    try (var all = Files.walk(STORED)) {
      return all.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @Test
  void thisReleaseHasAFileOfEachKind() throws IOException {
    assertThat(files())
        .containsAll(
            StoredModels.KINDS.stream()
                .map(kind -> STORED.resolve(Learner.VERSION).resolve(kind + ".json"))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("files")
  void opensAndPredictsAsBefore(Path file) throws IOException {
    String kind = file.getFileName().toString().replace(".json", "");
    Model model = ModelFile.read(file);
    List<String[]> stored = cells(Files.readString(file.resolveSibling(kind + ".tsv")));
    List<String[]> now = cells(StoredModels.predictions(model, kind));
    assertThat(now).hasSameSizeAs(stored);
    for (int column = 0; column < stored.get(0).length; column++) {
      // A later release may add columns, so they are found by name.
      int place = List.of(now.get(0)).indexOf(stored.get(0)[column]);
      assertThat(place).as(stored.get(0)[column]).isNotNegative();
      for (int row = 1; row < stored.size(); row++) {
        String expected = stored.get(row)[column];
        if (expected.matches("-?\\d.*")) {
          assertThat(Double.parseDouble(now.get(row)[place]))
              .isCloseTo(Double.parseDouble(expected), within(1e-9));
        } else {
          assertThat(now.get(row)[place]).isEqualTo(expected);
        }
      }
    }
    assertThat(CoefficientTable.of(model).rows()).hasSizeGreaterThan(4);
    assertThat(PathChoice.byGroups(model, 1).solution().groups()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("files")
  void keepsEveryValueWhenSavedAgain(Path file) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    ModelFile.write(ModelFile.read(file), saved);
    Map<String, String> stored = leaves(Files.readAllBytes(file));
    stored.remove("/format");
    assertThat(stored).hasSizeGreaterThan(100);
    stored.entrySet().removeAll(leaves(saved.toByteArray()).entrySet());
    assertThat(stored).as("lost or changed").isEmpty();
  }

  @Test
  void aModelOfTheFirstFormatHadStraightLines() {
    Model model = ModelFile.read(STORED.resolve("1.0.0/refined-slopes.json"));
    assertThat(model.settings().form()).isEqualTo(ModelForm.STRAIGHT);
  }

  @Test
  void theStoredFormsAreWhatTheirNamesSay() {
    assertThat(refinement("log").equation().logScale()).isTrue();
    assertThat(refinement("spline").equation().location())
        .anyMatch(piece -> piece.basis().kind() == Basis.Kind.SPLINE);
    assertThat(refinement("found").effects().differing()).containsExactly(0);
  }

  @Test
  void theStoredKindsAreWhatTheirNamesSay() {
    assertThat(refined("subjects").solution().subjects()).isPresent();
    assertThat(refined("counts").encoding().outcome().sized()).isTrue();
    assertThat(refined("times").encoding().outcome().kind()).isEqualTo(ResponseKind.TIME);
    assertThat(refined("times").encoding().covariates()).anyMatch(one -> one.dates().isPresent());
    assertThat(refined("weights").settings().weights()).contains("size");
    assertThat(refined("varying").variations().any()).isTrue();
    assertThat(refined("varying").rules().rules()).isNotEmpty();
  }

  private static Model refined(String kind) {
    return ModelFile.read(STORED.resolve("1.1.0/refined-" + kind + ".json"));
  }

  private static Refinement refinement(String form) {
    Model model = refined(form);
    assertThat(model.solution().groups()).hasSize(2);
    return model.solution().refinement().orElseThrow();
  }

  /** Every number, text and flag, by its place. */
  private static Map<String, String> leaves(byte[] file) throws IOException {
    Map<String, String> leaves = new HashMap<>();
    try (JsonParser json = JsonLayout.FACTORY.createParser(file)) {
      while (json.nextToken() != null) {
        if (json.currentToken().isScalarValue()) {
          leaves.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
    return leaves;
  }

  private static List<String[]> cells(String text) {
    return text.lines().map(line -> line.split("\t")).toList();
  }
}
