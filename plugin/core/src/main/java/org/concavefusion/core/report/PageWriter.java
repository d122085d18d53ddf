package org.concavefusion.core.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/** Writes a page's data as one JSON object. A number that is not finite becomes null. */
final class PageWriter {
  /** A bound on the characters of a written number, comma included, for the size budgets. */
  static final int NUMBER_WIDTH = 24;

  private final StringWriter text = new StringWriter();
  private final JsonGenerator json;

  PageWriter() throws IOException {
    json =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .createGenerator(text);
    json.writeStartObject();
    json.writeNumberField("format", PageData.FORMAT);
  }

  PageData finish() throws IOException {
    json.writeEndObject();
    json.close();
    return new PageData(text.toString());
  }

  /** Starts a field; the next value written belongs to it. */
  PageWriter name(String name) throws IOException {
    json.writeFieldName(name);
    return this;
  }

  PageWriter beginObject() throws IOException {
    json.writeStartObject();
    return this;
  }

  void endObject() throws IOException {
    json.writeEndObject();
  }

  PageWriter beginList() throws IOException {
    json.writeStartArray();
    return this;
  }

  void endList() throws IOException {
    json.writeEndArray();
  }

  PageWriter text(String value) throws IOException {
    json.writeString(value);
    return this;
  }

  PageWriter flag(boolean value) throws IOException {
    json.writeBoolean(value);
    return this;
  }

  PageWriter whole(long value) throws IOException {
    json.writeNumber(value);
    return this;
  }

  PageWriter number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (value == (int) value) {
      json.writeNumber((int) value);
    } else {
      json.writeNumber(value);
    }
    return this;
  }

  void texts(List<String> values) throws IOException {
    beginList();
    for (String value : values) {
      text(value);
    }
    endList();
  }
}
