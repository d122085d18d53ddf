package org.concavefusion.core.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.results.CandidateTable;
import org.concavefusion.core.results.CoefficientTable;
import org.concavefusion.core.results.FitSummary;
import org.concavefusion.core.results.FullCoefficientTable;
import org.concavefusion.core.results.Models;
import org.concavefusion.core.results.PartTable;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.results.PathTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final Model SMALL =
      Models.model(Models.solution(Models.group(-1, 1, 0.0), Models.group(1, 1, 0.0)));

  private static byte[] bytes(Model model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelFile.write(model, out);
    return out.toByteArray();
  }

  private static String text(Model model) throws IOException {
    return new String(bytes(model), StandardCharsets.UTF_8);
  }

  private static Model read(byte[] bytes) throws IOException {
    return ModelFile.read(new ByteArrayInputStream(bytes));
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text.getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Property(tries = 300, seed = "11")
  void readsBackExactlyWhatItWrote(@ForAll long seed) throws IOException {
    Model model = RandomModels.of(seed);
    byte[] written = bytes(model);
    assertThat(read(written)).isEqualTo(model);
    assertThat(bytes(read(written))).isEqualTo(written);
    assertThat(text(model)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aFileCutAnywhereIsCalledTruncated() throws IOException {
    byte[] whole = bytes(RandomModels.of(3));
    for (int length = 0; length < whole.length - 1; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut), "cut at %d", length)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("truncated");
    }
  }

  @Property(tries = 1500, seed = "12")
  void aChangedValueIsRefusedOrLeavesAModelThatWorks(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = text(RandomModels.of(seed));
    List<MatchResult> values =
        Pattern.compile("-?\\d[\\d.E-]*,?|true|false|null|\"\\w+\"|\\[[^\\[\\]]*]")
            .matcher(text)
            .results()
            .toList();
    MatchResult value = values.get(random.nextInt(values.size()));
    List<String> others =
        List.of(
            "",
            "0",
            "0,",
            "1",
            "2,",
            "7",
            "-1",
            "1e999",
            "99999999999999999999",
            "null",
            "[]",
            "[0]",
            "{}",
            "\"x\"",
            "true",
            "false");
    String changed =
        text.substring(0, value.start())
            + others.get(random.nextInt(others.size()))
            + text.substring(value.end());
    Model model;
    try {
      model = read(changed.getBytes(StandardCharsets.UTF_8));
    } catch (InputException refusal) {
      assertThat(refusal.getMessage())
          .containsAnyOf("damaged", "not a Concave Fusion model", "newer", "truncated", "not know");
      return;
    }
    assertThat(CoefficientTable.of(model).rows()).isNotEmpty();
    assertThat(FullCoefficientTable.of(model).rows()).isNotEmpty();
    assertThat(PartTable.of(model).rows()).isNotEmpty();
    assertThat(CandidateTable.of(model).rows()).isNotEmpty();
    assertThat(PathTable.of(model).rows()).isNotEmpty();
    assertThat(FitSummary.json(model)).doesNotContain("NaN");
    for (Solution solution : model.findings().solutions()) {
      Model picked = PathChoice.byGroups(model, solution.groups().size());
      Prediction prediction =
          Scorer.of(picked.encoding(), picked.solution())
              .score(1, new double[picked.encoding().terms().size()]);
      assertThat(prediction.probability(prediction.group())).isBetween(0.0, 1.0);
      assertThatCode(
              () ->
                  picked
                      .solution()
                      .differingTerms(picked.encoding())
                      .forEach(
                          term -> prediction.expectedEffect(term - picked.encoding().ownTerm(0))))
          .doesNotThrowAnyException();
    }
  }

  @Property(tries = 300, seed = "13")
  void anyBytesGetAMessage(@ForAll byte[] bytes) {
    assertThatThrownBy(() -> read(bytes)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y,x\n1,2\n",
        "hello",
        "<html>",
        "[1, 2]",
        "{}",
        "{\"groups\": 2, \"rows\"",
        "{\"type\": \"FeatureCollection\", \"format\": 1}",
        "{\"format\": 9}",
        "PK\3\4"
      })
  void aForeignFileIsCalledSo(String text) {
    assertRefused(text, "not a Concave Fusion model");
  }

  @Test
  void aNewerFileIsCalledSoWhateverItHolds() throws IOException {
    assertRefused(
        text(SMALL).replace("\"format\": 2", "\"format\": 3"),
        "newer release",
        "format 3",
        "Update");
    assertRefused(
        "{\"type\": \"concave-fusion-model\", \"format\": 7, \"trees\": []}", "newer release");
  }

  @Test
  void aDamagedFileNamesThePlace() throws IOException {
    String text = text(SMALL);
    assertRefused(
        text.replace("\"path\": 0", "\"path\": 4"), "damaged", "findings.choice.path is 4");
    assertRefused(
        text.replace("[[-1.0,0.5]]", "[]"),
        "findings.solutions[0].groups[0].own has 0 values instead of 1");
    assertRefused(text.replace("\"rowsUsed\"", "\"used\""), "rowsUsed is missing");
    assertRefused(
        text.replace("\"confidence\": 0.95", "\"confidence\": 95"), "damaged", "settings");
    assertRefused(text.replace("\"rows\":", "\"rows\" ?"), "not valid JSON");
    assertRefused(text + text, "more text after");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "family": "normal"   | "family": "skewed"   | equation.predictors has 2 values instead of 3
          "family": "normal"   | "family": "other"    | does not know ('other')
          "term": 0            | "term": 7            | pieces[1].basis.term is 7
          "term": 0            | "term": -1           | pieces[1].basis.term is -1
          "kind": "constant"   | "kind": "straight"   | the constant comes first
          "kind": "spline"     | "kind": "log"        | basis.knots has 3 values instead of 2
          "corrections": [     | "corrections": [1,   | equation.corrections has 2 values instead of 1
          "differing": []      | "differing": [7]     | effects.differing[0] is 7
          "shares": [          | "shares": [1,        | effects.shares has 2 values instead of 1
          "lines": [[          | "lines": [[[1,1],    | effects.lines[0] has 6 values instead of 5
          """)
  void aDamagedRefinementNamesThePlace(String sound, String damaged, String message)
      throws IOException {
    String text = Files.readString(Path.of("src/test/resources/models/1.1.0/refined-spline.json"));
    assertRefused(text.replace(sound, damaged), message);
  }

  @Test
  void opensAFileThatAnEditorOrALaterReleaseHasTouched() throws IOException {
    String text =
        "\ufeff"
            + text(SMALL)
                .replace("\n", "\r\n")
                .replace("\"rows\":", "\"note\": [1, {}], \"rows\":")
                .replace("\"sigma\": 1.0", "\"sigma\": 1");
    assertThat(read(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(SMALL);
    assertThat(read(text.getBytes(StandardCharsets.UTF_16LE))).isEqualTo(SMALL);
  }

  @Test
  void namesAFileThatCannotBeOpened(@TempDir Path folder) {
    assertThatThrownBy(() -> ModelFile.read(folder.resolve("gone.json")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("gone.json", "no such file");
    assertThatThrownBy(() -> ModelFile.read(folder)).isInstanceOf(InputException.class);
  }
}
