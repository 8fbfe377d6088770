package dev.opsis.circuit;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Lowers chosen wires of a circuit to single-bit gates, leaving out all that they do not need. */
public final class BitBlaster {
  private final Circuit words;
  private final WordLowering lowering;
  private final Circuit bits;

  /** For each gate of the word circuit, its wires in the bit circuit. */
  private final int[][] lowered;

  private final Map<Integer, InputBit> inputs = new HashMap<>();

  private record InputBit(int wire, int index) {}

  private BitBlaster(Circuit words, WordLowering lowering) {
    this.words = words;
    this.lowering = lowering;
    this.bits = lowering.circuit;
    this.lowered = new int[words.size()][];
  }

  /**
   * Sends the gates behind {@code wires} to {@code out}, with ripple adders, which are the
   * smallest.
   *
   * @return for each wire, the names of its one bit, or of its 32 or 64 from the least significant
   */
  public static int[][] lower(Circuit circuit, int[] wires, BitGates out) {
    return lower(circuit, wires, new WordLowering(new Circuit(), Adder.RIPPLE), out);
  }

  /** The same with these operators, whose own circuit must be a new one. */
  public static int[][] lower(Circuit circuit, int[] wires, WordLowering lowering, BitGates out) {
    BitBlaster blaster = new BitBlaster(circuit, lowering);
    boolean[] live = circuit.live(wires);
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate]) {
        blaster.lowered[gate] = blaster.lowerGate(gate);
      }
    }
    return blaster.emit(Arrays.stream(wires).mapToObj(blaster::bitsOf).toArray(int[][]::new), out);
  }

  private int[] lowerGate(int gate) {
    return switch (words.op(gate)) {
      case FALSE -> new int[] {Wires.FALSE};
      case CONSTANT -> WordLowering.constant(words.valueOf(Wires.of(gate)), bitCount(gate));
      case INPUT_BIT, INPUT_WORD -> input(gate, bitCount(gate));
      case WIDEN, NARROW -> WordLowering.resize(operand(gate, 0), bitCount(gate));
      case AND -> new int[] {bits.and(operand(gate, 0)[0], operand(gate, 1)[0])};
      case XOR -> new int[] {bits.xor(operand(gate, 0)[0], operand(gate, 1)[0])};
      case MUX_BIT, MUX_WORD ->
          lowering.mux(operand(gate, 2)[0], operand(gate, 0), operand(gate, 1));
      case ADD -> lowering.add(operand(gate, 0), operand(gate, 1));
      case SUB -> lowering.subtract(operand(gate, 0), operand(gate, 1));
      case MUL -> lowering.multiply(operand(gate, 0), operand(gate, 1));
      case DIV ->
          words.isConstant(words.operand(gate, 1))
              ? lowering.divide(operand(gate, 0), words.valueOf(words.operand(gate, 1)))
              : lowering.divide(operand(gate, 0), operand(gate, 1));
      case LE -> new int[] {lowering.lessOrEqual(operand(gate, 0), operand(gate, 1))};
      case EQ -> new int[] {lowering.equal(operand(gate, 0), operand(gate, 1))};
    };
  }

  private int bitCount(int gate) {
    return words.width(Wires.of(gate)).bits();
  }

  private int[] input(int gate, int width) {
    int[] wires = new int[width];
    for (int i = 0; i < width; i++) {
      wires[i] = bits.inputBit();
      inputs.put(wires[i], new InputBit(Wires.of(gate), i));
    }
    return wires;
  }

  private int[] operand(int gate, int index) {
    return bitsOf(words.operand(gate, index));
  }

  private int[] bitsOf(int wire) {
    int[] positive = lowered[Wires.gate(wire)];
    return Wires.negation(wire) == 0 ? positive : new int[] {Wires.not(positive[0])};
  }

  private int[][] emit(int[][] roots, BitGates out) {
    boolean[] live = bits.live(Arrays.stream(roots).flatMapToInt(Arrays::stream).toArray());
    Names names = new Names(out, bits.size());
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate]) {
        names.define(Wires.of(gate), emitGate(gate, names, out));
      }
    }
    return Arrays.stream(roots)
        .map(root -> Arrays.stream(root).map(names::of).toArray())
        .toArray(int[][]::new);
  }

  private int emitGate(int gate, Names names, BitGates out) {
    Op op = bits.op(gate);
    if (op == Op.FALSE) {
      return out.constant(false);
    } else if (op == Op.INPUT_BIT) {
      InputBit bit = requireNonNull(inputs.get(Wires.of(gate)));
      return out.input(bit.wire(), bit.index());
    }
    checkState(op == Op.AND || op == Op.XOR, "%s is not a gate on bits", op);
    int a = names.of(bits.operand(gate, 0));
    int b = names.of(bits.operand(gate, 1));
    return op == Op.AND ? out.and(a, b) : out.xor(a, b);
  }

  /** The receiver's name for each wire. A NOT gate is sent when it is first needed. */
  private static final class Names {
    private final BitGates out;
    private final int[] names;
    private final BitSet defined = new BitSet();

    Names(BitGates out, int gates) {
      this.out = out;
      this.names = new int[Wires.of(gates)];
    }

    void define(int wire, int name) {
      names[wire] = name;
      defined.set(wire);
    }

    int of(int wire) {
      if (!defined.get(wire)) {
        define(wire, out.not(names[Wires.not(wire)]));
      }
      return names[wire];
    }
  }
}
