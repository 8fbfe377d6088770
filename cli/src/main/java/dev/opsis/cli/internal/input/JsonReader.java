package dev.opsis.cli.internal.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses JSON, and JSON Lines. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(LiteralParser.MAX_DEPTH).build())
          .build();

  private final Text text;
  private final JsonParser parser;

  private JsonReader(Text text, JsonParser parser) {
    this.text = text;
    this.parser = parser;
  }

  /** The values at the top level. */
  static List<Datum> parse(Text text) {
    try (JsonParser parser = FACTORY.createParser(text.content().toCharArray())) {
      return new JsonReader(text, parser).until(null);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      // Jackson's messages go on to name its own options.
      String reason =
          e.getOriginalMessage()
              .replaceFirst("(?s)(: enable | \\(start marker| \\(for |, from `).*", "");
      int at = where == null ? 0 : (int) Math.max(0, where.getCharOffset());
      throw text.error(at, "this is not JSON: " + reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Datum> until(@Nullable JsonToken closer) throws IOException {
    List<Datum> items = new ArrayList<>();
    while (parser.nextToken() != closer) {
      items.add(datum());
    }
    return items;
  }

  private Datum datum() throws IOException {
    int at = (int) parser.currentTokenLocation().getCharOffset();
    return switch (parser.currentToken()) {
      case START_ARRAY -> new Datum.Array(until(JsonToken.END_ARRAY), at);
      case START_OBJECT -> members(at);
      case VALUE_NULL -> throw text.error(at, "null is not a value; fill it in or leave it out");
      default -> Cell.scalar(parser.getText().strip(), at);
    };
  }

  private Datum members(int at) throws IOException {
    List<String> keys = new ArrayList<>();
    List<Datum> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      keys.add(parser.currentName());
      parser.nextToken();
      values.add(datum());
    }
    return new Datum.Members(keys, values, at);
  }
}
