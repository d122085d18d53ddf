package org.concavefusion.core.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.PenaltyKind;
import org.junit.jupiter.api.Test;

/** A record that the storage has never heard of, and that has grown twice. */
public class RecordBindingTest {
  public record Knot(int offset, OptionalDouble place) {}

  public record Grown(
      String name,
      double weight,
      PenaltyKind kind,
      Optional<Knot> first,
      Map<String, List<Knot>> knots) {
    public Grown(String name) {
      this(name, name.length());
    }

    public Grown(String name, double weight) {
      this(name, weight, PenaltyKind.SCAD, Optional.empty(), Map.of());
    }
  }

  @SuppressWarnings("unchecked")
  private static Grown read(String text) throws IOException {
    try (JsonParser json = JsonLayout.FACTORY.createParser(text.replace('\'', '"'))) {
      json.nextToken();
      return new RecordReader()
          .read(Grown.class, JsonValue.root((Map<String, Object>) JsonValue.parse(json)));
    }
  }

  @Test
  void everyComponentIsStoredWithoutFurtherCode() throws IOException {
    Grown grown =
        new Grown(
            "a",
            Double.NaN,
            PenaltyKind.TRUNCATED_L1,
            Optional.of(new Knot(-1, OptionalDouble.empty())),
            Map.of("z", List.of(), "b", List.of(new Knot(2, OptionalDouble.of(0.5)))));
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonLayout.FACTORY.createGenerator(text)) {
      json.writeStartObject();
      new RecordWriter(json).fields(grown);
      json.writeEndObject();
    }
    assertThat(text.toString().replace('"', '\''))
        .isEqualTo(
            "{'name':'a','weight':null,'kind':'truncated-l1','first':{'offset':-1},"
                + "'knots':[['b',[{'offset':2,'place':0.5}]],['z',[]]]}");
    assertThat(read(text.toString())).isEqualTo(grown);
  }

  @Test
  void whatAFileLacksComesFromTheEarlierConstructor() throws IOException {
    assertThat(read("{'name':'abc'}")).isEqualTo(new Grown("abc", 3));
    assertThat(read("{'name':'abc','weight':7}")).isEqualTo(new Grown("abc", 7));
    assertThat(read("{'name':'abc','kind':'l1'}"))
        .isEqualTo(new Grown("abc", 3, PenaltyKind.L1, Optional.empty(), Map.of()));
  }

  @Test
  void whatNoConstructorSuppliesIsMissed() {
    assertThatThrownBy(() -> read("{'weight':7}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("name is missing");
    assertThatThrownBy(() -> read("{'name':'a','first':{}}"))
        .hasMessageContaining("first.offset is missing");
    assertThatThrownBy(() -> read("{'name':'a','first':{'offset':4294967296}}"))
        .hasMessageContaining("first.offset is 4294967296");
  }
}
