package dev.opsis.staging;

import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Rewrites the parts of a public value that has wires in it. */
final class Parts {
  private Parts() {}

  /** The value with each direct part rewritten. Unchanged data stays the same object. */
  @SuppressWarnings("ReferenceEquality")
  static Value map(Value value, UnaryOperator<Value> rewrite) {
    return switch (value.form()) {
      case ALTERNATIVE -> {
        Alternative choice = (Alternative) value;
        Value onTrue = rewrite.apply(choice.onTrue);
        Value onFalse = rewrite.apply(choice.onFalse);
        yield onTrue == choice.onTrue && onFalse == choice.onFalse
            ? value
            : new Alternative(choice.condition, onTrue, onFalse);
      }
      case CONSTRUCTED -> {
        Constructed data = (Constructed) value;
        Value payload = rewrite.apply(data.payload);
        yield payload == data.payload ? value : new Constructed(data.index, payload);
      }
      case TUPLE -> {
        Tuple tuple = (Tuple) value;
        Value left = rewrite.apply(tuple.left);
        Value right = rewrite.apply(tuple.right);
        yield left == tuple.left && right == tuple.right ? value : new Tuple(left, right);
      }
      case CLOSURE -> {
        Closure call = (Closure) value;
        yield new Closure(
            call.code, Arrays.stream(call.arguments).map(rewrite).toArray(Value[]::new));
      }
      case ZERO, INT, NAT, BIT, WORD, HOLE, TAGGED, DEFERRED, FORMAT -> value;
    };
  }
}
