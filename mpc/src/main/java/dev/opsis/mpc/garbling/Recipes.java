package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Adder;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.circuit.WordLowering;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The recipe with the fewest ANDs for each gate of one circuit. Adders ripple, and high bits that
 * are known to be 0 are left out.
 */
final class Recipes {
  private static final Map<Integer, Recipe> STANDARD = new ConcurrentHashMap<>();

  private final Circuit circuit;
  private final Lowerings lowerings;
  private final Bounds bounds;
  private final Map<Integer, Recipe> general;

  /** Products and quotients with a constant. There is no bound on those, so they are not shared. */
  private final Map<Integer, Map<Long, Recipe>> withConstant = new HashMap<>();

  Recipes(Circuit circuit, Lowerings lowerings) {
    this.circuit = circuit;
    this.lowerings = lowerings;
    bounds = new Bounds(circuit);
    general = lowerings.equals(Lowerings.STANDARD) ? STANDARD : new HashMap<>();
  }

  /** The recipe of a gate with operands. Each of those must have been asked for before it. */
  @SuppressWarnings("EnumOrdinal") // The key never leaves the process.
  Recipe of(int gate) {
    bounds.record(gate);
    Op op = circuit.op(gate);
    int a = circuit.operand(gate, 0);
    int b = circuit.operand(gate, 1);
    int shape = op.ordinal() << 2 | circuit.width(a).ordinal();
    int key = ((shape << 7 | bounds.bits(a)) << 7 | bounds.bits(b)) << 1 | (isSquare(gate) ? 1 : 0);
    if (hasConstant(gate)) {
      return withConstant
          .computeIfAbsent(key, unused -> new HashMap<>())
          .computeIfAbsent(circuit.valueOf(b), unused -> compile(gate));
    }
    Recipe known = general.get(key);
    return known != null ? known : general.computeIfAbsent(key, unused -> compile(gate));
  }

  private boolean isSquare(int gate) {
    return circuit.op(gate) == Op.MUL && circuit.operand(gate, 0) == circuit.operand(gate, 1);
  }

  private boolean hasConstant(int gate) {
    Op op = circuit.op(gate);
    return (op == Op.MUL || op == Op.DIV) && circuit.isConstant(circuit.operand(gate, 1));
  }

  private Recipe compile(int gate) {
    Op op = circuit.op(gate);
    int right = circuit.operand(gate, 1);
    int width = circuit.width(circuit.operand(gate, 0)).bits();
    int[] reads = {
      bounds.bits(circuit.operand(gate, 0)),
      isSquare(gate) || hasConstant(gate) ? 0 : bounds.bits(right),
      op.operands() == 3 ? 1 : 0
    };
    Circuit bits = new Circuit();
    int[] a = word(bits, reads[0], width);
    int[] b =
        hasConstant(gate)
            ? WordLowering.constant(circuit.valueOf(right), width)
            : isSquare(gate) ? a : word(bits, reads[1], width);
    int selector = word(bits, reads[2], 1)[0];
    WordLowering lowering = lowerings.into(bits, Adder.RIPPLE);
    int[] results =
        switch (op) {
          case AND -> new int[] {bits.and(a[0], b[0])};
          case XOR -> new int[] {bits.xor(a[0], b[0])};
          case MUX_BIT, MUX_WORD -> lowering.mux(selector, a, b);
          case ADD -> lowering.add(a, b);
          case SUB -> lowering.subtract(a, b);
          case MUL -> lowering.multiply(a, b);
          case DIV ->
              hasConstant(gate)
                  ? lowering.divide(a, circuit.valueOf(right))
                  : lowering.divide(a, b);
          case LE -> new int[] {lowering.lessOrEqual(a, b)};
          case EQ -> new int[] {lowering.equal(a, b)};
          case WIDEN -> WordLowering.resize(a, Width.LONG.bits());
          case NARROW -> WordLowering.resize(a, Width.INT.bits());
          case FALSE, CONSTANT, INPUT_BIT, INPUT_WORD ->
              throw new IllegalArgumentException(op + " has no operands");
        };
    return new Recipe(bits, reads, results);
  }

  private static int[] word(Circuit bits, int unknown, int width) {
    int[] word = new int[width];
    for (int i = 0; i < width; i++) {
      word[i] = i < unknown ? bits.inputBit() : Wires.FALSE;
    }
    return word;
  }
}
