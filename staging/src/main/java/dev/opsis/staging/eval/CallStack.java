package dev.opsis.staging.eval;

import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The calls in progress. It stops a recursion that cannot end, and names its function. */
final class CallStack {
  private static final int MAX_DEPTH = 1 << 21;

  /** The longest cycle of mutually recursive calls that is recognised before the depth limit. */
  private static final int LONGEST_CYCLE = 64;

  private Closure[] calls = new Closure[4 * LONGEST_CYCLE];
  private int depth;

  void enter(Closure call) {
    if (depth == calls.length) {
      grow();
    }
    calls[depth++] = call;
  }

  void leave() {
    depth--;
  }

  /** Forgets the calls that a failure left behind. */
  void clear() {
    depth = 0;
  }

  /** The name of the innermost call. */
  Optional<String> innermost() {
    return depth == 0 ? Optional.empty() : Optional.of(name(calls[depth - 1]));
  }

  /** The error for a stack that has no more room. */
  StagingFailure.Limit tooDeep() {
    String where = depth == 0 ? "a value" : "the recursion of " + name(calls[depth / 2]);
    return new StagingFailure.Limit(
        where
            + " is more than "
            + depth
            + " levels deep: a view is too large, or nothing public bounds the recursion");
  }

  /**
   * Before it grows, looks for a call that recurs with the same public data. Branches depend on
   * nothing else, so that call never returns.
   */
  private void grow() {
    Closure outer = calls[depth / 2];
    for (int i = 1; i <= LONGEST_CYCLE; i++) {
      if (samePublicPart(outer, calls[depth / 2 + i])) {
        throw new StagingFailure.Limit(
            "the recursion of "
                + name(outer)
                + " is not bounded by anything public, so it never ends: both branches of a secret"
                + " test run. Recurse on a view or on a public counter");
      }
    }
    if (depth >= MAX_DEPTH) {
      throw tooDeep();
    }
    calls = Arrays.copyOf(calls, 2 * depth);
  }

  private static boolean samePublicPart(Value a, Value b) {
    if (!a.hasWires() || !b.hasWires()) {
      return a.equals(b);
    } else if (a instanceof Tuple x && b instanceof Tuple y) {
      return samePublicPart(x.left, y.left) && samePublicPart(x.right, y.right);
    } else if (a instanceof Constructed x && b instanceof Constructed y) {
      return x.index == y.index && samePublicPart(x.payload, y.payload);
    } else if (a instanceof Closure x && b instanceof Closure y) {
      return x.code.equals(y.code)
          && x.arguments.length == y.arguments.length
          && IntStream.range(0, x.arguments.length)
              .allMatch(i -> samePublicPart(x.arguments[i], y.arguments[i]));
    }
    return isSecret(a) && isSecret(b);
  }

  private static boolean isSecret(Value value) {
    return value instanceof Word || value instanceof Bit || value instanceof Tagged;
  }

  private static String name(Closure call) {
    return ((Procedure) call.code).name();
  }
}
