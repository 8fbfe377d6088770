package dev.opsis.runtime.call;

import com.google.common.primitives.Ints;
import dev.opsis.circuit.CheckedCircuit;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.circuit.WrapFlags;
import dev.opsis.runtime.WrapException;
import java.util.Arrays;

/** What a run adds to its wires so that it never gives a result that has wrapped. */
sealed interface WrapGuard {
  /** The guard of a circuit that holds the whole of a call, and nothing of its reveal. */
  static WrapGuard of(Circuit circuit, String function) {
    return circuit instanceof CheckedCircuit checked
        ? new Flagged(circuit, checked.finish(), function)
        : new None();
  }

  /** The wires to compute for these wires of a result. */
  int[] computed(int[] result);

  /** The wires to open for these wires of a reveal. */
  int[] opened(int[] masked);

  /** Throws if the opened values say that the result has wrapped. */
  void check(long[] opened);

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
    public void check(long[] opened) {}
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

    @Override
    public void check(long[] opened) {
      if (opened[opened.length - 1] != 0) {
        throw new WrapException(function);
      }
    }
  }
}
