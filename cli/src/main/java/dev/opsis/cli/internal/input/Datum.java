package dev.opsis.cli.internal.input;

import java.util.List;

/** What was written, before it is given a type. Every format reads into this. */
sealed interface Datum {
  /** Its offset in the text. */
  int at();

  /** Something that starts like a number, as it was spelled. */
  record Numeral(String spelling, int at) implements Datum {}

  /** A constructor, an injection or a boolean, with what it is applied to. */
  record Applied(String name, List<Datum> arguments, int at) implements Datum {}

  /** {@code ()} or {@code (a, b, ...)} */
  record Tuple(List<Datum> items, int at) implements Datum {}

  /** {@code [a, b, ...]} */
  record Items(List<Datum> items, int at) implements Datum {}

  /** A JSON array, which stands for a list, a tuple or a record as the type demands. */
  record Array(List<Datum> items, int at) implements Datum {}

  /** A JSON object: a record, or one constructor with its fields. */
  record Members(List<String> keys, List<Datum> values, int at) implements Datum {}

  /** How a message calls it. */
  default String describe() {
    if (this instanceof Numeral numeral) {
      return Text.quote(numeral.spelling());
    } else if (this instanceof Applied applied) {
      return Text.quote(applied.name() + (applied.arguments().isEmpty() ? "" : " ..."));
    } else if (this instanceof Tuple tuple) {
      return tuple.items().isEmpty() ? "`()`" : "a tuple of " + tuple.items().size();
    } else if (this instanceof Array array) {
      return "an array of " + array.items().size();
    }
    return this instanceof Items ? "a list" : "an object";
  }
}
