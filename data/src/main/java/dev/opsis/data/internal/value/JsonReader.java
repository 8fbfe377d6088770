package dev.opsis.data.internal.value;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses JSON, and JSON Lines. */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(InputLimits.DEPTH).build())
          .build();

  private final Text text;
  private final JsonParser parser;
  private int count;

  private JsonReader(Text text, JsonParser parser) {
    this.text = text;
    this.parser = parser;
  }

  /** The values at the top level. */
  public static List<Datum> parse(Text text) {
    try (JsonParser parser = FACTORY.createParser(Text.reader(text::charAt, 0))) {
      return new JsonReader(text, parser).until(null);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      // Cut the message where it turns to Jackson's own options, which the user cannot set.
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
      Datum item = datum();
      items.add(item);
      InputLimits.check(text, item.at(), items.size(), InputLimits.ROWS, "items in a list");
    }
    return List.copyOf(items);
  }

  private Datum datum() throws IOException {
    int at = (int) parser.currentTokenLocation().getCharOffset();
    InputLimits.check(text, at, ++count, InputLimits.VALUES, "values in one input");
    return switch (parser.currentToken()) {
      case START_ARRAY -> new Datum.Array(until(JsonToken.END_ARRAY), at);
      case START_OBJECT -> members(at);
      case VALUE_NULL -> new Datum.Missing(at);
      case VALUE_STRING -> new Datum.Quoted(parser.getText().strip(), at);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT, VALUE_TRUE, VALUE_FALSE -> scalar(at);
      default -> throw new IllegalStateException("no value starts with " + parser.currentToken());
    };
  }

  private Datum scalar(int at) throws IOException {
    return Datum.scalar(parser.getText().strip(), at);
  }

  private Datum members(int at) throws IOException {
    List<String> keys = new ArrayList<>();
    List<Datum> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      keys.add(parser.currentName());
      parser.nextToken();
      values.add(datum());
    }
    return new Datum.Members(List.copyOf(keys), List.copyOf(values), at);
  }
}
