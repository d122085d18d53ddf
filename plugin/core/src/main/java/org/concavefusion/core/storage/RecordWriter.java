package org.concavefusion.core.storage;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.concavefusion.core.model.Estimate;

/**
 * Writes a record as JSON, a field for each component. {@link RecordReader} is its mirror.
 * Jackson's own data binding is not used, because it adds 30% to the processor time of a 300-row
 * fit.
 */
final class RecordWriter {
  private final JsonGenerator out;
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  RecordWriter(JsonGenerator out) {
    this.out = out;
  }

  /** Adds the components to the object that is open, leaving out the empty optional ones. */
  void fields(Record record) throws IOException {
    for (RecordComponent component :
        components.computeIfAbsent(record.getClass(), Class::getRecordComponents)) {
      Optional<?> value = optional(valueOf(component, record));
      if (value.isPresent()) {
        out.writeFieldName(component.getName());
        write(value.get());
      }
    }
  }

  static Object valueOf(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A stored record must be public: " + record.getClass(), e);
    }
  }

  private static Optional<?> optional(Object value) {
    if (value instanceof OptionalInt count) {
      return count.isPresent() ? Optional.of(count.getAsInt()) : Optional.empty();
    }
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? Optional.of(number.getAsDouble()) : Optional.empty();
    }
    return value instanceof Optional<?> optional ? optional : Optional.of(value);
  }

  private void write(Object value) throws IOException {
    if (value instanceof Double number) {
      number(number);
    } else if (value instanceof Integer || value instanceof Long) {
      out.writeNumber(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof String || value instanceof LocalDate) {
      out.writeString(value.toString());
    } else if (value instanceof Enum<?> constant) {
      out.writeString(JsonLayout.word(constant));
    } else {
      composite(value);
    }
  }

  private void composite(Object value) throws IOException {
    if (value instanceof List<?> items) {
      list(items);
    } else if (value instanceof Map<?, ?> map) {
      list(new TreeMap<>(map).entrySet().stream().map(RecordWriter::pair).toList());
    } else if (value instanceof Estimate estimate) {
      list(List.of(estimate.value(), estimate.standardError()));
    } else if (value instanceof Record record) {
      out.writeStartObject();
      fields(record);
      out.writeEndObject();
    } else {
      throw new IllegalArgumentException("A model file cannot hold a " + value.getClass());
    }
  }

  /** A long key is a fingerprint. It becomes text, since many JSON tools round beyond 53 bits. */
  private static List<Object> pair(Map.Entry<?, ?> entry) {
    return List.of(
        entry.getKey() instanceof Long key ? Long.toHexString(key) : entry.getKey(),
        entry.getValue());
  }

  private void list(List<?> items) throws IOException {
    out.writeStartArray();
    for (Object item : items) {
      write(item);
    }
    out.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (Double.isNaN(value)) {
      out.writeNull();
    } else if (Double.isInfinite(value)) {
      out.writeString(value > 0 ? JsonValue.ABOVE_ALL : JsonValue.BELOW_ALL);
    } else {
      out.writeNumber(value);
    }
  }
}
