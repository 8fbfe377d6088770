package dev.opsis.runtime.call;

import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Collects the wires in a value, each once. It goes right to left, the way that memory is in order.
 */
final class ResultWires {
  private final Ints wires = new Ints();
  private final BitSet seen = new BitSet();
  private final Set<Value> shared = new HashSet<>();

  private ResultWires() {}

  static int[] of(Value value) {
    ResultWires collector = new ResultWires();
    collector.collect(value);
    return collector.wires.toArray();
  }

  private void collect(Value value) {
    if (!value.hasWires()) {
      return;
    } else if (value instanceof Word word) {
      add(word.wire());
    } else if (value instanceof Tuple tuple) {
      collect(tuple.right);
      collect(tuple.left);
    } else if (value instanceof Tagged sum && (!sum.hasTwoSides() || shared.add(sum))) {
      collect(sum.tag, sum.forceLeft(), sum.forceRight());
    } else if (value instanceof Alternative choice && shared.add(choice)) {
      collect(choice.condition, choice.onTrue, choice.onFalse);
    } else if (value instanceof Bit bit) {
      add(bit.wire());
    } else if (value instanceof Constructed variant) {
      collect(variant.payload);
    } else if (value instanceof Closure closure && shared.add(closure)) {
      Arrays.stream(closure.arguments).forEach(this::collect);
    } else if (value instanceof Hole) {
      collect(Hole.close(value));
    }
  }

  private void collect(int bit, Value a, Value b) {
    add(bit);
    collect(b);
    collect(a);
  }

  private void add(int wire) {
    if (!seen.get(Wires.gate(wire))) {
      seen.set(Wires.gate(wire));
      wires.add(Wires.positive(wire));
    }
  }
}
