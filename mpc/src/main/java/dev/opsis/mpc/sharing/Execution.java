package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.protocol.Shares;
import java.util.Arrays;
import java.util.function.Consumer;

/** Runs a plan: local steps at once, and the others as one batch of each kind in each round. */
final class Execution {
  private final Circuit circuit;
  private final Protocol protocol;
  private final Plan plan;
  private final long[] shares;
  private final long trueBit;
  private final LongSteps longs;

  Execution(Circuit circuit, Protocol protocol, Plan plan, long[] shares, long[] highHalves) {
    this.circuit = circuit;
    this.protocol = protocol;
    this.plan = plan;
    this.shares = shares;
    trueBit = protocol.constant(1);
    longs = new LongSteps(circuit, protocol, shares, highHalves);
  }

  void run() {
    protocol.prepare(plan.demand());
    Ints[] batches = new Ints[StepKind.gadget(plan.gadgets().size())];
    Arrays.setAll(batches, code -> new Ints());
    Ints started = new Ints();
    int step = 0;
    for (int end : plan.ends()) {
      sort(step, end, batches, started);
      step = end;
      for (int i = 0; i < started.size(); i++) {
        launch(started.get(i), batches[started.get(i)].toArray());
        batches[started.get(i)].clear();
      }
      started.clear();
      protocol.exchange();
    }
  }

  private void sort(int first, int end, Ints[] batches, Ints started) {
    int[] steps = plan.steps();
    for (int step = first; step < end; step++) {
      int slot = steps[2 * step];
      int code = steps[2 * step + 1];
      if (code == StepKind.LOCAL_LONG.code()) {
        longs.local(slot);
      } else if (StepKind.isLocal(code)) {
        shares[slot] = local(StepKind.of(code), slot);
      } else {
        if (batches[code].size() == 0) {
          started.add(code);
        }
        batches[code].add(slot);
      }
    }
  }

  private long local(StepKind kind, int slot) {
    int gate = Slots.gate(slot);
    return switch (kind) {
      case CONSTANT -> protocol.constant(circuit.operand(gate, 0));
      case XOR -> operand(slot, 0) ^ operand(slot, 1);
      case ADD -> Shares.add(operand(slot, 0), operand(slot, 1));
      case SUBTRACT -> Shares.subtract(operand(slot, 0), operand(slot, 1));
      case SCALE -> Shares.scale(operand(slot, 0), (int) circuit.valueOf(circuit.operand(gate, 1)));
      default -> throw new IllegalArgumentException(kind + " needs a message");
    };
  }

  private void launch(int code, int[] slots) {
    Consumer<long[]> store = results -> store(slots, results);
    switch (StepKind.of(code)) {
      case AND -> and(slots);
      case MUX_BIT -> muxBits(slots);
      case SELECT_BOOLEAN -> select(Ring.BOOLEAN, slots);
      case SELECT_ARITHMETIC -> select(Ring.ARITHMETIC, slots);
      case MULTIPLY -> protocol.multiply(operands(slots, 0), operands(slots, 1), store);
      case TO_ARITHMETIC -> protocol.toArithmetic(twins(slots), store);
      case SELECT_LONG_BOOLEAN, SELECT_LONG_ARITHMETIC, MULTIPLY_LONG, LONG_TO_ARITHMETIC ->
          longs.launch(StepKind.of(code), slots);
      case GADGET -> gadget(plan.gadget(code), slots, store);
      default -> throw new IllegalArgumentException(StepKind.of(code) + " needs no message");
    }
  }

  private void gadget(Gadget gadget, int[] slots, Consumer<long[]> store) {
    if (gadget.spec().width() == Width.LONG) {
      longs.gadget(gadget, slots);
    } else if (gadget.spec().op() == Op.ADD) {
      protocol.split(twins(slots), (a, b) -> GadgetRun.start(gadget, protocol, a, b, store));
    } else {
      GadgetRun.start(gadget, protocol, operands(slots, 0), operands(slots, 1), store);
    }
  }

  private void and(int[] slots) {
    protocol.and(
        Shares.pack(operands(slots, 0)),
        Shares.pack(operands(slots, 1)),
        products -> {
          for (int i = 0; i < slots.length; i++) {
            shares[slots[i]] = Shares.bit(products, i);
          }
        });
  }

  /** b ⊕ c·(a ⊕ b) */
  private void muxBits(int[] slots) {
    long[] selectors = new long[Shares.wordsFor(slots.length)];
    long[] differences = new long[selectors.length];
    for (int i = 0; i < slots.length; i++) {
      shares[slots[i]] = operand(slots[i], 1);
      selectors[i >>> 5] |= operand(slots[i], 2) << (i & 31);
      differences[i >>> 5] |= (operand(slots[i], 0) ^ shares[slots[i]]) << (i & 31);
    }
    protocol.and(
        selectors,
        differences,
        products -> {
          for (int i = 0; i < slots.length; i++) {
            shares[slots[i]] ^= Shares.bit(products, i);
          }
        });
  }

  /** b + c·(a - b) */
  private void select(Ring ring, int[] slots) {
    int[] names = new int[slots.length];
    long[] selectors = new long[slots.length];
    long[] differences = new long[slots.length];
    for (int i = 0; i < slots.length; i++) {
      int selector = circuit.operand(Slots.gate(slots[i]), 2);
      names[i] = Wires.gate(selector);
      selectors[i] = shares[selector];
      shares[slots[i]] = operand(slots[i], 1);
      differences[i] = ring.subtract(operand(slots[i], 0), shares[slots[i]]);
    }
    protocol.select(
        ring,
        names,
        selectors,
        differences,
        products -> {
          for (int i = 0; i < slots.length; i++) {
            long used = circuit.isWord(slots[i]) ? -1 : Shares.BIT;
            shares[slots[i]] = ring.add(shares[slots[i]], products[i]) & used;
          }
        });
  }

  /** An operand of a slot's gate, in the slot's ring. */
  private long operand(int slot, int index) {
    int wire = circuit.operand(Slots.gate(slot), index);
    return shares[Slots.of(wire, Slots.ring(slot))] ^ (trueBit & -Wires.negation(wire));
  }

  private long[] operands(int[] slots, int index) {
    long[] operands = new long[slots.length];
    for (int i = 0; i < slots.length; i++) {
      operands[i] = operand(slots[i], index);
    }
    return operands;
  }

  private long[] twins(int[] slots) {
    long[] twins = new long[slots.length];
    for (int i = 0; i < slots.length; i++) {
      twins[i] = shares[Slots.twin(slots[i])];
    }
    return twins;
  }

  private void store(int[] slots, long[] results) {
    for (int i = 0; i < slots.length; i++) {
      shares[slots[i]] = results[i];
    }
  }
}
