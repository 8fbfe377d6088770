package dev.opsis.circuit.rebalance;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Builds chains of {@link Moves}, such as r ↦ max(0, r + x), exactly although the sums may wrap.
 *
 * <p>Less the sum S of all that has been added, the carried value is a word u that changes only
 * when a reset replaces it with a side. So within a block of the chain, what follows each reset is
 * worked out beforehand, for all blocks at once. The carried value then crosses a whole block with
 * one layer of comparisons, which finds its first reset. The gates grow with the square of the
 * block, so blocks are short, and the rounds fall by a constant factor.
 */
final class Speculation {
  /** The lengths of blocks, in updates. Short ones lead to the values within long ones. */
  private static final int LONG_BLOCK = 96;

  private static final int SHORT_BLOCK = 12;

  /** Long blocks take about 50 gates for each update, which a longer chain has no memory for. */
  private static final int MOST_IN_LONG_BLOCKS = 1 << 15;

  /**
   * Where {@code guard} holds, u becomes {@code value} if it lies in the range from {@code bottom}
   * up to that value, which may wrap round. A minimum resets outside it, and no fold always does.
   */
  private record Reset(int guard, Fold fold, int bottom, int value) {}

  /** One update: S after it, its resets, and the one before it. The start has position 0. */
  private static final class Stage {
    final Stage before;
    final int position;
    final List<Reset> resets = new ArrayList<>();
    int sum;
    int u = -1;

    Stage(int start, int zero) {
      before = this;
      position = 0;
      sum = zero;
      u = start;
    }

    Stage(Stage before) {
      this.before = before;
      position = before.position + 1;
      sum = before.sum;
    }
  }

  private record Choice(int any, int value) {}

  private final Circuit circuit;
  private final Recurrences recurrences;
  private final IntUnaryOperator value;
  private final Map<Integer, Stage> stages = new HashMap<>();

  /** Chains whose sides and starts have the new wires that {@code value} gives. */
  Speculation(Circuit circuit, Recurrences recurrences, IntUnaryOperator value) {
    this.circuit = circuit;
    this.recurrences = recurrences;
    this.value = value;
  }

  /** Roughly the rounds that reach a position. Crossing a block takes about 13. */
  static int rounds(int position) {
    int inLong = Math.min(position, MOST_IN_LONG_BLOCKS);
    int blocks = inLong / LONG_BLOCK + (position - inLong) / SHORT_BLOCK;
    return 40 + 2 * Math.min(position, LONG_BLOCK) + 13 * blocks;
  }

  /** The new wire of a gate. */
  int build(int gate) {
    Stage stage = stage(gate);
    return circuit.add(u(stage), stage.sum);
  }

  private Stage stage(int gate) {
    Deque<Integer> missing = new ArrayDeque<>();
    int at = gate;
    Stage stage = stages.get(at);
    while (stage == null) {
      missing.push(at);
      Recurrences.Node node = requireNonNull(recurrences.node(at));
      at = node.from();
      stage =
          node.position() > 1
              ? stages.get(at)
              : new Stage(value.applyAsInt(Wires.of(at)), circuit.constantLike(Wires.of(gate), 0));
    }
    for (int next : missing) {
      stage = after(stage, requireNonNull(recurrences.node(next)).update());
      stages.put(next, stage);
    }
    return stage;
  }

  private Stage after(Stage before, Update update) {
    Stage stage = new Stage(before);
    for (Moves.Move move : update.build(new Moves(circuit), value)) {
      if (move.fold() == Fold.ADD) {
        int zero = circuit.constantLike(stage.sum, 0);
        stage.sum = circuit.add(stage.sum, circuit.mux(move.guard(), move.operand(), zero));
      } else {
        int least = Fold.MAX.identity(circuit, stage.sum);
        int bottom = circuit.subtract(least, stage.sum);
        int reset = circuit.subtract(move.operand(), stage.sum);
        stage.resets.add(new Reset(move.guard(), move.fold(), bottom, reset));
      }
    }
    return stage;
  }

  private int u(Stage last) {
    Deque<Stage> ends = new ArrayDeque<>();
    Stage known = last;
    while (known.u < 0) {
      ends.push(known);
      for (int i = blockBefore(known.position); i > 0; i--) {
        known = known.before;
      }
    }
    for (Stage end : ends) {
      List<Reset> resets = new ArrayList<>();
      for (Stage each = end; each.position > known.position; each = each.before) {
        resets.addAll(0, each.resets);
      }
      end.u = cross(resets, known.u);
      known = end;
    }
    return last.u;
  }

  private static int blockBefore(int position) {
    if (position % LONG_BLOCK == 0 && position <= MOST_IN_LONG_BLOCKS) {
      return LONG_BLOCK;
    }
    return position % SHORT_BLOCK == 0 ? SHORT_BLOCK : 1;
  }

  private int cross(List<Reset> resets, int u) {
    if (resets.isEmpty()) {
      return u;
    }
    // What u is at the end of the block, if this reset takes place.
    int[] outcomes = new int[resets.size()];
    for (int j = outcomes.length - 1; j >= 0; j--) {
      int start = resets.get(j).value();
      outcomes[j] = start;
      for (int i = outcomes.length - 1; i > j; i--) {
        outcomes[j] = circuit.mux(takesPlace(resets.get(i), start), outcomes[i], outcomes[j]);
      }
    }
    Choice first = first(resets, outcomes, u, 0, outcomes.length);
    return circuit.mux(first.any(), first.value(), u);
  }

  /** The outcome of the first reset in a range that u meets, by a tree. */
  private Choice first(List<Reset> resets, int[] outcomes, int u, int from, int to) {
    if (to - from == 1) {
      return new Choice(takesPlace(resets.get(from), u), outcomes[from]);
    }
    Choice early = first(resets, outcomes, u, from, (from + to) / 2);
    Choice late = first(resets, outcomes, u, (from + to) / 2, to);
    return new Choice(
        circuit.or(early.any(), late.any()), circuit.mux(early.any(), early.value(), late.value()));
  }

  /** It compares words that are known already, since a new sum would need a conversion. */
  private int takesPlace(Reset reset, int u) {
    if (reset.fold() == Fold.NONE) {
      return reset.guard();
    }
    int bounds =
        circuit.xor(circuit.lessOrEqual(reset.bottom(), u), circuit.lessOrEqual(u, reset.value()));
    int inside = circuit.xor(bounds, circuit.lessOrEqual(reset.bottom(), reset.value()));
    return circuit.and(reset.guard(), reset.fold() == Fold.MAX ? inside : Wires.not(inside));
  }
}
