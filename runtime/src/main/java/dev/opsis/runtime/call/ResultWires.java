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
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Collects the wires in a value, each once. Right parts come first, since they were built first.
 */
final class ResultWires {
  private final Ints wires = new Ints();
  private final BitSet seen = new BitSet();
  private final Set<Value> shared = new HashSet<>();

  private ResultWires() {}

  static int[] of(Value value) {
    return new ResultWires().collect(value).wires.toArray();
  }

  private ResultWires collect(Value value) {
    if (!value.hasWires()) {
      return this;
    }
    return switch (value.form()) {
      case WORD -> add(((Word) value).wire());
      case BIT -> add(((Bit) value).wire());
      case TUPLE -> collect(((Tuple) value).right).collect(((Tuple) value).left);
      case TAGGED -> {
        Tagged sum = (Tagged) value;
        yield !sum.hasTwoSides() || shared.add(sum)
            ? collect(sum.tag, sum.forceLeft(), sum.forceRight())
            : this;
      }
      case ALTERNATIVE -> {
        Alternative choice = (Alternative) value;
        yield shared.add(choice) ? collect(choice.condition, choice.onTrue, choice.onFalse) : this;
      }
      case CONSTRUCTED -> collect(((Constructed) value).payload);
      case CLOSURE -> {
        if (shared.add(value)) {
          Arrays.stream(((Closure) value).arguments).forEach(this::collect);
        }
        yield this;
      }
      case HOLE -> collect(Hole.close(value));
      case DEFERRED -> collect(Deferred.force(value));
      case ZERO, INT, NAT, FORMAT -> this;
    };
  }

  private ResultWires collect(int bit, Value a, Value b) {
    return add(bit).collect(b).collect(a);
  }

  private ResultWires add(int wire) {
    if (!seen.get(Wires.gate(wire))) {
      seen.set(Wires.gate(wire));
      wires.add(Wires.positive(wire));
    }
    return this;
  }
}
