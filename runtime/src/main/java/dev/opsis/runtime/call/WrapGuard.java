package dev.opsis.runtime.call;

import com.google.common.primitives.Ints;
import dev.opsis.circuit.CheckedCircuit;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.circuit.WrapFlags;
import dev.opsis.runtime.WrapException;
import dev.opsis.staging.value.Value;
import java.util.Arrays;
import java.util.function.Supplier;

/** What a run adds to its wires so that it never gives a result that has wrapped. */
sealed interface WrapGuard {

  static WrapGuard of(Circuit circuit, String function) {
    return circuit instanceof CheckedCircuit checked
        ? new Flagged(circuit, new WrapFlags(checked), function)
        : new None();
  }

  /** The wires to compute for these wires of a result. */
  int[] computed(int[] result);

  /** The wires to open for these wires of a reveal. */
  int[] opened(int[] masked);

  /** The result that {@code decode} makes of the opened values, unless it has wrapped. */
  Value result(long[] opened, Supplier<Value> decode);

  record None() implements WrapGuard {
    @Override
    public int[] computed(int[] result) {
      return result;
    }

    @Override
    public int[] opened(int[] masked) {
      return masked;
    }

    @Override
    public Value result(long[] opened, Supplier<Value> decode) {
      return decode.get();
    }
  }

  /** The flag is opened last. Where it is set, every other wire opens as 0. */
  record Flagged(Circuit circuit, WrapFlags flags, String function) implements WrapGuard {
    @Override
    public int[] computed(int[] result) {
      return Ints.concat(result, Arrays.stream(flags.of(result)).map(Wires::positive).toArray());
    }

    @Override
    public int[] opened(int[] masked) {
      int wrapped = flags.any(masked);
      int[] wires = new int[masked.length + 1];
      Arrays.setAll(
          wires,
          i ->
              i == masked.length
                  ? wrapped
                  : circuit.mux(wrapped, circuit.constantLike(masked[i], 0), masked[i]));
      return wires;
    }

    /**
     * A part of {@code #r} may run on the opened values. A wrap there leaves a wire in the result.
     */
    @Override
    public Value result(long[] opened, Supplier<Value> decode) {
      Value result = opened[opened.length - 1] == 0 ? decode.get() : null;
      if (result == null || result.hasWires()) {
        throw new WrapException(function);
      }
      return result;
    }
  }
}
