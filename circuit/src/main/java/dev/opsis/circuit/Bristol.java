package dev.opsis.circuit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a circuit in Bristol Fashion. It uses only AND, XOR and INV, which every engine reads. */
public final class Bristol implements BitGates {
  private enum Gate {
    AND,
    XOR,
    INV
  }

  private static final List<Gate> GATES = List.of(Gate.values());

  /** The Bristol number of the first bit of each input wire. */
  private final Map<Integer, Integer> firstBit = new HashMap<>();

  /** A kind and two operands for each gate. */
  private final Ints gates = new Ints();

  private int inputBits;

  private Bristol() {}

  /**
   * Writes the circuit from {@code inputs} to {@code outputs}. Each is a list of values, and a
   * value is its wires in order, with a word as 32 or 64 bits from the least significant. There
   * must be an input.
   */
  public static void write(
      Circuit circuit,
      List<int[]> inputs,
      List<int[]> outputs,
      WordLowering lowering,
      Appendable out)
      throws IOException {
    Bristol bristol = new Bristol();
    for (int wire : flatten(inputs)) {
      bristol.firstBit.put(wire, bristol.inputBits);
      bristol.inputBits += width(circuit, wire);
    }
    bristol.copyToEnd(BitBlaster.lower(circuit, flatten(outputs), lowering, bristol));
    int count = bristol.gates.size() / 3;
    out.append(count + " " + (bristol.inputBits + count) + "\n");
    out.append(widths(circuit, inputs)).append(widths(circuit, outputs)).append('\n');
    bristol.writeGates(out);
  }

  @Override
  public int input(int wire, int index) {
    return requireNonNull(firstBit.get(wire)) + index;
  }

  @Override
  public int constant(boolean value) {
    return value ? not(xor(0, 0)) : xor(0, 0);
  }

  @Override
  public int and(int a, int b) {
    return add(Gate.AND, a, b);
  }

  @Override
  public int xor(int a, int b) {
    return add(Gate.XOR, a, b);
  }

  @Override
  public int not(int a) {
    return add(Gate.INV, a, a);
  }

  /** The format wants the outputs on the last wires. */
  private void copyToEnd(int[][] outputs) {
    int zero = constant(false);
    for (int[] output : outputs) {
      for (int bit : output) {
        add(Gate.XOR, bit, zero);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this object.
  private int add(Gate gate, int a, int b) {
    gates.add(gate.ordinal());
    gates.add(a);
    gates.add(b);
    return inputBits + gates.size() / 3 - 1;
  }

  private void writeGates(Appendable out) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < gates.size(); at += 3) {
      Gate gate = GATES.get(gates.get(at));
      text.append(gate == Gate.INV ? "1 1 " : "2 1 ").append(gates.get(at + 1)).append(' ');
      if (gate != Gate.INV) {
        text.append(gates.get(at + 2)).append(' ');
      }
      text.append(inputBits + at / 3).append(' ').append(gate).append('\n');
      if (text.length() > 1 << 16) {
        out.append(text);
        text.setLength(0);
      }
    }
    out.append(text);
  }

  private static String widths(Circuit circuit, List<int[]> values) {
    StringBuilder line = new StringBuilder().append(values.size());
    for (int[] value : values) {
      line.append(' ').append(Arrays.stream(value).map(wire -> width(circuit, wire)).sum());
    }
    return line.append('\n').toString();
  }

  private static int width(Circuit circuit, int wire) {
    return circuit.width(wire).bits();
  }

  private static int[] flatten(List<int[]> values) {
    return values.stream().flatMapToInt(Arrays::stream).toArray();
  }
}
