package org.concavefusion.core.admm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.PenaltyKind;

/** One case of what a dense transcription of the paper gives; values are kept by their path. */
public record Reference(Map<String, List<String>> values) {
  /** The cases of "admm" or "slopes". */
  public static List<Reference> cases(String name) {
    List<Reference> cases = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(read(name + ".json"))) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          String[] path = json.getParsingContext().pathAsPointer().toString().split("/");
          if (Integer.parseInt(path[1]) == cases.size()) {
            cases.add(new Reference(new HashMap<>()));
          }
          Map<String, List<String>> values = cases.get(cases.size() - 1).values;
          values
              .computeIfAbsent(path[2] + "." + path[3], k -> new ArrayList<>())
              .add(json.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  /** The three columns of the cases' input, the response first. */
  public static double[][] input(String name) {
    List<String[]> rows = read(name + "-input.csv").lines().skip(1).map(l -> l.split(",")).toList();
    double[][] columns = new double[3][];
    Arrays.setAll(columns, c -> rows.stream().mapToDouble(r -> Double.parseDouble(r[c])).toArray());
    return columns;
  }

  private static String read(String file) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public double[] numbers(String path) {
    return values.get(path).stream().mapToDouble(Double::parseDouble).toArray();
  }

  public double setting(String name, double otherwise) {
    return values.containsKey("settings." + name) ? numbers("settings." + name)[0] : otherwise;
  }

  public PenaltyKind kind() {
    String name = values.get("settings.penalty").get(0);
    return PenaltyKind.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public FitSettings.Builder settings() {
    return FitSettings.of("y")
        .penalty(kind())
        .lambda(setting("lambda", 0))
        .concavity(setting("gamma", 0))
        .stepWeight(setting("theta", 0))
        .truncation(setting("tau", 1))
        .weightDecay(setting("phi", 0));
  }

  @Override
  public String toString() {
    return kind() + " at " + setting("lambda", 0);
  }
}
