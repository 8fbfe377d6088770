package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.GateTable;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;

/**
 * Finds the chains. A gate is a {@link ChainLink} from its deepest operand when its other operands,
 * the sides, are no deeper. A multiplexer between two links from one gate is a link from it too, as
 * in {@code if c then r + 1 else r}.
 */
final class Chains {
  private static final int UNLINKED = 0;

  private final Circuit circuit;
  private final Depths depths;

  /** For each gate, the gate that it is a link from. */
  private final int[] from;

  /** The kind of each link, and of the whole chain up to it. */
  private final Fold[] own;

  private final Fold[] folds;
  private final int[] length;

  /** The depth that each gate can expect after rebalancing. */
  private final int[] estimate;

  /** The deepest estimate among the sides of each link, and of the whole chain up to it. */
  private final int[] side;

  private final int[] floor;
  private final boolean[] shortened;
  private final boolean[] forks;

  Chains(Depths depths) {
    this.depths = depths;
    circuit = depths.circuit;
    int size = circuit.size();
    shortened = new boolean[size];
    forks = new boolean[size];
    from = new int[size];
    own = new Fold[size];
    folds = new Fold[size];
    length = new int[size];
    estimate = new int[size];
    side = new int[size];
    floor = new int[size];
    for (int gate : depths.gates) {
      estimate[gate] = depths.after(estimate, gate);
      link(gate);
      if (from[gate] != UNLINKED) {
        extend(gate);
      }
    }
  }

  int from(int gate) {
    return from[gate];
  }

  /** Whether the gate chooses between two links from one gate. */
  boolean isFork(int gate) {
    return forks[gate];
  }

  /** The place of a link in its chain, from 1. */
  int position(int gate) {
    return length[gate];
  }

  /** Whether a tree reaches this gate sooner than the chain does. */
  boolean isShortened(int gate) {
    return shortened[gate];
  }

  int estimate(int[] wires) {
    return Depths.deepest(estimate, wires);
  }

  /** The links that the shortened gates are built from, last first. */
  Ints needed() {
    boolean[] isNeeded = shortened.clone();
    Ints needed = new Ints();
    for (int i = depths.gates.length - 1; i >= 0; i--) {
      int gate = depths.gates[i];
      if (isNeeded[gate]) {
        needed.add(gate);
        isNeeded[from[gate]] |= length[gate] > 1;
      }
    }
    return needed;
  }

  private void link(int gate) {
    int[] page = circuit.page(gate);
    int at = GateTable.placeInPage(gate);
    Op op = GateTable.opOf(GateTable.kind(page[at]));
    int a = page[at + 1];
    int b = page[at + 2];
    boolean leftCarries = depths.of(a) == depths.of(b) ? a > b : depths.of(a) > depths.of(b);
    int carried = leftCarries ? a : b;
    boolean composes =
        switch (op) {
          case AND, XOR, MUX_BIT, MUX_WORD, ADD, MUL -> true;
          case SUB -> leftCarries;
          case LE, EQ, DIV, WIDEN, NARROW, FALSE, CONSTANT, INPUT_BIT, INPUT_WORD -> false;
        };
    if (!composes) {
      return;
    }
    own[gate] = Fold.of(circuit, gate);
    if (op.operands() == 3 && own[gate] == Fold.NONE) {
      int selector = page[at + 3];
      if (depths.of(selector) > depths.of(carried)) {
        return;
      }
      side[gate] = estimate[Wires.gate(selector)];
      if (fork(gate, Wires.gate(a), Wires.gate(b))) {
        return;
      }
    }
    from[gate] = Wires.gate(carried);
    side[gate] = Math.max(side[gate], estimate[Wires.gate(leftCarries ? b : a)]);
  }

  /** Links a multiplexer from the gate that both its branches come from, if there is one. */
  private boolean fork(int gate, int a, int b) {
    int origin = from[a] == b ? b : from[b] == a ? a : from[a] == from[b] ? from[a] : UNLINKED;
    if (origin == UNLINKED) {
      return false;
    }
    Fold left = a == origin ? Fold.NONE : own[a];
    Fold right = b == origin ? Fold.NONE : own[b];
    if (!left.agreesWith(right)) {
      return false;
    }
    forks[gate] = true;
    from[gate] = origin;
    own[gate] = left.or(right);
    side[gate] =
        Math.max(side[gate], Math.max(a == origin ? 0 : side[a], b == origin ? 0 : side[b]));
    return true;
  }

  private void extend(int gate) {
    int previous = from[gate];
    boolean continues = length[previous] > 0 && folds[previous].agreesWith(own[gate]);
    length[gate] = continues ? length[previous] + 1 : 1;
    folds[gate] = continues ? folds[previous].or(own[gate]) : own[gate];
    floor[gate] = Math.max(side[gate], continues ? floor[previous] : estimate[previous]);
    int perLevel = folds[gate] == Fold.MIN || folds[gate] == Fold.MAX ? 8 : 1;
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(length[gate]);
    int asTree = floor[gate] + 2 * perLevel * levels;
    // Once a chain is a tree its gates are about equally deep, and all must stay in the tree.
    if (asTree < estimate[gate] || (continues && shortened[previous])) {
      estimate[gate] = asTree;
      shortened[gate] = true;
    }
  }
}
