package dev.opsis.mpc.garbling;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One party's labels of the live wires.
 *
 * <p>A value that the garbler knows, a constant or its own input, needs no message and no stored
 * label. The evaluator's label of each such bit is 0, so the garbler's label for 0 is the bit times
 * Δ. The hash is safe on labels that the evaluator chooses, so it is on these.
 */
final class WireLabels {
  private static final long[] NONE = new long[0];

  private final Circuit circuit;
  final HalfGates side;

  /**
   * For each gate that is held, two longs for each bit. For an input of the garbler it has the one
   * long of the value instead, and the evaluator has none.
   */
  private long[] @Nullable [] held = new long[0][];

  WireLabels(Circuit circuit, HalfGates side) {
    this.circuit = circuit;
    this.side = side;
    grow();
  }

  void grow() {
    held = Arrays.copyOf(held, circuit.size());
  }

  boolean holds(int gate) {
    return gate < held.length && held[gate] != null;
  }

  void put(int gate, long[] labels) {
    held[gate] = labels;
  }

  /** An input of the garbler. The evaluator passes 0. */
  void putKnown(int gate, long value) {
    held[gate] = side instanceof HalfGates.Garbler ? new long[] {value} : NONE;
  }

  void drop(int gate) {
    held[gate] = null;
  }

  /** Copies the labels of the low bits of a wire to {@code out}, {@code stride} longs apart. */
  void load(int wire, int bits, long[] out, int at, int stride) {
    long[] labels = circuit.isConstant(wire) ? NONE : requireNonNull(stored(Wires.gate(wire)));
    long flips = Wires.negation(wire);
    if (labels.length >= 2) {
      for (int bit = 0, to = at; bit < bits; bit++, to += stride) {
        out[to] = labels[2 * bit] ^ (-flips & side.flipLow);
        out[to + 1] = labels[2 * bit + 1] ^ (-flips & side.flipHigh);
      }
      return;
    }
    long value =
        labels.length == 1
            ? labels[0] ^ flips
            : circuit.isConstant(wire) ? circuit.valueOf(wire) : 0;
    for (int bit = 0, to = at; bit < bits; bit++, to += stride) {
      long mask = -(value >>> bit & 1);
      out[to] = mask & side.flipLow;
      out[to + 1] = mask & side.flipHigh;
    }
  }

  private long @Nullable [] stored(int gate) {
    return held[gate];
  }
}
