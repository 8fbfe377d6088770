package dev.opsis.circuit;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Hash-consed gates in primitive arrays, numbered so that operands come first.
 *
 * <p>A gate is filed under its newest data operand. That operand was usually made a moment ago, so
 * the search stays in the cache, where a table of millions of gates would miss on every probe. Only
 * a gate whose data operands are both much used spills into a hash table.
 */
@SuppressWarnings(
    "EnumOrdinal") // An operator is stored as a number, but never outside the process.
public class GateTable {
  private static final Op[] OPS = Op.values();
  private static final int STRIDE = 4;
  private static final int FILED_PER_OPERAND = 4;
  private static final int FULL = -1;
  private static final int MAX_GATES = 1 << 28;

  private static final int OP_MASK = 15;
  private static final int LONG_FLAG = 16;
  private static final int DEPTH_SHIFT = 5;
  private static final int MAX_DEPTH = Integer.MAX_VALUE >> DEPTH_SHIFT;

  /** For each gate: its operator, whether it is 64 bits wide and its depth; then three operands. */
  private int[] gates = new int[64 * STRIDE];

  /** For each gate: the last gate filed under it, and the one filed before it. 0 means none. */
  private int[] links = new int[64 * 2];

  private int[] spilled = new int[64];
  private int spills;
  private int size = 1;
  private boolean hasLongs;

  /** The number of gates, with inputs and constants. Gate 0 is {@link Op#FALSE}. */
  public final int size() {
    return size;
  }

  public final Op op(int gate) {
    return OPS[gates[gate * STRIDE] & OP_MASK];
  }

  /** Roughly how many rounds a wire is from the inputs. */
  public final int depth(int wire) {
    return gates[Wires.gate(wire) * STRIDE] >> DEPTH_SHIFT;
  }

  public final Width width(int wire) {
    return isLong(wire) ? Width.LONG : op(Wires.gate(wire)).isWord() ? Width.INT : Width.BIT;
  }

  public final boolean isLong(int wire) {
    return (gates[Wires.gate(wire) * STRIDE] & LONG_FLAG) != 0;
  }

  /** Whether any wire is 64 bits wide. */
  public final boolean hasLongs() {
    return hasLongs;
  }

  /** Operand 0, 1 or 2 of a gate. Those of a constant are its low half and its high half. */
  public final int operand(int gate, int index) {
    return gates[gate * STRIDE + 1 + index];
  }

  /** A checksum of every gate. It finds mistakes, and is no defence against an attacker. */
  public final long fingerprint() {
    long sum = 0;
    for (int at = 0; at < size * STRIDE; at++) {
      sum = Long.rotateLeft(sum + gates[at], 23) * 0x9E3779B97F4A7C15L;
    }
    return sum;
  }

  /** Which gates the wires depend on. */
  public final boolean[] live(int[] wires) {
    return live(wires, gate -> false);
  }

  /** Which gates the wires depend on, without looking behind those that are {@code given}. */
  public final boolean[] live(int[] wires, IntPredicate given) {
    boolean[] live = new boolean[size];
    for (int wire : wires) {
      live[Wires.gate(wire)] = true;
    }
    for (int gate = size - 1; gate > 0; gate--) {
      if (live[gate] && !given.test(gate)) {
        for (int i = op(gate).operands() - 1; i >= 0; i--) {
          live[Wires.gate(operand(gate, i))] = true;
        }
      }
    }
    return live;
  }

  /** The wire of a gate that is equal to no other. With no operands, {@code c} is 1 for a long. */
  final int fresh(Op op, int a, int b, int c) {
    if (size * STRIDE == gates.length) {
      grow();
    }
    int at = size * STRIDE;
    int depth = op.operands() == 0 ? 0 : Math.max(Math.max(depth(a), depth(b)), depth(c));
    boolean isLong =
        op.operands() == 0
            ? c == 1
            : op == Op.WIDEN || (op.isWord() && op != Op.NARROW && isLong(a));
    hasLongs |= isLong;
    gates[at] =
        Math.min(depth + op.rounds(), MAX_DEPTH) << DEPTH_SHIFT
            | (isLong ? LONG_FLAG : 0)
            | op.ordinal();
    gates[at + 1] = a;
    gates[at + 2] = b;
    gates[at + 3] = c;
    return Wires.of(size++);
  }

  /** The wire of the one gate with this operator and these operands. */
  final int intern(Op op, int a, int b, int c) {
    if (op == Op.CONSTANT) {
      return spill(op, a, b, c);
    }
    int wire = file(Wires.gate(Math.max(a, b)), op, a, b, c);
    if (wire == FULL && op.operands() > 1) {
      wire = file(Wires.gate(Math.min(a, b)), op, a, b, c);
    }
    return wire == FULL ? spill(op, a, b, c) : wire;
  }

  /** Finds or adds the gate under one of its operands, unless too many are there already. */
  private int file(int operand, Op op, int a, int b, int c) {
    int filed = 0;
    for (int gate = links[2 * operand]; gate != 0; gate = links[2 * gate + 1], filed++) {
      if (matches(gate, op, a, b, c)) {
        return Wires.of(gate);
      }
    }
    if (filed == FILED_PER_OPERAND) {
      return FULL;
    }
    int wire = fresh(op, a, b, c);
    links[2 * Wires.gate(wire) + 1] = links[2 * operand];
    links[2 * operand] = Wires.gate(wire);
    return wire;
  }

  private int spill(Op op, int a, int b, int c) {
    int mask = spilled.length - 1;
    int at = hash(op.ordinal(), a, b, c) & mask;
    for (; spilled[at] != 0; at = (at + 1) & mask) {
      if (matches(spilled[at], op, a, b, c)) {
        return Wires.of(spilled[at]);
      }
    }
    int wire = fresh(op, a, b, c);
    spilled[at] = Wires.gate(wire);
    if (++spills * 2 > spilled.length) {
      rehash();
    }
    return wire;
  }

  private boolean matches(int gate, Op op, int a, int b, int c) {
    int at = gate * STRIDE;
    return gates[at + 1] == a
        && gates[at + 2] == b
        && gates[at + 3] == c
        && (gates[at] & OP_MASK) == op.ordinal();
  }

  private void rehash() {
    int[] old = spilled;
    spilled = new int[old.length * 4];
    int mask = spilled.length - 1;
    for (int gate : old) {
      if (gate != 0) {
        int at = hash(op(gate).ordinal(), operand(gate, 0), operand(gate, 1), operand(gate, 2));
        while (spilled[at & mask] != 0) {
          at++;
        }
        spilled[at & mask] = gate;
      }
    }
  }

  private void grow() {
    if (size >= MAX_GATES) {
      throw new OutOfMemoryError("a circuit has at most " + MAX_GATES + " gates");
    }
    gates = Arrays.copyOf(gates, gates.length * 2);
    links = Arrays.copyOf(links, links.length * 2);
  }

  private static int hash(int op, int a, int b, int c) {
    int mixed = ((a * 0x9E3779B1 + b) * 0x85EBCA6B + c) * 0xC2B2AE35 + op;
    return mixed ^ (mixed >>> 15);
  }
}
