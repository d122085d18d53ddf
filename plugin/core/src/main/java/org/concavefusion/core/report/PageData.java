package org.concavefusion.core.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What a page shows, in bounded size. Saved workflows hold it, so later pages must go on reading
 * it.
 *
 * @param json to be stored as it is
 */
public record PageData(String json) {
  /** Written into the data, so that a later release can tell what it is reading. */
  static final int FORMAT = 1;

  static final String ROW_KEYS = "rowKeys";

  /** The keys of the rows that the page draws as points. Each call reads the data anew. */
  public Set<String> rowKeys() {
    Set<String> keys = new LinkedHashSet<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        parser.nextToken();
        if (ROW_KEYS.equals(parser.currentName())) {
          while (parser.nextToken() == JsonToken.VALUE_STRING) {
            keys.add(parser.getText());
          }
          break;
        }
        parser.skipChildren();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return keys;
  }
}
