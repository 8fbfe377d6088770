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
  private static final int PAGE_BITS = 10;

  /** The gates in a {@link #page}, and the numbers for each. */
  public static final int PAGE = 1 << PAGE_BITS;

  public static final int STRIDE = 4;

  /** One more than the greatest {@link #kind}. */
  public static final int KINDS = 32;

  private static final int FIRST_WITH_OPERANDS = Op.AND.ordinal();
  private static final int FILED_PER_OPERAND = 4;
  private static final int FULL = -1;
  private static final int MAX_GATES = 1 << 28;

  private static final int OP_MASK = 15;
  private static final int LONG_FLAG = 16;
  private static final int DEPTH_SHIFT = 5;
  private static final int MAX_DEPTH = Integer.MAX_VALUE >> DEPTH_SHIFT;

  /**
   * In pages, so that growing copies nothing. For each gate: its operator, whether it is 64 bits
   * wide and its depth; then three operands.
   */
  private int[][] gates = {new int[PAGE * STRIDE]};

  /** For each gate: the last gate filed under it, and the one filed before it. 0 means none. */
  private int[][] links = {new int[PAGE * 2]};

  private int[] spilled = new int[64];
  private int spills;
  private int size = 1;
  private boolean hasLongs;

  /** The number of gates, with inputs and constants. Gate 0 is {@link Op#FALSE}. */
  public final int size() {
    return size;
  }

  /** The memory that the table takes. */
  public final long bytes() {
    return Integer.BYTES * ((STRIDE + 2L) * size + spilled.length);
  }

  public final Op op(int gate) {
    return OPS[head(gate) & OP_MASK];
  }

  /** Roughly how many rounds a wire is from the inputs. */
  public final int depth(int wire) {
    return head(Wires.gate(wire)) >> DEPTH_SHIFT;
  }

  public final Width width(int wire) {
    return isLong(wire) ? Width.LONG : op(Wires.gate(wire)).isWord() ? Width.INT : Width.BIT;
  }

  public final boolean isLong(int wire) {
    return (head(Wires.gate(wire)) & LONG_FLAG) != 0;
  }

  /** Whether any wire is 64 bits wide. */
  public final boolean hasLongs() {
    return hasLongs;
  }

  /** Operand 0, 1 or 2 of a gate. Those of a constant are its low half and its high half. */
  public final int operand(int gate, int index) {
    return gates[gate >>> PAGE_BITS][placeInPage(gate) + 1 + index];
  }

  /**
   * The page that has this gate, for a pass over all gates, which must not change it. Each gate has
   * a head and then its three operands.
   */
  public final int[] page(int gate) {
    return gates[gate >>> PAGE_BITS];
  }

  /** Where in its page the head of a gate is. */
  public static int placeInPage(int gate) {
    return (gate & (PAGE - 1)) * STRIDE;
  }

  /** The operator in a head and whether its result is 64 bits wide, as one small number. */
  public static int kind(int head) {
    return head & (KINDS - 1);
  }

  public static Op opOf(int kind) {
    return OPS[kind & OP_MASK];
  }

  public static boolean isLongKind(int kind) {
    return (kind & LONG_FLAG) != 0;
  }

  public static boolean hasOperands(int kind) {
    return (kind & OP_MASK) >= FIRST_WITH_OPERANDS;
  }

  /** A checksum of every gate. It finds mistakes, and is no defence against an attacker. */
  public final long fingerprint() {
    long sum = 0;
    for (int page = 0; page * PAGE < size; page++) {
      int[] fields = gates[page];
      for (int at = 0, end = Math.min(PAGE, size - page * PAGE) * STRIDE; at < end; at++) {
        sum = Long.rotateLeft(sum + fields[at], 23) * 0x9E3779B97F4A7C15L;
      }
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
      int[] page = gates[gate >>> PAGE_BITS];
      int at = placeInPage(gate);
      if (live[gate] && hasOperands(page[at]) && !given.test(gate)) {
        for (int i = opOf(page[at]).operands(); i > 0; i--) {
          live[Wires.gate(page[at + i])] = true;
        }
      }
    }
    return live;
  }

  /** The wire of a gate that is equal to no other. With no operands, {@code c} is 1 for a long. */
  final int fresh(Op op, int a, int b, int c) {
    int depth = 0;
    boolean isLong = c == 1;
    if (op.operands() > 0) {
      int first = head(Wires.gate(a));
      // The depth is in the highest bits.
      depth = Math.max(Math.max(first, head(Wires.gate(b))), head(Wires.gate(c))) >> DEPTH_SHIFT;
      isLong = op == Op.WIDEN || ((first & LONG_FLAG) != 0 && op.isWord() && op != Op.NARROW);
    }
    hasLongs |= isLong;
    int at = placeInPage(size);
    if (at == 0) {
      grow();
    }
    int[] page = gates[size >>> PAGE_BITS];
    page[at] =
        Math.min(depth + op.rounds(), MAX_DEPTH) << DEPTH_SHIFT
            | (isLong ? LONG_FLAG : 0)
            | op.ordinal();
    page[at + 1] = a;
    page[at + 2] = b;
    page[at + 3] = c;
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
    int[] page = links[operand >>> PAGE_BITS];
    int at = 2 * (operand & (PAGE - 1));
    int filed = 0;
    for (int gate = page[at]; gate != 0; filed++) {
      if (matches(gate, op, a, b, c)) {
        return Wires.of(gate);
      }
      gate = links[gate >>> PAGE_BITS][2 * (gate & (PAGE - 1)) + 1];
    }
    if (filed == FILED_PER_OPERAND) {
      return FULL;
    }
    int gate = Wires.gate(fresh(op, a, b, c));
    links[gate >>> PAGE_BITS][2 * (gate & (PAGE - 1)) + 1] = page[at];
    page[at] = gate;
    return Wires.of(gate);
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
    int[] page = gates[gate >>> PAGE_BITS];
    int at = placeInPage(gate);
    return page[at + 3] == c
        && page[at + 1] == a
        && page[at + 2] == b
        && (page[at] & OP_MASK) == op.ordinal();
  }

  private int head(int gate) {
    return gates[gate >>> PAGE_BITS][placeInPage(gate)];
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
    int page = size >>> PAGE_BITS;
    if (page == gates.length) {
      gates = Arrays.copyOf(gates, 2 * page);
      links = Arrays.copyOf(links, 2 * page);
    }
    gates[page] = new int[PAGE * STRIDE];
    links[page] = new int[PAGE * 2];
  }

  private static int hash(int op, int a, int b, int c) {
    int mixed = ((a * 0x9E3779B1 + b) * 0x85EBCA6B + c) * 0xC2B2AE35 + op;
    return mixed ^ (mixed >>> 15);
  }
}
