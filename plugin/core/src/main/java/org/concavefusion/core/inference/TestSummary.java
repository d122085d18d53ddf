package org.concavefusion.core.inference;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.message.Words;

/** The Group Test in brief, for programs and for people. */
public final class TestSummary {
  private static final int LINES_PER_LIST = 5;

  private TestSummary() {}

  /** The text of summary.json. Its {@code pValue} is that of the test for any subgroups. */
  public static String json(TestResult result) {
    StringWriter text = new StringWriter();
    OverallTest test = result.overall();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeNumberField("pValue", test.pValue());
      json.writeBooleanField("subgroupsFound", test.significant());
      json.writeNumberField("significance", test.significance());
      json.writeStringField("verdict", String.join(" ", result.verdict()));
      json.writeNumberField("statistic", test.statistic());
      json.writeNumberField("resamples", test.simulated().size());
      json.writeNumberField("seed", result.settings().seed());
      json.writeNumberField("groups", result.groupSizes().size());
      json.writeArrayFieldStart("groupSizes");
      for (long size : result.groupSizes()) {
        json.writeNumber(size);
      }
      json.writeEndArray();
      json.writeNumberField("rows", result.rows());
      json.writeNumberField("rowsUsed", result.rowsUsed());
      json.writeNumberField("rowsSearched", test.rowsSearched());
      writeTexts(json, "warnings", result.warnings());
      writeTexts(json, "notes", result.notes());
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void writeTexts(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** A few lines for a terminal: the verdict, the main contrasts and the top profiles. */
  public static List<String> lines(TestResult result) {
    List<String> lines = new ArrayList<>(result.verdict());
    List<String> contrasts = new ArrayList<>();
    for (Contrast.Kind kind : List.of(Contrast.Kind.TYPED, Contrast.Kind.PAIR)) {
      for (Contrast contrast : result.contrasts()) {
        if (contrast.kind() == kind && contrast.estimate().isPresent()) {
          contrasts.add(describe(contrast, result.settings().confidence()));
        }
      }
    }
    addList(lines, "Differences, assuming that the subgroups are real:", contrasts);
    addList(
        lines,
        "Who is in each subgroup, the most telling column first:",
        result.profiles().stream().map(TestSummary::describe).toList());
    lines.addAll(result.notes());
    return lines;
  }

  private static void addList(List<String> lines, String heading, List<String> items) {
    if (items.isEmpty()) {
      return;
    }
    lines.add(heading);
    items.stream().limit(LINES_PER_LIST).forEach(item -> lines.add("  " + item));
    if (items.size() > LINES_PER_LIST) {
      lines.add("  and " + Words.whole(items.size() - LINES_PER_LIST) + " more");
    }
  }

  private static String describe(Contrast contrast, double confidence) {
    String interval =
        contrast
            .spread()
            .map(
                spread ->
                    " ("
                        + Words.number(100 * confidence)
                        + "% interval "
                        + Words.number(spread.lower())
                        + " to "
                        + Words.number(spread.upper())
                        + ")")
            .orElse("");
    String estimate = Words.number(contrast.estimate().orElseThrow());
    return contrast.name() + ", " + contrast.term() + ": " + estimate + interval;
  }

  private static String describe(Profile profile) {
    Profile.Line line = profile.lines().get(0);
    List<String> values = new ArrayList<>();
    for (int group = 0; group < line.byGroup().size(); group++) {
      if (line.byGroup().get(group).isPresent()) {
        double value = line.byGroup().get(group).getAsDouble();
        String text = profile.numeric() ? Words.number(value) : Math.round(100 * value) + "%";
        values.add(text + " in Group " + (group + 1));
      }
    }
    if (values.size() > LINES_PER_LIST) {
      values.subList(LINES_PER_LIST, values.size()).clear();
      values.add("...");
    }
    return profile.column()
        + " (effect size "
        + Words.number(Math.round(100 * profile.effectSize()) / 100.0)
        + "): "
        + line.category().map(category -> "'" + category + "' is ").orElse("mean ")
        + String.join(", ", values);
  }
}
