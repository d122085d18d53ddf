package org.concavefusion.core.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.model.Rules;
import org.concavefusion.core.model.Variations;
import org.concavefusion.core.simulation.Experiment;
import org.junit.jupiter.api.Test;

class StoredVariationsTest {
  private static String json(Record record) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.writeStartObject();
      new RecordWriter(out).fields(record);
      out.writeEndObject();
    }
    return text.toString();
  }

  @SuppressWarnings("unchecked")
  private static <R extends Record> R read(Class<R> type, String json) throws IOException {
    try (JsonParser in = JsonLayout.FACTORY.createParser(json)) {
      in.nextToken();
      return new RecordReader()
          .read(type, JsonValue.root((Map<String, Object>) JsonValue.parse(in)));
    }
  }

  @Test
  void theyComeBackAsTheyWereAndDamageIsSeen() throws IOException {
    Studied found = Studied.of(Experiment.STEP.table(1000, 1), Experiment.settings());
    String stored = json(found.variations());
    assertThat(read(Variations.class, stored)).isEqualTo(found.variations());
    Rules rules = found.rules();
    assertThat(read(Rules.class, json(rules))).isEqualTo(rules);
    for (String damaged :
        new String[] {
          stored.replace("\"terms\":[1]", "\"terms\":[11]"),
          stored.replace("\"covariance\":[", "\"covariance\":[1,"),
          stored.replace("\"straight\"", "\"spline\"")
        }) {
      assertThat(read(Variations.class, damaged).fits(found.encoding())).isFalse();
    }
  }
}
