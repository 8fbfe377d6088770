package dev.opsis.data.internal.value;

import dev.opsis.data.internal.text.Text;
import java.util.List;

/** What was written, before it is given a type. Every format reads into this. */
public sealed interface Datum {
  /** Its offset in the text. */
  int at();

  /** Something that starts like a number, as it was spelled. */
  record Numeral(String spelling, int at) implements Datum {
    @Override
    public String describe() {
      return Text.quote(spelling);
    }
  }

  /** A constructor, an injection or a boolean, with what it is applied to. */
  record Applied(String name, List<Datum> arguments, int at) implements Datum {
    @Override
    public String describe() {
      return Text.quote(name + (arguments.isEmpty() ? "" : " ..."));
    }
  }

  /** {@code ()} or {@code (a, b, ...)} */
  record Tuple(List<Datum> items, int at) implements Datum {
    @Override
    public String describe() {
      return items.isEmpty() ? "`()`" : "a tuple of " + items.size();
    }
  }

  /** {@code [a, b, ...]} */
  record Items(List<Datum> items, int at) implements Datum {
    @Override
    public String describe() {
      return "a list";
    }
  }

  /** A JSON array, which stands for a list, a tuple or a record as the type demands. */
  record Array(List<Datum> items, int at) implements Datum {
    @Override
    public String describe() {
      return "an array of " + items.size();
    }
  }

  /** A JSON object: a record, or one constructor with its fields. */
  record Members(List<String> keys, List<Datum> values, int at) implements Datum {
    @Override
    public String describe() {
      return "an object";
    }
  }

  /** Text in quotes, or a cell of a table. */
  record Quoted(String content, int at) implements Datum {
    @Override
    public String describe() {
      return Text.quote(content);
    }
  }

  /** JSON's {@code null}, or an empty cell. */
  record Missing(int at) implements Datum {
    @Override
    public String describe() {
      return "null";
    }
  }

  /** How a message calls it. */
  String describe();

  /** A number or a name, taken whole so that a message can quote all of it. */
  static Datum scalar(String content, int at) {
    return !content.isEmpty() && LiteralParser.startsNumber(content.charAt(0))
        ? new Numeral(content, at)
        : new Applied(content, List.of(), at);
  }
}
