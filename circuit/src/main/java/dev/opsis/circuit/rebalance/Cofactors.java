package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns f(c ? a : b) into c ? f(a) : f(b) where the circuit has f(a) and f(b) already. What a fold
 * computes from its state at every step, such as the key of the best item or whether a position is
 * still -1, then becomes a part of the state, which {@link Recurrences} can find.
 */
final class Cofactors {
  /** In place of a wire: some branch would need a gate of its own. */
  private static final int COSTLY = -1;

  /** How many multiplexers one step of a fold may nest. */
  private static final int DEEPEST = 6;

  private final Circuit circuit;
  private final IntPredicate given;
  private final Ranges ranges;
  private final int[] renamed;

  /** For each gate as it would have been, the wire that stands in for it. */
  private final Map<Integer, Integer> made = new HashMap<>();

  /** For each new word, the old one with its value, of which {@link #ranges} knows. */
  private final Map<Integer, Integer> originals = new HashMap<>();

  /** How each new bit was chosen, since a choice with a constant side becomes another gate. */
  private final Map<Integer, Choice> choices = new HashMap<>();

  /** The bits that are true in the branch at hand. */
  private final int[] path = new int[DEEPEST];

  private boolean changed;

  private record Choice(int test, int yes, int no) {}

  private Cofactors(Circuit circuit, IntPredicate given) {
    this.circuit = circuit;
    this.given = given;
    ranges = new Ranges(circuit);
    renamed = new int[circuit.size()];
    Arrays.setAll(renamed, Wires::of);
  }

  /** Wires with the values of {@code roots}; the same array if nothing moves. */
  static int[] rewrite(Depths depths, int[] roots, IntPredicate given) {
    Cofactors pass = new Cofactors(depths.circuit, given);
    for (int gate : depths.gates) {
      pass.rebuild(gate);
    }
    return pass.changed ? Arrays.stream(roots).map(pass::rename).toArray() : roots;
  }

  private void rebuild(int gate) {
    Op op = circuit.op(gate);
    int a = rename(circuit.operand(gate, 0));
    int b = rename(circuit.operand(gate, 1));
    int selector = rename(circuit.operand(gate, 2));
    int plain = circuit.apply(op, a, b, selector);
    int wire = known(plain);
    if (wire == COSTLY) {
      wire = circuit.isWord(a) ? split(op, a, b, selector, 0) : COSTLY;
      changed |= wire != COSTLY;
      wire = wire == COSTLY ? plain : wire;
      made.put(Wires.gate(plain), wire ^ Wires.negation(plain));
    }
    renamed[gate] = wire;
    if (circuit.isWord(wire)) {
      originals.putIfAbsent(wire, Wires.of(gate));
    }
  }

  /** The gate by cases on the test of its newest operand that is a choice. */
  private int split(Op op, int a, int b, int selector, int depth) {
    Choice first = choice(Math.max(a, b));
    first = first != null ? first : choice(Math.min(a, b));
    if (first == null || depth == DEEPEST) {
      return COSTLY;
    }
    int test = first.test();
    // A multiplexer that only partly follows the test would grow with every step.
    if (op == Op.MUX_WORD && !(follows(a, test) && follows(b, test) && follows(selector, test))) {
      return COSTLY;
    }
    int[] branches = new int[2];
    for (int side = 0; side < 2; side++) {
      path[depth] = test ^ side;
      branches[side] =
          branch(op, on(a, test, side), on(b, test, side), on(selector, test, side), depth + 1);
      if (branches[side] == COSTLY) {
        return COSTLY;
      }
    }
    int wire = circuit.mux(test, branches[0], branches[1]);
    if (!circuit.isWord(wire)
        && Wires.gate(wire) > Wires.gate(test)
        && branches[0] != branches[1]) {
      int flip = Wires.negation(wire);
      choices.putIfAbsent(
          Wires.gate(wire), new Choice(test, branches[0] ^ flip, branches[1] ^ flip));
    }
    return wire;
  }

  private int branch(Op op, int a, int b, int selector, int depth) {
    boolean compares = op == Op.LE || op == Op.EQ;
    int decided = compares ? decide(op, a, b) : Ranges.UNDECIDED;
    if (decided != Ranges.UNDECIDED) {
      return decided;
    }
    int plain = circuit.apply(op, a, b, selector);
    int wire = known(plain);
    if (wire != COSTLY) {
      return onPath(wire, depth);
    } else if (compares && choice(a) == null && choice(b) == null) {
      // An item is tested for a sentinel once, and off the chain.
      return isInputAndConstant(a, b) || isInputAndConstant(b, a) ? plain : COSTLY;
    }
    return split(op, a, b, selector, depth);
  }

  private int known(int wire) {
    if (circuit.op(Wires.gate(wire)).operands() == 0) {
      return wire;
    }
    Integer standIn = made.get(Wires.gate(wire));
    return standIn == null ? COSTLY : standIn ^ Wires.negation(wire);
  }

  /** A constant if the tests on the way to this branch settle the bit. */
  private int onPath(int wire, int depth) {
    Ints facts = new Ints(2 * DEEPEST);
    Arrays.stream(path, 0, depth).forEach(facts::add);
    for (int i = 0; i < facts.size() && i < 4 * DEEPEST; i++) {
      int fact = facts.get(i);
      if (Wires.gate(fact) == Wires.gate(wire)) {
        return Wires.bit(fact == wire);
      } else if (Wires.negation(fact) == 0 && circuit.op(Wires.gate(fact)) == Op.AND) {
        facts.add(circuit.operand(Wires.gate(fact), 0));
        facts.add(circuit.operand(Wires.gate(fact), 1));
      }
    }
    return wire;
  }

  private int decide(Op op, int a, int b) {
    int oldA = originals.getOrDefault(a, a);
    int oldB = originals.getOrDefault(b, b);
    return Math.max(Wires.gate(oldA), Wires.gate(oldB)) < renamed.length
        ? ranges.byBounds(op, Wires.gate(oldA), Wires.gate(oldB))
        : Ranges.UNDECIDED;
  }

  private boolean isInputAndConstant(int a, int b) {
    return circuit.op(Wires.gate(a)) == Op.INPUT_WORD && circuit.isConstant(b);
  }

  /** The gate of a wire as a choice, if it is one that is still to be computed. */
  private @Nullable Choice choice(int wire) {
    int gate = Wires.gate(wire);
    if (given.test(gate)) {
      return null;
    }
    return circuit.op(gate) == Op.MUX_WORD
        ? new Choice(circuit.operand(gate, 2), circuit.operand(gate, 0), circuit.operand(gate, 1))
        : choices.get(gate);
  }

  private boolean follows(int wire, int test) {
    return circuit.isConstant(wire) || on(wire, test, 0) != on(wire, test, 1);
  }

  /** The wire where the test is true, on side 0, or false. */
  private int on(int wire, int test, int side) {
    if (Wires.gate(wire) == Wires.gate(test)) {
      return Wires.bit(wire == (test ^ side));
    }
    Choice choice = choice(wire);
    return choice != null && choice.test() == test
        ? (side == 0 ? choice.yes() : choice.no()) ^ Wires.negation(wire)
        : wire;
  }

  private int rename(int wire) {
    return renamed[Wires.gate(wire)] ^ Wires.negation(wire);
  }
}
