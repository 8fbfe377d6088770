package dev.opsis.runtime.call;

import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Deferred;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Collects the wires in a value, each once. Right parts come first, since they were built first.
 */
final class ResultWires {
  private final Ints wires = new Ints();
  private final Set<Value> shared = new HashSet<>();

  /** The parts that wait. A list would make the thread's own stack as deep as it is long. */
  private final Deque<Value> pending = new ArrayDeque<>();

  /** A bit for each gate. */
  private long[] seen = new long[64];

  private ResultWires() {}

  static int[] of(Value value) {
    ResultWires found = new ResultWires();
    for (Value next = value; next != null; next = found.pending.poll()) {
      while (next.hasWires()) {
        next = found.visit(next);
      }
    }
    return found.wires.toArray();
  }

  /** Returns the part to visit next. The commonest forms are tested without a virtual call. */
  private Value visit(Value value) {
    if (value instanceof Tuple tuple) {
      return both(tuple.left, tuple.right);
    } else if (value instanceof Tagged sum && !sum.hasTwoSides()) {
      return sum(sum);
    }
    return switch (value.form()) {
      case WORD -> add(((Word) value).wire());
      case BIT -> add(((Bit) value).wire());
      case TAGGED -> shared.add(value) ? sum((Tagged) value) : Zero.VALUE;
      case ALTERNATIVE -> shared.add(value) ? choice((Alternative) value) : Zero.VALUE;
      case CONSTRUCTED -> ((Constructed) value).payload;
      case CLOSURE -> {
        if (shared.add(value)) {
          Arrays.stream(((Closure) value).arguments).forEach(pending::push);
        }
        yield Zero.VALUE;
      }
      case HOLE -> Hole.close(value);
      case DEFERRED -> Deferred.force(value);
      case TUPLE, ZERO, INT, NAT, FORMAT -> throw new IllegalStateException("a " + value.form());
    };
  }

  private Value sum(Tagged sum) {
    add(sum.tag);
    return both(sum.forceLeft(), sum.forceRight());
  }

  private Value choice(Alternative choice) {
    add(choice.condition);
    return both(choice.onTrue, choice.onFalse);
  }

  private Value both(Value left, Value right) {
    if (left instanceof Word word) {
      add(word.wire());
    } else if (left.hasWires()) {
      pending.push(left);
    }
    return right;
  }

  private Value add(int wire) {
    int gate = Wires.gate(wire);
    if (gate / Long.SIZE >= seen.length) {
      seen = Arrays.copyOf(seen, 2 * (gate / Long.SIZE));
    }
    if ((seen[gate / Long.SIZE] & 1L << gate) == 0) {
      seen[gate / Long.SIZE] |= 1L << gate;
      wires.add(Wires.positive(wire));
    }
    return Zero.VALUE;
  }
}
