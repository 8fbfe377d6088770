package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.HashMap;
import java.util.Map;

/**
 * Shows that one word is at most another, as the second highest bid is at most the highest, by
 * cases on their multiplexers. Answers are kept, so each step of a fold rests on the one before.
 */
final class Invariants implements PathFacts.Order {
  private static final int MOST_CASES = 40;

  /** How many proofs may wait for one another, as that of third ≤ second for second ≤ first. */
  private static final int MOST_NESTED = 3;

  private static final int LEAST_WORK = 10_000;

  private final Circuit circuit;
  private final Map<Long, Boolean> answers = new HashMap<>();
  private int nested;

  /** The steps that proofs may still take. After that, only what is known is answered. */
  private long work;

  /**
   * For a circuit of this depth. A shallow one, such as a small sorting network, has few rounds to
   * save and any number of orders to prove.
   */
  Invariants(Circuit circuit, int depth) {
    this.circuit = circuit;
    work = Math.max(LEAST_WORK, (long) depth * depth);
  }

  @Override
  public boolean isAtMost(int a, int b) {
    if (isEvident(a, b)) {
      return true;
    }
    Boolean answer = answers.get(key(a, b));
    if (answer == null && work > 0 && nested < MOST_NESTED && (isMux(a) || isMux(b))) {
      nested++;
      answer = new Proof().follows(a, b, 0);
      nested--;
      answers.put(key(a, b), answer);
    }
    return answer != null && answer;
  }

  private final class Proof {
    private final PathFacts path = new PathFacts(circuit, Invariants.this, gate -> true);
    private int cases;

    /** The path has no comparison before {@code oldest}, which is 0 if it has none at all. */
    boolean follows(int a, int b, int oldest) {
      work--;
      if (isEvident(a, b) || (path.order(a, b) & PathFacts.GREATER) == 0) {
        return true;
      }
      int mux = Math.max(isMux(a) ? a : 0, isMux(b) ? b : 0);
      Boolean before = answers.get(key(a, b));
      if (mux < oldest && before != null) {
        // These are words of an earlier step, on which more cases would only repeat its proof.
        return before;
      } else if (Boolean.TRUE.equals(before) || (mux < oldest && isAtMost(a, b))) {
        return true;
      } else if (mux == 0 || ++cases > MOST_CASES) {
        return false;
      }
      int test = path.decide(circuit.operand(Wires.gate(mux), 2));
      if (test > Wires.TRUE) {
        Op op = circuit.op(Wires.gate(test));
        boolean isOldest = (op == Op.LE || op == Op.EQ) && (oldest == 0 || test < oldest);
        int next = isOldest ? test : oldest;
        return followsIf(test, a, b, next) && followsIf(Wires.not(test), a, b, next);
      }
      int branch = circuit.operand(Wires.gate(mux), test == Wires.TRUE ? 0 : 1);
      return mux == a ? follows(branch, b, oldest) : follows(a, branch, oldest);
    }

    private boolean followsIf(int test, int a, int b, int oldest) {
      path.assume(test);
      boolean follows = follows(a, b, oldest);
      path.retract();
      return follows;
    }
  }

  private boolean isEvident(int a, int b) {
    if (circuit.isConstant(a) && circuit.isConstant(b)) {
      return circuit.valueOf(a) <= circuit.valueOf(b);
    }
    return a == b;
  }

  private boolean isMux(int wire) {
    return circuit.op(Wires.gate(wire)) == Op.MUX_WORD;
  }

  /** The odd factor keeps keys distinct, and their hashes too, which fold the two halves. */
  private static long key(int a, int b) {
    return ((long) a << Integer.SIZE | b) * 0x9E3779B97F4A7C15L;
  }
}
