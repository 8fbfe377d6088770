package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of a fold's state as chains of {@link Update}s, in one pass. Gates are compared
 * by the depth that they will have after rebuilding. So once one part is a parallel prefix, its
 * values are early enough to be mere sides of the next.
 */
final class Recurrences {
  /** How many gates back a carried value is looked for. */
  private static final int CANDIDATES = 5;

  /** A chain starts anew at a value that is at most about one step later than the new sides. */
  private static final int STEP = 8;

  /** After each this many updates, a chain of {@link Moves} is checked for still being one. */
  private static final int REVIEW = 16;

  /**
   * A gate in its chain.
   *
   * @param from the gate with the carried value
   * @param position the number of updates from the start of the chain, with this one
   * @param own the operators of this update
   * @param folds the operators of all those
   * @param recent the operators of those since the last {@link #REVIEW}
   * @param floor when the start and all the sides of those are ready
   * @param alone whether this update is best applied by itself, and not as part of a prefix
   */
  record Node(
      Update update,
      int from,
      int position,
      int own,
      int folds,
      int recent,
      int floor,
      boolean alone) {}

  private record Reading(Update update, int from, int side) {}

  private final Circuit circuit;
  private final Ranges ranges;
  private final Invariants invariants;
  private final BitSet pending = new BitSet();
  private final int[] estimates;
  private final @Nullable Node[] nodes;
  private final BitSet shortened = new BitSet();

  Recurrences(Depths depths) {
    circuit = depths.circuit;
    estimates = new int[circuit.size()];
    nodes = new Node[circuit.size()];
    ranges = new Ranges(circuit);
    invariants = new Invariants(circuit, depths.deepest());
    for (int gate : depths.gates) {
      pending.set(gate);
      estimates[gate] = depths.after(estimates, gate);
      Reading reading = read(gate);
      if (reading != null) {
        extend(gate, reading);
      }
    }
  }

  @Nullable Node node(int gate) {
    return nodes[gate];
  }

  /** Whether the gate is ready sooner by way of its node than from its operands. */
  boolean isShortened(int gate) {
    return shortened.get(gate);
  }

  int estimate(int[] wires) {
    return Depths.deepest(estimates, wires);
  }

  private @Nullable Reading read(int gate) {
    Op op = circuit.op(gate);
    if (isComparison(gate)) {
      int decided = ranges.decide(gate);
      return decided == Ranges.UNDECIDED
          ? null
          : new Reading(new Update.Replace(decided), 0, estimate(decided));
    }
    Reading best = alongLatest(gate);
    if (op == Op.MUX_WORD && Fold.of(circuit, gate) != Fold.NONE) {
      // An invariant may show that the later operand of a maximum is only partly needed.
      int a = Wires.gate(circuit.operand(gate, 0));
      return better(
          best, gate, a == latestOperand(gate) ? Wires.gate(circuit.operand(gate, 1)) : a);
    }
    return best;
  }

  /** Of the values that the gate may carry, the one that leaves the earliest sides. */
  private @Nullable Reading alongLatest(int gate) {
    boolean isWord = circuit.isWord(Wires.of(gate));
    Reading best = null;
    int from = gate;
    for (int tried = 0; tried < CANDIDATES && carries(from); tried++) {
      from = latestOperand(from);
      best = better(best, gate, from);
      // A bit may turn out not to depend on its latest operand at all.
      if (!pending.get(from)
          || (isWord && best != null && best.side() + 2 * STEP < estimates[from])) {
        return best;
      }
    }
    return best;
  }

  private @Nullable Reading better(@Nullable Reading best, int gate, int from) {
    Update update = pending.get(from) ? update(gate, from) : null;
    if (update == null) {
      return best;
    }
    int side = latestSide(update);
    return best == null || side < best.side() ? new Reading(update, from, side) : best;
  }

  private boolean carries(int gate) {
    return switch (circuit.op(gate)) {
      case AND, XOR, MUX_BIT, MUX_WORD, ADD, SUB, MUL -> true;
      case LE, EQ, DIV, WIDEN, NARROW, FALSE, CONSTANT, INPUT_BIT, INPUT_WORD -> false;
    };
  }

  /** Among the operands that are as wide as the gate. */
  private int latestOperand(int gate) {
    int latest = Wires.gate(circuit.operand(gate, 0));
    for (int i = 1; i < (circuit.op(gate) == Op.MUX_BIT ? 3 : 2); i++) {
      int other = Wires.gate(circuit.operand(gate, i));
      int lead = estimates[other] - estimates[latest];
      latest = lead > 0 || (lead == 0 && other > latest) ? other : latest;
    }
    return latest;
  }

