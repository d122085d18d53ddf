package org.concavefusion.core.storage;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;

/** The model as a file: versioned JSON, the same in KNIME and on the command line. */
public final class ModelFile {
  /** The format that this release writes, and the newest that it reads. */
  public static final int FORMAT = 2;

  static final String TYPE = "concave-fusion-model";

  private ModelFile() {}

  /** Writes the model and leaves the stream open. Equal models give equal bytes. */
  public static void write(Model model, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonLayout.generator(out)) {
      json.writeStartObject();
      json.writeStringField("type", TYPE);
      json.writeNumberField("format", FORMAT);
      new RecordWriter(json).fields(model);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /**
   * Reads the model in a file.
   *
   * @throws InputException if it cannot be opened, or as for a stream, with the file's name
   */
  public static Model read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw new InputException(
          "Cannot read the model file '" + file + "': " + FileFault.describe(e) + ".", e);
    } catch (InputException e) {
      throw new InputException("Cannot use '" + file + "'. " + e.getMessage(), e);
    }
  }

  /**
   * Reads a model to the end of the stream, and leaves the stream open.
   *
   * @throws InputException if it is truncated, foreign, newer or damaged, saying which
   */
  public static Model read(InputStream in) throws IOException {
    Source source = new Source(in);
    Map<String, Object> fields = new HashMap<>();
    boolean begun = false;
    try (JsonParser json = JsonLayout.FACTORY.createParser(source)) {
      JsonToken first = json.nextToken();
      if (first == null) {
        throw new InputException(
            "The model file is empty: it was probably truncated while being saved or copied. Copy it again, or learn the model again.");
      }
      if (first != JsonToken.START_OBJECT) {
        throw foreign();
      }
      begun = true;
      readFields(json, fields);
      begun = false;
      checkHeader(fields);
      if (json.nextToken() != null) {
        throw damaged("there is more text after the model");
      }
    } catch (JacksonException | CharConversionException e) {
      boolean truncated = begun && source.ended;
      if (truncated) {
        throw new InputException(
            "The model file is truncated: it ends before the model does. Copy it again, or learn the model again.",
            e);
      }
      checkHeader(fields);
      throw new InputException(damaged("it is not valid JSON").getMessage(), e);
    }
    JsonValue file = JsonValue.root(fields);
    Model model = new RecordReader().read(Model.class, file);
    ModelCheck.check(model, file);
    return model;
  }

  private static void readFields(JsonParser json, Map<String, Object> fields) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (!TYPE.equals(fields.get("type")) && !isOurs(name)) {
        throw foreign();
      }
      json.nextToken();
      fields.put(name, JsonValue.parse(json));
    }
  }

  /** Another field before "type" marks a foreign file, which is then not read to its end. */
  private static boolean isOurs(String field) {
    return field.equals("type")
        || field.equals("format")
        || Arrays.stream(Model.class.getRecordComponents())
            .anyMatch(component -> component.getName().equals(field));
  }

  private static void checkHeader(Map<String, Object> fields) {
    if (!TYPE.equals(fields.get("type"))) {
      throw foreign();
    }
    JsonValue stated = JsonValue.root(fields).get("format");
    long format = stated.whole();
    if (format > FORMAT) {
      throw new InputException(
          "The model file was written by a newer release of Concave Fusion: it has format "
              + format
              + ", and this release reads up to format "
              + FORMAT
              + ". Update Concave Fusion, or learn the model again with this release.");
    }
    if (format < 1) {
      throw stated.wrong("is " + format + ", which no release has written");
    }
  }

  private static InputException foreign() {
    return new InputException(
        "This is not a Concave Fusion model file. Choose the model.json that a fit wrote.");
  }

  static InputException damaged(String fault) {
    return new InputException(
        "The model file is damaged: "
            + fault
            + ". Restore it from a copy, or learn the model again.");
  }

  /** The parser asks for more only when it has used what it has, so an end means a cut. */
  private static final class Source extends FilterInputStream {
    private boolean ended;

    Source(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      ended |= count < 0;
      return count;
    }

    @Override
    public void close() {}
  }
}
