package dev.opsis.staging.eval;

import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks at the calls in progress, to stop a recursion that cannot end and name its function. */
final class Runaway {
  /** The longest cycle of mutually recursive calls that is recognised before the depth limit. */
  private static final int LONGEST_CYCLE = 64;

  /** The depth of the first {@link #check}. Each later one comes at twice the depth of the last. */
  static final int FIRST_CHECK = 4 * LONGEST_CYCLE;

  private static final int MAX_DEPTH = 1 << 22;

  private final @Nullable Activation innermost;
  private final int depth;

  /** There are {@code depth} calls of named procedures, from {@code innermost} outward. */
  Runaway(@Nullable Activation innermost, int depth) {
    this.innermost = innermost;
    this.depth = depth;
  }

  /** The name of the innermost call. */
  Optional<String> innermost() {
    return calls(0, 1).stream().map(Runaway::name).findAny();
  }

  /** The error for a recursion that has no more room. */
  StagingFailure.Limit tooDeep() {
    String where = depth == 0 ? "a value" : "the recursion of " + name(calls(depth / 2, 1).get(0));
    return new StagingFailure.Limit(
        where
            + " is more than "
            + depth
            + " levels deep: a view is too large, or nothing public bounds the recursion");
  }

  /**
   * Looks for a call that recurs with the same public data. Branches depend on nothing else, so
   * that call never returns.
   */
  void check() {
    List<Closure> calls = calls(depth / 2 - LONGEST_CYCLE, LONGEST_CYCLE + 1);
    Closure outer = calls.get(LONGEST_CYCLE);
    for (int i = 0; i < LONGEST_CYCLE; i++) {
      if (samePublicPart(outer, calls.get(i))) {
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
  }

  /** At most {@code count} named calls, going outward, after {@code skipped} others. */
  private List<Closure> calls(int skipped, int count) {
    List<Closure> calls = new ArrayList<>();
    int passed = 0;
    for (Activation at = innermost; at != null && calls.size() < count; at = at.link) {
      if (at.owner != null && at.owner.isNamed && passed++ >= skipped) {
        Procedure procedure = at.owner.procedure;
        calls.add(new Closure(procedure, Arrays.copyOf(at.slots, procedure.arity())));
      }
    }
    return calls;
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
