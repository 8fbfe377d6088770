package dev.opsis.circuit.rebalance;

import com.google.common.collect.ImmutableList;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import java.util.List;

/**
 * Functions that mix sums that may wrap with minima and maxima. No fixed number of words describes
 * their compositions, so each is just the list of its steps, for {@link Speculation}.
 */
record Moves(Circuit circuit) implements FoldAlgebra<List<Moves.Move>> {
  /** r ↦ guard ? fold(r, operand) : r, where {@link Fold#NONE} gives the operand itself. */
  record Move(int guard, Fold fold, int operand) {}

  @Override
  public List<Move> identity() {
    return List.of();
  }

  @Override
  public List<Move> constant(int value) {
    return of(Fold.NONE, value);
  }

  @Override
  public List<Move> of(Fold fold, int operand) {
    return List.of(new Move(Wires.TRUE, fold, operand));
  }

  @Override
  public List<Move> choose(int test, List<Move> yes, List<Move> no) {
    return after(guarded(test, yes), guarded(Wires.not(test), no));
  }

  @Override
  public List<Move> after(List<Move> outer, List<Move> inner) {
    return ImmutableList.<Move>builder().addAll(inner).addAll(outer).build();
  }

  @Override
  public int apply(List<Move> moves, int r) {
    int value = r;
    for (Move move : moves) {
      int moved =
          move.fold() == Fold.NONE
              ? move.operand()
              : move.fold().apply(circuit, value, move.operand());
      value = circuit.mux(move.guard(), moved, value);
    }
    return value;
  }

  private List<Move> guarded(int test, List<Move> moves) {
    return moves.stream()
        .map(move -> new Move(circuit.and(test, move.guard()), move.fold(), move.operand()))
        .toList();
  }
}
