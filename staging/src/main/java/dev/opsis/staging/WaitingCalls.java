package dev.opsis.staging;

import com.google.common.math.LongMath;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Stages the public recursions that wait for revealed values, where that takes linear work. A call
 * that waits has all its arguments opened, so {@code take n cells} would show the cells past {@code
 * n}.
 */
final class WaitingCalls {
  private final Stager stager;
  private final Map<Value, Value> rewritten = new HashMap<>();
  private final Map<Value, OptionalLong> sizes = new HashMap<>();

  private WaitingCalls(Stager stager) {
    this.stager = stager;
  }

  /** The value, with each call that can be staged replaced by its result. */
  static Value stage(Value value, Stager stager) {
    return stager.hasLeftCallsWaiting() ? new WaitingCalls(stager).rewrite(value) : value;
  }

  private Value rewrite(Value value) {
    Value result = value.hasWires() ? rewritten.get(value) : value;
    if (result == null) {
      result = Parts.map(value, this::rewrite);
      if (result instanceof Closure call && call.isCall()) {
        result = attempt(call);
      }
      rewritten.put(value, result);
    }
    return result;
  }

  /** A recursion over its arguments makes at most one call for each constructor, and one more. */
  private Value attempt(Closure call) {
    OptionalLong size = constructors(call.arguments);
    return size.isEmpty()
        ? call
        : stager
            .unroll(call, LongMath.saturatedAdd(size.getAsLong(), 1))
            .map(this::rewrite)
            .orElse(call);
  }

  /** Empty when the shape of one of the values depends on a secret. */
  private OptionalLong constructors(Value... values) {
    long total = 0;
    for (Value value : values) {
      OptionalLong size = sizes.get(value);
      if (size == null) {
        size = count(value);
        sizes.put(value, size);
      }
      if (size.isEmpty()) {
        return size;
      }
      total = LongMath.saturatedAdd(total, size.getAsLong());
    }
    return OptionalLong.of(total);
  }

  private OptionalLong count(Value value) {
    return switch (value.form()) {
      case CONSTRUCTED ->
          constructors(((Constructed) value).payload).stream()
              .map(inside -> LongMath.saturatedAdd(inside, 1))
              .findAny();
      case TUPLE -> constructors(((Tuple) value).left, ((Tuple) value).right);
      case ZERO, HOLE, INT, NAT, BIT, WORD -> OptionalLong.of(0);
      case ALTERNATIVE, CLOSURE, TAGGED, DEFERRED, FORMAT -> OptionalLong.empty();
    };
  }
}
