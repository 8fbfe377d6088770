package dev.opsis.circuit.rebalance;

import static dev.opsis.circuit.rebalance.PathFacts.EQUAL;
import static dev.opsis.circuit.rebalance.PathFacts.GREATER;
import static dev.opsis.circuit.rebalance.PathFacts.LESS;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import org.jspecify.annotations.Nullable;

/**
 * Reads a word as an {@link Update} by what it computes, however that is spelled. The carried value
 * r may be compared with one side v. The word is then followed for r &lt; v, r = v and r &gt; v,
 * and if it is v, v and r in turn, it is a maximum. Where that shows nothing, it goes by cases on a
 * test among the sides.
 */
final class UpdateFinder {
  /** In place of a wire: the assumptions rule this order out. */
  private static final int IMPOSSIBLE = -1;

  private static final int MOST_CASES = 24;

  private final Circuit circuit;
  private final Ranges ranges;
  private final Invariants invariants;
  private final PathFacts path;
  private final Cone cone;
  private final int r;

  /** The same as r if there is no comparison. */
  private final int v;

  private int cases;

  UpdateFinder(Circuit circuit, Ranges ranges, Invariants invariants, PathFacts path, Cone cone) {
    this.invariants = invariants;
    this.circuit = circuit;
    this.ranges = ranges;
    this.path = path;
    this.cone = cone;
    r = cone.carried;
    v = cone.threshold();
  }

  /** Null if the word is no function of a kind that composes. */
  @Nullable Update find(int word) {
    if (++cases > MOST_CASES) {
      return null;
    }
    int at = follow(word, EQUAL);
    int below = v == r ? at : follow(word, LESS);
    int above = v == r ? at : follow(word, GREATER);
    int any = below != IMPOSSIBLE ? below : above != IMPOSSIBLE ? above : at;
    if (any == IMPOSSIBLE) {
      return Update.KEEP;
    } else if (fits(above, any) && fitsWhenEqual(at, any) && !(isMux(any) && isInside(any))) {
      return unconditional(any);
    }
    Update extremum = extremum(Fold.MAX, below, at, above);
    extremum = extremum != null ? extremum : extremum(Fold.MIN, above, at, below);
    return extremum != null ? extremum : byCases(word, below, at, above);
  }

  /** The word is {@code beaten} where v beats r, and {@code kept} where r beats v. */
  private @Nullable Update extremum(Fold fold, int beaten, int at, int kept) {
    if (beaten == IMPOSSIBLE || kept == IMPOSSIBLE || cone.contains(beaten)) {
      return null;
    }

    if (kept == r && beaten == v && fitsWhenEqual(at, r)) {
      return new Update.Combine(Update.KEEP, fold, challenger(fold, v), false);
    } else if (kept == r && fits(at, beaten) && ranges.isSmall(v)) {
      // If r ≤ v then v + 1 else r is the greater of r and v + 1, unless that wraps.
      int next = circuit.add(v, circuit.constantLike(v, fold == Fold.MAX ? 1 : -1));
      return beaten == next ? new Update.Combine(Update.KEEP, fold, next, false) : null;
    }
    // If r ≤ v then v + a else r + a adds a to the greater.
    int gate = Wires.gate(kept);
    if (circuit.op(gate) != Op.ADD || !(fits(at, kept) || at == beaten)) {
      return null;
    }
    int a = circuit.operand(gate, circuit.operand(gate, 0) == r ? 1 : 0);
    return !cone.contains(a) && circuit.add(r, a) == kept && circuit.add(v, a) == beaten
        ? new Update.Combine(new Update.Combine(Update.KEEP, fold, v, false), Fold.ADD, a, false)
        : null;
  }

  /** max(r, max(p, q)) is max(r, q) if p never beats r, as when a bid climbs a sorted state. */
  private int challenger(Fold fold, int word) {
    int gate = Wires.gate(word);
    for (int side = 0; side < 2 && Fold.of(circuit, gate) == fold; side++) {
      int p = circuit.operand(gate, side);
      if (fold == Fold.MAX ? invariants.isAtMost(p, r) : invariants.isAtMost(r, p)) {
        return challenger(fold, circuit.operand(gate, 1 - side));
      }
    }
    return word;
  }