  private @Nullable Update update(int gate, int from) {
    int wire = Wires.of(gate);
    Cone cone = new Cone(circuit, estimates, from, gate);
    if (!circuit.isWord(wire)) {
      return cone.isLogic() ? ofBit(cone, wire) : null;
    }
    PathFacts path = new PathFacts(circuit, invariants, test -> isWorthOpening(test, from));
    Update update = new UpdateFinder(circuit, ranges, invariants, path, cone).find(wire);
    update = update != null ? update : assemble(cone, wire, CANDIDATES);
    return update != null && FoldAlgebra.exists(update.folds()) ? update : null;
  }

  /** An early test is taken whole, which makes for fewer cases, unless it tells of an order. */
  private boolean isWorthOpening(int test, int from) {
    return estimates[test] >= estimates[from]
        || isComparison(Wires.gate(circuit.operand(test, 0)))
        || isComparison(Wires.gate(circuit.operand(test, 1)));
  }

  private boolean isComparison(int gate) {
    return circuit.op(gate) == Op.LE || circuit.op(gate) == Op.EQ;
  }

  /** A word from the updates of its branches, each of which may compare with a side of its own. */
  private @Nullable Update assemble(Cone cone, int word, int depth) {
    if (word == cone.carried || !cone.contains(word)) {
      return word == cone.carried ? Update.KEEP : new Update.Replace(word);
    }
    if (depth == 0) {
      return null;
    }
    int gate = Wires.gate(word);
    if (circuit.op(gate) == Op.MUX_WORD && !cone.contains(circuit.operand(gate, 2))) {
      Update yes = assemble(cone, circuit.operand(gate, 0), depth - 1);
      Update no = assemble(cone, circuit.operand(gate, 1), depth - 1);
      return yes == null || no == null
          ? null
          : new Update.Branch(circuit.operand(gate, 2), yes, no);
    }
    Node node = nodes[gate];
    Update inner = node == null ? null : assemble(cone, Wires.of(node.from()), depth - 1);
    if (node == null || inner == null) {
      return null;
    }
    return inner instanceof Update.Keep ? node.update() : new Update.Composed(node.update(), inner);
  }

  /** A flag such as {@code seen || (not seen || test)} only seems to depend on its test. */
  private Update ofBit(Cone cone, int wire) {
    int zero = cone.copy(wire, Wires.FALSE, side -> side);
    boolean unread = zero < wire && zero == cone.copy(wire, Wires.TRUE, side -> side);
    return unread && isReady(zero) ? new Update.Replace(zero) : new Update.OfBit(cone, wire);
  }

  /** Not a dead gate, which has no estimate and is not built again. */
  private boolean isReady(int wire) {
    return circuit.isConstant(wire) || pending.get(Wires.gate(wire));
  }

  private int latestSide(Update update) {
    int[] latest = {0};
    update.forEachSide(side -> latest[0] = Math.max(latest[0], estimate(side)));
    return latest[0];
  }

  private int estimate(int wire) {
    int gate = Wires.gate(wire);
    return gate < estimates.length ? estimates[gate] : 0;
  }

  private void extend(int gate, Reading reading) {
    Update update = reading.update();
    int carried = update instanceof Update.Replace ? 0 : estimates[reading.from()];
    boolean small = ranges.isSmall(Wires.of(gate));
    int own = FoldAlgebra.marked(update.folds(), small);
    int position = 1;
    int folds = own;
    int recent = own;
    int floor = Math.max(carried, reading.side());
    int alone = floor + FoldAlgebra.rounds(own);
    Node before = nodes[reading.from()];
    if (before != null && carried > reading.side() + STEP && continues(before, own)) {
      position += before.position();
      folds = FoldAlgebra.marked(folds | before.folds(), small);
      recent |= before.position() % REVIEW == 0 ? 0 : before.recent();
      floor = Math.max(before.floor(), reading.side());
    }
    int inChain = Math.max(carried, floor + rounds(folds, position));
    nodes[gate] =
        new Node(update, reading.from(), position, own, folds, recent, floor, alone <= inChain);
    if (Math.min(alone, inChain) < estimates[gate]) {
      estimates[gate] = Math.min(alone, inChain);
      shortened.set(gate);
    }
  }

  /**
   * A chain that once mixed operators, as a maximum that starts from a sum, does not pay for ever.
   */
  private static boolean continues(Node before, int own) {
    boolean wraps = (before.folds() & FoldAlgebra.WRAPS) != 0;
    boolean stillMixes =
        (before.recent() & FoldAlgebra.ORDER) != 0 && (before.recent() & FoldAlgebra.LINEAR) != 0;
    return FoldAlgebra.exists(before.folds() | own)
        && (!wraps || stillMixes || before.position() % REVIEW != 0);
  }

  private static int rounds(int folds, int position) {
    return (folds & FoldAlgebra.WRAPS) != 0
        ? Speculation.rounds(position)
        : FoldAlgebra.rounds(folds) * Prefixes.levels(position);
  }
}
