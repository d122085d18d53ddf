package org.concavefusion.core.storage;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;

/** A value in a model file. Each reader fails, naming the value's place, where it does not fit. */
final class JsonValue {
  /** How the infinities are written; NaN is null. */
  static final String ABOVE_ALL = "+inf";

  static final String BELOW_ALL = "-inf";

  /** A Map, List, String, Boolean, Long or Double; null is held as NaN. */
  private final Object content;

  private final JsonValue parent;
  private final Object step;

  private JsonValue(Object content, JsonValue parent, Object step) {
    this.content = content;
    this.parent = parent;
    this.step = step;
  }

  static JsonValue root(Map<String, Object> fields) {
    return new JsonValue(fields, null, "");
  }

  /** Reads the value that begins at the parser's current token. */
  static Object parse(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new HashMap<>();
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        String name = in.currentName();
        in.nextToken();
        fields.put(name, parse(in));
      }
      return fields;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(parse(in));
      }
      return items;
    }
    if (token == JsonToken.VALUE_NUMBER_INT
        && in.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
      return in.getLongValue();
    }
    if (token.isNumeric()) {
      return in.getDoubleValue();
    }
    if (token.isBoolean()) {
      return in.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? Double.NaN : in.getText();
  }

  /** The refusal of the file on account of this value. */
  InputException wrong(String fault) {
    return ModelFile.damaged(place() + " " + fault);
  }

  private String place() {
    if (parent == null) {
      return "";
    }
    String before = parent.place();
    return step instanceof Integer
        ? before + "[" + step + "]"
        : before + (before.isEmpty() ? "" : ".") + step;
  }

  Optional<JsonValue> find(String name) {
    if (!(content instanceof Map<?, ?> fields)) {
      throw wrong("is not an object");
    }
    Object found = fields.get(name);
    return found == null ? Optional.empty() : Optional.of(new JsonValue(found, this, name));
  }

  JsonValue get(String name) {
    return find(name).orElseThrow(() -> missing(name));
  }

  InputException missing(String name) {
    return new JsonValue("", this, name).wrong("is missing");
  }

  /** The items of a list, which must have one of the lengths if any is given. */
  List<JsonValue> items(long... lengths) {
    if (!(content instanceof List<?> items)) {
      throw wrong("is not a list");
    }
    if (lengths.length > 0 && Arrays.stream(lengths).noneMatch(length -> length == items.size())) {
      throw wrong("has " + Words.count(items.size(), "value") + " instead of " + lengths[0]);
    }
    List<JsonValue> values = new ArrayList<>(items.size());
    for (Object item : items) {
      values.add(new JsonValue(item, this, values.size()));
    }
    return values;
  }

  /** The items of a list that must have some. */
  List<JsonValue> filled() {
    List<JsonValue> values = items();
    if (values.isEmpty()) {
      throw wrong("is empty");
    }
    return values;
  }

  String text() {
    if (content instanceof String text) {
      return text;
    }
    throw wrong("is not text");
  }

  boolean flag() {
    if (content instanceof Boolean flag) {
      return flag;
    }
    throw wrong("is not true or false");
  }

  /** Any number, NaN and the infinities included. */
  double number() {
    if (content instanceof Number number) {
      return number.doubleValue();
    }
    if (ABOVE_ALL.equals(content) || BELOW_ALL.equals(content)) {
      return ABOVE_ALL.equals(content) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    throw wrong("is not a number");
  }

  double finite() {
    if (!Double.isFinite(number())) {
      throw wrong("is not a finite number");
    }
    return number();
  }

  /** A number from zero up to and including infinity. */
  double size() {
    if (!(number() >= 0)) {
      throw wrong("is not a number from 0 up");
    }
    return number();
  }

  long whole() {
    if (content instanceof Long whole) {
      return whole;
    }
    throw wrong("is not a whole number");
  }

  int integer() {
    if (whole() != (int) whole()) {
      throw wrong("is " + whole() + ", which is out of range");
    }
    return (int) whole();
  }

  int count() {
    return index(Integer.MAX_VALUE);
  }

  /** A position in a list of this length. */
  int index(int length) {
    if (whole() < 0 || whole() >= length) {
      throw wrong("is " + whole() + ", which is out of range");
    }
    return (int) whole();
  }

  long fingerprint() {
    try {
      return Long.parseUnsignedLong(text(), 16);
    } catch (NumberFormatException e) {
      throw wrong("is not a fingerprint");
    }
  }

  Enum<?> constant(Enum<?>[] constants) {
    for (Enum<?> constant : constants) {
      if (JsonLayout.word(constant).equals(text())) {
        return constant;
      }
    }
    throw wrong("is not one of the known words");
  }
}
