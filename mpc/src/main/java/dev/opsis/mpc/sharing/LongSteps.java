package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.LongShares;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.protocol.Shares;
import java.util.function.IntUnaryOperator;

/**
 * The steps of a plan that touch 64-bit words. A slot's low half is with the other shares, and its
 * high half is in an array of its own, which a circuit with no such words does not need.
 */
final class LongSteps {
  private final Circuit circuit;
  private final Protocol protocol;
  private final long[] shares;
  private final long[] highHalves;

  LongSteps(Circuit circuit, Protocol protocol, long[] shares, long[] highHalves) {
    this.circuit = circuit;
    this.protocol = protocol;
    this.shares = shares;
    this.highHalves = highHalves;
  }

  /** Fills a slot that needs no message. */
  void local(int slot) {
    int gate = Slots.gate(slot);
    Op op = circuit.op(gate);
    if (op == Op.CONSTANT) {
      shares[slot] = protocol.constant(circuit.operand(gate, 0));
      highHalves[slot] = protocol.constant(circuit.operand(gate, 1));
      return;
    }
    int a = operand(slot, 0);
    int b = operand(slot, 1);
    switch (op) {
      case ADD -> set(slot, low(a) + low(b), high(a) + high(b));
      case SUB -> set(slot, low(a) - low(b), high(a) - high(b));
      case MUL -> {
        long factor = circuit.valueOf(circuit.operand(gate, 1));
        set(slot, low(a) * factor, high(a) * factor);
      }
      // Extending each Boolean share by its own sign extends their XOR.
      case WIDEN -> set(slot, Shares.low(shares[a]), Shares.high(shares[a]));
      case NARROW -> shares[slot] = shares[a];
      default -> throw new IllegalArgumentException(op + " needs a message");
    }
  }

  void launch(StepKind kind, int[] slots) {
    switch (kind) {
      case SELECT_LONG_BOOLEAN -> selectBoolean(slots);
      case SELECT_LONG_ARITHMETIC -> selectArithmetic(slots);
      case MULTIPLY_LONG ->
          protocol
              .longs()
              .multiply(operands(slots, 0), operands(slots, 1), all -> store(slots, all));
      case LONG_TO_ARITHMETIC ->
          protocol.longs().toArithmetic(gather(slots, Slots::twin), all -> store(slots, all));
      default -> throw new IllegalArgumentException(kind + " is no batch of 64-bit words");
    }
  }

  void gadget(Gadget gadget, int[] slots) {
    if (gadget.spec().op() == Op.ADD) {
      protocol.longs().split(gather(slots, Slots::twin), (a, b) -> start(gadget, slots, a, b));
    } else {
      start(gadget, slots, operands(slots, 0), operands(slots, 1));
    }
  }

  private void start(Gadget gadget, int[] slots, long[] a, long[] b) {
    GadgetRun.start(gadget, protocol, a, b, all -> store(slots, all));
  }

  /** b ⊕ c·(a ⊕ b), on each half. */
  private void selectBoolean(int[] slots) {
    long[] otherwise = operands(slots, 1);
    long[] differences = operands(slots, 0);
    int[] names = new int[differences.length];
    long[] selectors = new long[differences.length];
    for (int i = 0; i < differences.length; i++) {
      int selector = selector(slots[i / 2]);
      names[i] = Wires.gate(selector);
      selectors[i] = shares[selector];
      differences[i] ^= otherwise[i];
    }
    protocol.select(
        Ring.BOOLEAN,
        names,
        selectors,
        differences,
        products -> {
          for (int i = 0; i < products.length; i++) {
            otherwise[i] ^= products[i];
          }
          store(slots, otherwise);
        });
  }

  /** b + c·(a - b) */
  private void selectArithmetic(int[] slots) {
    long[] selectors = new long[slots.length];
    long[] differences = new long[2 * slots.length];
    for (int i = 0; i < slots.length; i++) {
      int a = operand(slots[i], 0);
      int b = operand(slots[i], 1);
      selectors[i] = shares[selector(slots[i])];
      LongShares.set(differences, i, low(a) - low(b), high(a) - high(b));
    }
    protocol
        .longs()
        .select(
            selectors,
            differences,
            products -> {
              for (int i = 0; i < slots.length; i++) {
                int b = operand(slots[i], 1);
                set(
                    slots[i],
                    low(b) + LongShares.low(products, i),
                    high(b) + LongShares.high(products, i));
              }
            });
  }

  private int selector(int slot) {
    return circuit.operand(Slots.gate(slot), 2);
  }

  /** The slot of an operand of a slot's gate, in the same ring. */
  private int operand(int slot, int index) {
    return Slots.of(circuit.operand(Slots.gate(slot), index), Slots.ring(slot));
  }

  private long[] operands(int[] slots, int index) {
    return gather(slots, slot -> operand(slot, index));
  }

  private long[] gather(int[] slots, IntUnaryOperator source) {
    long[] batch = new long[2 * slots.length];
    for (int i = 0; i < slots.length; i++) {
      int from = source.applyAsInt(slots[i]);
      batch[2 * i] = shares[from];
      batch[2 * i + 1] = highHalves[from];
    }
    return batch;
  }

  private void store(int[] slots, long[] batch) {
    for (int i = 0; i < slots.length; i++) {
      shares[slots[i]] = batch[2 * i];
      highHalves[slots[i]] = batch[2 * i + 1];
    }
  }

  private long low(int slot) {
    return LongShares.low(shares[slot], highHalves[slot]);
  }

  private long high(int slot) {
    return LongShares.high(shares[slot], highHalves[slot]);
  }

  private void set(int slot, long low, long high) {
    shares[slot] = LongShares.low(low, high);
    highHalves[slot] = LongShares.high(low, high);
  }
}
