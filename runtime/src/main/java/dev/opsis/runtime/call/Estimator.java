package dev.opsis.runtime.call;

import com.google.common.base.Suppliers;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.mpc.CircuitBackends;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Estimate;
import dev.opsis.staging.eval.CallWatcher;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Builds the circuit of a call as a run would, and asks each back end what it would cost. */
final class Estimator {
  /** In this order, since rebalancing adds gates that a garbled run never holds. */
  private static final List<Backend> BACKENDS = List.of(Backend.YAO, Backend.GMW, Backend.REP3);

  private final Pipeline pipeline;
  private final Staging staging;
  private final Circuit circuit;
  private final Map<GateKind, Long> ands = new HashMap<>();

  /**
   * An operator at a width, with a bit for each operand that is a constant. A square is cheaper
   * than another product.
   */
  private record GateKind(Op op, Width width, int constants, boolean squares) {}

  Estimator(Pipeline pipeline, Staging staging) {
    this.pipeline = pipeline;
    this.staging = staging;
    this.circuit = staging.circuit;
  }

  Estimate estimate(String function, RunWatch watch) {
    CallProfile profile = new CallProfile(circuit, function);

    staging.stager.watch(new Both(profile, watch));
    return watch.blaming(
        () -> {
          int[] result = ResultWires.of(staging.call());
          int[] wires = WrapGuard.of(circuit, function).computed(result);
          boolean[] live = circuit.live(wires);
          List<Estimate.Share> shares = profile.shares(gate -> live[gate] ? ands(gate) : 0);
          Supplier<int[]> shallower =
              Suppliers.memoize(() -> pipeline.rebalance(circuit, wires, this::isInput));
          Map<Backend, Estimate.Need> needs = new EnumMap<>(Backend.class);
          for (Backend backend : BACKENDS) {
            Cost cost = cost(backend, circuit, wires, shallower);
            needs.put(
                backend,
                new Estimate.Need(cost.gates(), cost.rounds(), cost.bytes(), cost.memory()));
          }
          return new Estimate(needs, shares);
        });
  }

  private boolean isInput(int gate) {
    Op op = circuit.op(gate);
    return op == Op.INPUT_BIT || op == Op.INPUT_WORD || op == Op.FALSE;
  }

  /** The AND gates of one operation, taken from the first of its kind. */
  private long ands(int gate) {
    Op op = circuit.op(gate);
    if (op.operands() == 0) {
      return 0;
    }
    int constants = 0;
    for (int i = 0; i < op.operands(); i++) {
      constants |= circuit.isConstant(circuit.operand(gate, i)) ? 1 << i : 0;
    }
    GateKind kind =
        new GateKind(op, circuit.width(circuit.operand(gate, 0)), constants, squares(gate));
    return ands.computeIfAbsent(kind, unused -> alone(gate));
  }

  private boolean squares(int gate) {
    return circuit.op(gate) == Op.MUL && circuit.operand(gate, 0) == circuit.operand(gate, 1);
  }

  private long alone(int gate) {
    Circuit alone = new Circuit();
    int[] operands = new int[3];
    for (int i = 0; i < circuit.op(gate).operands(); i++) {
      int wire = circuit.operand(gate, i);
      operands[i] =
          circuit.isConstant(wire)
              ? alone.constant(circuit.width(wire), circuit.valueOf(wire))
              : alone.input(circuit.width(wire));
    }
    int[] wires = {
      alone.apply(circuit.op(gate), operands[0], operands[squares(gate) ? 0 : 1], operands[2])
    };
    return cost(Backend.YAO, alone, wires, () -> wires).gates();
  }

  private Cost cost(Backend backend, Circuit of, int[] wires, Supplier<int[]> shallower) {
    return CircuitBackends.named(backend.toString())
        .estimate(of, wires, shallower, pipeline.lowerings());
  }

  private record Both(CallWatcher first, CallWatcher second) implements CallWatcher {
    @Override
    public void enter(String function) {
      first.enter(function);
      second.enter(function);
    }

    @Override
    public void leave() {
      first.leave();
      second.leave();
    }
  }
}
