package dev.opsis.staging.eval;

import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results of calls. Like a gate in its table, a call is filed under a wire that was used a
 * moment ago, the tag of a sum among its arguments, so that looking it up stays in the cache. Calls
 * with no such wire, or a much-used one, spill into a hash table.
 */
final class CallMemo {
  private static final int FILED_PER_TAG = 4;

  /** How far into nested pairs a tag is looked for. */
  private static final int REACH = 3;

  private final Map<Closure, Value> spilled = new HashMap<>();

  /** For each gate, the last call filed under it. */
  private @Nullable Entry[] filed = new Entry[64];

  private record Entry(Closure call, Value result, @Nullable Entry earlier, int count) {}

  @Nullable Value get(Closure call) {
    int gate = anchor(call);
    Entry last = last(gate);
    for (Entry entry = last; entry != null; entry = entry.earlier()) {
      if (entry.call().equals(call)) {
        return entry.result();
      }
    }
    return spills(gate, last) ? spilled.get(call) : null;
  }

  void put(Closure call, Value result) {
    int gate = anchor(call);
    Entry last = last(gate);
    if (spills(gate, last)) {
      spilled.put(call, result);
      return;
    } else if (gate >= filed.length) {
      filed = Arrays.copyOf(filed, 2 * gate);
    }
    filed[gate] = new Entry(call, result, last, last == null ? 1 : last.count() + 1);
  }

  private @Nullable Entry last(int gate) {
    return gate < filed.length ? filed[gate] : null;
  }

  private static boolean spills(int gate, @Nullable Entry last) {
    return gate == 0 || (last != null && last.count() == FILED_PER_TAG);
  }

  /** The same gate for equal calls; 0 when there is no tag, or a constant one. */
  private static int anchor(Closure call) {
    for (Value argument : call.arguments) {
      Value part = argument;
      for (int i = 0; i < REACH && part instanceof Tuple tuple; i++) {
        part = tuple.right;
      }
      if (part instanceof Tagged sum && sum.tag > Wires.TRUE) {
        return Wires.gate(sum.tag);
      }
    }
    return 0;
  }
}
