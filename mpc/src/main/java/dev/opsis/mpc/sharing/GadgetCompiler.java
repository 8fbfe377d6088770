package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import dev.opsis.circuit.WordLowering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lays a lowered operator out in layers, and reuses a register once its bit is dead. */
final class GadgetCompiler {
  private final Circuit circuit;
  private final int[] registerOf;
  private final int[] usesLeft;
  private final Deque<Integer> free = new ArrayDeque<>();
  private final int inputs;
  private int registers;

  private GadgetCompiler(Circuit circuit, int inputs) {
    this.inputs = inputs;
    registers = 1 + inputs;
    this.circuit = circuit;
    registerOf = IntStream.range(0, circuit.size()).toArray();
    usesLeft = new int[circuit.size()];
  }

  static Gadget compile(Gadget.Spec spec, Lowerings lowerings) {
    Circuit circuit = new Circuit();
    int[] a = IntStream.generate(circuit::inputBit).limit(spec.width().bits()).toArray();
    int[] b = IntStream.generate(circuit::inputBit).limit(spec.width().bits()).toArray();
    WordLowering lowering = lowerings.into(circuit, spec.adder());
    int[] outputs =
        switch (spec.op()) {
          case ADD -> lowering.add(a, b);
          case LE -> new int[] {lowering.lessOrEqual(a, b)};
          case EQ -> new int[] {lowering.equal(a, b)};
          case DIV ->
              spec.divisor() == 0 ? lowering.divide(a, b) : lowering.divide(a, spec.divisor());
          default -> throw new IllegalArgumentException("no gadget for " + spec);
        };
    return new GadgetCompiler(circuit, a.length + b.length).layOut(spec, outputs);
  }

  private Gadget layOut(Gadget.Spec spec, int[] outputs) {
    usesLeft[0]++;
    for (int output : outputs) {
      usesLeft[Wires.gate(output)]++;
    }
    List<Gadget.Layer> layers = new ArrayList<>();
    for (Ints gates : byDepth(outputs)) {
      layers.add(layer(gates.toArray()));
    }
    return new Gadget(spec, layers, Arrays.stream(outputs).map(this::operand).toArray(), registers);
  }

  /** The live gates at each AND depth. It also counts their uses. */
  private List<Ints> byDepth(int[] outputs) {
    boolean[] live = circuit.live(outputs);
    int[] depth = new int[live.length];
    List<Ints> layers = new ArrayList<>(List.of(new Ints(), new Ints()));
    for (int gate = 1 + inputs; gate < live.length; gate++) {
      if (live[gate]) {
        int a = Wires.gate(circuit.operand(gate, 0));
        int b = Wires.gate(circuit.operand(gate, 1));
        usesLeft[a]++;
        usesLeft[b]++;
        depth[gate] = Math.max(depth[a], depth[b]) + (circuit.op(gate) == Op.AND ? 1 : 0);
        if (depth[gate] == layers.size()) {
          layers.add(new Ints());
        }
        layers.get(depth[gate]).add(gate);
      }
    }
    return layers;
  }

  private Gadget.Layer layer(int[] gates) {
    Ints ands = new Ints();
    Ints seconds = new Ints();
    // By each of their operands, the ANDs that have no partner yet.
    Map<Integer, Integer> single = new HashMap<>();
    BitSet paired = new BitSet();
    for (int gate : gates) {
      for (int i = 0; i < 2 && circuit.op(gate) == Op.AND && !paired.get(gate); i++) {
        int shared = circuit.operand(gate, i);
        Integer partner = single.put(shared, gate);
        if (partner != null && !paired.get(partner)) {
          paired.set(partner);
          paired.set(gate);
          allocate(partner, shared, ands);
          allocate(gate, shared, seconds);
        }
      }
    }
    Ints xors = new Ints();
    for (Op op : List.of(Op.AND, Op.XOR)) {
      for (int gate : gates) {
        if (circuit.op(gate) == op && !paired.get(gate)) {
          allocate(gate, circuit.operand(gate, 1), op == Op.AND ? ands : xors);
        }
      }
    }
    return new Gadget.Layer(ands.toArray(), seconds.toArray(), xors.toArray());
  }

  /** Writes a gate, with {@code b} as its second operand, and gives it a register. */
  private void allocate(int gate, int b, Ints code) {
    code.add(use(circuit.operand(gate, circuit.operand(gate, 1) == b ? 0 : 1)));
    code.add(use(b));
    registerOf[gate] = free.isEmpty() ? registers++ : free.pop();
    code.add(registerOf[gate]);
  }

  private int use(int wire) {
    if (--usesLeft[Wires.gate(wire)] == 0) {
      free.push(registerOf[Wires.gate(wire)]);
    }
    return operand(wire);
  }

  private int operand(int wire) {
    return Wires.of(registerOf[Wires.gate(wire)]) | Wires.negation(wire);
  }
}
