package dev.opsis.circuit;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Hash-consed gates in primitive arrays, numbered so that operands come first.
 *
 * <p>Each gate records the first gate that used it. Most new gates have an operand that was never
 * used, and so need no search. No other can be older than the first use of any of its operands,
 * which cuts short the search in the {@link GateIndex}.
 */
@SuppressWarnings(
    "EnumOrdinal") // An operator is stored as a number, but never outside the process.
public class GateTable {
  private static final Op[] OPS = Op.values();
  static final int PAGE_BITS = 10;

  /** The gates in a {@link #page}, and the numbers for each. */
  public static final int PAGE = 1 << PAGE_BITS;

  public static final int STRIDE = 4;

  /** One more than the greatest {@link #kind}. */
  public static final int KINDS = 32;

  private static final int FIRST_WITH_OPERANDS = Op.AND.ordinal();
  private static final int MAX_GATES = 1 << 28;

  private static final long ODD = 0x9E3779B97F4A7C15L;

  private static final int OP_MASK = 15;
  private static final int LONG_FLAG = 16;
  private static final int DEPTH_SHIFT = 5;
  private static final int MAX_DEPTH = Integer.MAX_VALUE >> DEPTH_SHIFT;

  /**
   * In pages, so that growing copies nothing. For each gate: its operator, whether it is 64 bits
   * wide and its depth; then three operands.
   */
  private int[][] gates = {new int[PAGE * STRIDE]};

  /** For each gate, the first that used it, or 0. */
  private int[] firstUses = new int[PAGE];

  private final GateIndex index = new GateIndex(this);
  private int size = 1;
  private boolean hasLongs;

  /** The number of gates, with inputs and constants. Gate 0 is {@link Op#FALSE}. */
  public final int size() {
    return size;
  }

  /** The memory that the table takes. */
  public final long bytes() {
    return Integer.BYTES * ((long) STRIDE * size + firstUses.length) + index.bytes();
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
  public final int operand(int gate, int which) {
    return gates[gate >>> PAGE_BITS][placeInPage(gate) + 1 + which];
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
      for (int at = 0, end = Math.min(PAGE, size - page * PAGE) * STRIDE; at < end; at += STRIDE) {
        sum = Long.rotateLeft(sum + ((long) fields[at] << Integer.SIZE) + fields[at + 1], 23) * ODD;
        sum =
            Long.rotateLeft(sum + ((long) fields[at + 2] << Integer.SIZE) + fields[at + 3], 23)
                * ODD;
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

  /** The wire of a new input or constant. {@code isLong} is 0 or 1. */
  final int source(Op op, int low, int high, int isLong) {
    hasLongs |= isLong == 1;
    return append(isLong * LONG_FLAG | op.ordinal(), low, high, isLong);
  }

  /** The wire of the one constant with these halves; {@code isLong} is 0 or 1. */
  final int internConstant(int low, int high, int isLong) {
    return index.spill(Op.CONSTANT, low, high, isLong);
  }

  /** The wire of the one gate with this operator and these operands. */
  final int intern(Op op, int a, int b, int c) {
    int[] uses = firstUses;
    int firstA = uses[Wires.gate(a)];
    int firstB = uses[Wires.gate(b)];
    int firstC = uses[Wires.gate(c)];
    if (firstA != 0 && firstB != 0 && firstC != 0) {
      // The operand that came into use last is likely to have the fewest gates.
      int owner = Wires.gate(firstA > firstB ? a : b);
      return index.file(owner, Math.max(Math.max(firstA, firstB), firstC), op, a, b, c);
    }
    uses[Wires.gate(a)] = firstA == 0 ? size : firstA;
    uses[Wires.gate(b)] = firstB == 0 ? size : firstB;
    uses[Wires.gate(c)] = firstC == 0 ? size : firstC;
    return derived(op, a, b, c);
  }

  final boolean matches(int gate, Op op, int a, int b, int c) {
    int[] page = page(gate);
    int at = placeInPage(gate);
    return page[at + 3] == c
        && page[at + 1] == a
        && page[at + 2] == b
        && (page[at] & OP_MASK) == op.ordinal();
  }

  final boolean is(Op op, int wire) {
    return (head(Wires.gate(wire)) & OP_MASK) == op.ordinal();
  }

  /** The wire of a new gate with operands. */
  final int derived(Op op, int a, int b, int c) {
    int first = head(Wires.gate(a));
    // The depth is in the highest bits.
    int depth = Math.max(Math.max(first, head(Wires.gate(b))), head(Wires.gate(c))) >> DEPTH_SHIFT;
    int isLong = op.isWord() && op != Op.NARROW ? first & LONG_FLAG : 0;
    if (op == Op.WIDEN) {
      isLong = LONG_FLAG;
      hasLongs = true;
    }
    return append(
        Math.min(depth + op.rounds(), MAX_DEPTH) << DEPTH_SHIFT | isLong | op.ordinal(), a, b, c);
  }

  private int append(int head, int a, int b, int c) {
    int at = placeInPage(size);
    if (at == 0) {
      grow();
    }
    int[] page = page(size);
    page[at] = head;
    page[at + 1] = a;
    page[at + 2] = b;
    page[at + 3] = c;
    return Wires.of(size++);
  }

  private int head(int gate) {
    return gates[gate >>> PAGE_BITS][placeInPage(gate)];
  }

  private void grow() {
    if (size >= MAX_GATES) {
      throw new OutOfMemoryError("a circuit has at most " + MAX_GATES + " gates");
    }
    int page = size >>> PAGE_BITS;
    if (page == gates.length) {
      gates = Arrays.copyOf(gates, 2 * page);
      firstUses = Arrays.copyOf(firstUses, 2 * size);
    }
    gates[page] = new int[PAGE * STRIDE];
  }
}
