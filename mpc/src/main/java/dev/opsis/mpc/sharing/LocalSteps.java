package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.GateTable;
import dev.opsis.circuit.Op;
import dev.opsis.mpc.protocol.LongShares;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Shares;

/**
 * The steps that need no message. The third operand of one is the {@link GateTable#kind kind} of
 * its gate. The second operand of a constant, or of a product, is the wire of the constant.
 */
final class LocalSteps {
  private final Circuit circuit;
  private final Protocol protocol;
  private final Plan plan;
  private final ShareStore store;

  LocalSteps(Circuit circuit, Protocol protocol, Plan plan, ShareStore store) {
    this.circuit = circuit;
    this.protocol = protocol;
    this.plan = plan;
    this.store = store;
  }

  /** How many operands of a step of this kind, from the first, may be references. */
  static int references(int kind) {
    Op op = GateTable.opOf(kind);
    return op == Op.MUL ? 1 : op.operands();
  }

  void run(StepBatch batch) {
    for (int step = batch.first(); step < batch.first() + batch.size(); step++) {
      int a = plan.operand(step, 0);
      int b = plan.operand(step, 1);
      int kind = plan.operand(step, 2);
      if (!GateTable.isLongKind(kind)) {
        store.set(plan.firstShare() + step, narrow(GateTable.opOf(kind), a, b));
      } else {
        wide(plan.firstShare() + step, GateTable.opOf(kind), a, b);
      }
    }
  }

  private long narrow(Op op, int a, int b) {
    return switch (op) {
      case CONSTANT -> protocol.constant((int) circuit.valueOf(b));
      case XOR -> store.get(a) ^ store.get(b);
      case ADD -> Shares.add(store.get(a), store.get(b));
      case SUB -> Shares.subtract(store.get(a), store.get(b));
      case MUL -> Shares.scale(store.get(a), (int) circuit.valueOf(b));
      case NARROW -> store.get(a);
      default -> throw new IllegalArgumentException(op + " needs a message");
    };
  }

  private void wide(int share, Op op, int a, int b) {
    switch (op) {
      case CONSTANT -> {
        long value = circuit.valueOf(b);
        store.set(
            share, protocol.constant(Shares.low(value)), protocol.constant(Shares.high(value)));
      }
      case ADD -> set(share, low(a) + low(b), high(a) + high(b));
      case SUB -> set(share, low(a) - low(b), high(a) - high(b));
      case MUL -> set(share, low(a) * circuit.valueOf(b), high(a) * circuit.valueOf(b));
      // Extending each Boolean share by its own sign extends their XOR.
      case WIDEN -> set(share, Shares.low(store.get(a)), Shares.high(store.get(a)));
      default -> throw new IllegalArgumentException(op + " needs a message");
    }
  }

  private long low(int reference) {
    return LongShares.low(store.get(reference), store.getHigh(reference));
  }

  private long high(int reference) {
    return LongShares.high(store.get(reference), store.getHigh(reference));
  }

  private void set(int share, long lowLane, long highLane) {
    store.set(share, LongShares.low(lowLane, highLane), LongShares.high(lowLane, highLane));
  }
}