  private @Nullable Update unconditional(int word) {
    if (!isInside(word)) {
      return word == r ? Update.KEEP : new Update.Replace(word);
    }
    int gate = Wires.gate(word);
    Op op = circuit.op(gate);
    int left = circuit.operand(gate, 0);
    int right = circuit.operand(gate, 1);
    boolean leftCarries = cone.contains(left);
    if ((op != Op.ADD && op != Op.SUB && op != Op.MUL) || leftCarries == cone.contains(right)) {
      return null;
    }
    Update inner = find(leftCarries ? left : right);
    if (inner == null) {
      return null;
    } else if (op == Op.SUB && !leftCarries) {
      inner = new Update.Combine(inner, Fold.MUL, circuit.constantLike(word, -1), false);
    }
    Fold fold = op == Op.MUL ? Fold.MUL : Fold.ADD;
    return new Update.Combine(inner, fold, leftCarries ? right : left, op == Op.SUB && leftCarries);
  }

  private @Nullable Update byCases(int word, int below, int at, int above) {
    int test = sideTest(below, LESS);
    test = test > Wires.TRUE ? test : sideTest(above, GREATER);
    test = test > Wires.TRUE ? test : sideTest(at, EQUAL);
    Update yes = test > Wires.TRUE ? findIf(test, word) : null;
    Update no = yes == null ? null : findIf(Wires.not(test), word);
    if (yes == null || no == null) {
      return null;
    }
    return yes.equals(no) ? yes : new Update.Branch(test, yes, no);
  }

  private @Nullable Update findIf(int test, int word) {
    path.assume(test);
    Update found = find(word);
    path.retract();
    return found;
  }

  /** The test that keeps a multiplexer undecided, if it is a side; or else a constant. */
  private int sideTest(int word, int order) {
    // A side that is older than r belongs to an earlier step, and has the whole fold behind it.
    if (word <= r || word == v || !isMux(word)) {
      return Wires.FALSE;
    }
    assume(order);
    int test = path.decide(circuit.operand(Wires.gate(word), 2));
    path.retract();
    return cone.contains(test) ? Wires.FALSE : test;
  }

  /** What the word comes to when r stands in this order to v. */
  private int follow(int word, int order) {
    if ((path.order(r, v) & order) == 0) {
      return IMPOSSIBLE;
    }
    assume(order);
    int leaf = descend(word, order, Byte.SIZE);
    path.retract();
    return leaf;
  }

  private void assume(int order) {
    path.assume(r, v, order);
  }

  private int descend(int word, int order, int depth) {
    if (word == v && order == EQUAL) {
      return r;
    } else if (word == r || word == v || !isMux(word) || depth == 0) {
      return word;
    }
    int gate = Wires.gate(word);
    int test = path.decide(circuit.operand(gate, 2));
    if (test <= Wires.TRUE) {
      return descend(circuit.operand(gate, test == Wires.TRUE ? 0 : 1), order, depth - 1);
    } else if (!cone.contains(word)) {
      return word;
    }
    int yes = descend(circuit.operand(gate, 0), order, depth - 1);
    return yes == descend(circuit.operand(gate, 1), order, depth - 1) ? yes : word;
  }

  private static boolean fits(int leaf, int wanted) {
    return leaf == IMPOSSIBLE || leaf == wanted;
  }

  private boolean fitsWhenEqual(int leaf, int wanted) {
    return fits(leaf, wanted) || (meetsBoth(leaf) && meetsBoth(wanted));
  }

  /** Whether a word equals r and v, when those two are equal. */
  private boolean meetsBoth(int word) {
    assume(EQUAL);
    boolean meets = word == r || path.order(word, v) == EQUAL;
    path.retract();
    return meets;
  }

  private boolean isInside(int word) {
    return word != r && cone.contains(word);
  }

  private boolean isMux(int word) {
    return circuit.op(Wires.gate(word)) == Op.MUX_WORD;
  }
}
