package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What holds on one path through some multiplexers: the values of bits, and the order of words. An
 * order is a set of {@link #LESS}, {@link #EQUAL} and {@link #GREATER}.
 */
final class PathFacts {
  static final int LESS = 1;
  static final int EQUAL = 2;
  static final int GREATER = 4;
  static final int ANY = LESS | EQUAL | GREATER;

  /** In place of the second word, this marks a bit that is true. */
  private static final int BIT = -1;

  private static final int DEEPEST_TEST = 4;

  /** Says whether one word is at most another on every input. It may miss some that are. */
  interface Order {
    boolean isAtMost(int a, int b);
  }

  private final Circuit circuit;
  private final Order facts;
  private final IntPredicate isOpen;

  /** Two words and their order, for each assumption. */
  private int[] entries = new int[12];

  private int size;

  /** Assumptions that look inside the tests for which {@code isOpen} holds. */
  PathFacts(Circuit circuit, Order facts, IntPredicate isOpen) {
    this.circuit = circuit;
    this.facts = facts;
    this.isOpen = isOpen;
  }

  void assume(int bit) {
    int gate = Wires.gate(bit);
    Op op = circuit.op(gate);
    if (op == Op.LE || op == Op.EQ) {
      int order = Wires.negation(bit) == 0 ? whenTrue(op) : ANY & ~whenTrue(op);
      int a = circuit.operand(gate, 0);
      int b = circuit.operand(gate, 1);
      // Each assumption is used by itself, so a ≠ b after a ≤ b is kept as a < b.
      assume(a, b, order & order(a, b));
    } else {
      assume(bit, BIT, ANY);
    }
  }

  void assume(int a, int b, int order) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = a;
    entries[size++] = b;
    entries[size++] = order;
  }

  /** Takes back the last assumption. */
  void retract() {
    size -= 3;
  }

  /** {@link Wires#TRUE} or {@link Wires#FALSE}; or else an undecided test that the bit needs. */
  int decide(int bit) {
    return decide(bit, DEEPEST_TEST);
  }

  /** The orders in which {@code a} can stand to {@code b}. */
  int order(int a, int b) {
    if (a == b) {
      return EQUAL;
    }
    int order = ANY;
    for (int at = 0; at < size; at += 3) {
      if (entries[at + 1] != BIT) {
        order &= through(a, b, entries[at], entries[at + 1], entries[at + 2]);
        order &= through(a, b, entries[at + 1], entries[at], reverse(entries[at + 2]));
      }
    }
    return order;
  }

  /** What the order of p to q says of a and b, when they have one word in common. */
  private int through(int a, int b, int p, int q, int known) {
    if (a == p && b == q) {
      return known;
    } else if (a != p && b != q) {
      return ANY;
    }
    // If a is p then a ≤ q ≤ b carries the order over, and if b is q then a ≤ p ≤ b does.
    int low = a == p ? q : a;
    int high = a == p ? b : p;
    if ((known & GREATER) == 0 && facts.isAtMost(low, high)) {
      return known | LESS;
    }
    return (known & LESS) == 0 && facts.isAtMost(high, low) ? known | GREATER : ANY;
  }

  private int decide(int bit, int depth) {
    if (bit <= Wires.TRUE) {
      return bit;
    }
    for (int at = 0; at < size; at += 3) {
      if (entries[at + 1] == BIT && Wires.gate(entries[at]) == Wires.gate(bit)) {
        return Wires.bit(entries[at] == bit);
      }
    }
    int gate = Wires.gate(bit);
    Op op = circuit.op(gate);
    int value = Wires.positive(bit);
    if (op == Op.LE || op == Op.EQ) {
      int order = order(circuit.operand(gate, 0), circuit.operand(gate, 1));
      boolean holds = (order & ~whenTrue(op)) == 0;
      value = holds || (order & whenTrue(op)) == 0 ? Wires.bit(holds) : value;
    } else if (op.operands() > 0 && depth > 0 && isOpen.test(gate)) {
      value = combine(gate, depth - 1);
    }
    return value <= Wires.TRUE ? value ^ Wires.negation(bit) : value;
  }

  private int combine(int gate, int depth) {
    int a = decide(circuit.operand(gate, 0), depth);
    int b = decide(circuit.operand(gate, 1), depth);
    if (circuit.op(gate) == Op.MUX_BIT) {
      int selector = decide(circuit.operand(gate, 2), depth);
      boolean same = a == b && a <= Wires.TRUE;
      return same || selector == Wires.TRUE ? a : selector == Wires.FALSE ? b : selector;
    } else if (circuit.op(gate) == Op.AND && Math.min(a, b) == Wires.FALSE) {
      return Wires.FALSE;
    } else if (Math.max(a, b) > Wires.TRUE) {
      return a > Wires.TRUE ? a : b;
    }
    return circuit.op(gate) == Op.AND ? a & b : a ^ b;
  }

  private static int whenTrue(Op comparison) {
    return comparison == Op.LE ? LESS | EQUAL : EQUAL;
  }

  private static int reverse(int order) {
    return (order & EQUAL) | (order & LESS) << 2 | (order & GREATER) >> 2;
  }
}
