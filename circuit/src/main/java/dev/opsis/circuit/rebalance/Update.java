package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * A gate as a function of one earlier wire r, its carried value. The other wires that it names are
 * its sides. It makes no gate until it is built.
 */
sealed interface Update {
  Update KEEP = new Keep();

  void forEachSide(IntConsumer action);

  /** The operators in it, as a set of {@link FoldAlgebra#mask}s. */
  int folds();

  /** The function in an algebra, on the sides that {@code rename} gives. */
  <T> T build(FoldAlgebra<T> algebra, IntUnaryOperator rename);

  /** r ↦ r */
  record Keep() implements Update {
    @Override
    public void forEachSide(IntConsumer action) {}

    @Override
    public int folds() {
      return 0;
    }

    @Override
    public <T> T build(FoldAlgebra<T> algebra, IntUnaryOperator rename) {
      return algebra.identity();
    }
  }

  /** r ↦ value */
  record Replace(int value) implements Update {
    @Override
    public void forEachSide(IntConsumer action) {
      action.accept(value);
    }

    @Override
    public int folds() {
      return 0;
    }

    @Override
    public <T> T build(FoldAlgebra<T> algebra, IntUnaryOperator rename) {
      return algebra.constant(rename.applyAsInt(value));
    }
  }

  /** r ↦ fold(inner(r), operand), or with the negative of the operand */
  record Combine(Update inner, Fold fold, int operand, boolean negated) implements Update {
    @Override
    public void forEachSide(IntConsumer action) {
      inner.forEachSide(action);
      action.accept(operand);
    }

    @Override
    public int folds() {
      return inner.folds() | FoldAlgebra.mask(fold);
    }

    @Override
    public <T> T build(FoldAlgebra<T> algebra, IntUnaryOperator rename) {
      Circuit c = algebra.circuit();
      int side = rename.applyAsInt(operand);
      T last = algebra.of(fold, negated ? c.subtract(c.constantLike(side, 0), side) : side);
      return inner instanceof Keep ? last : algebra.after(last, inner.build(algebra, rename));
    }
  }

  /** r ↦ test ? yes(r) : no(r) */
  record Branch(int test, Update yes, Update no) implements Update {
    @Override
    public void forEachSide(IntConsumer action) {
      action.accept(test);
      yes.forEachSide(action);
      no.forEachSide(action);
    }

    @Override
    public int folds() {
      return yes.folds() | no.folds();
    }

    @Override
    public <T> T build(FoldAlgebra<T> algebra, IntUnaryOperator rename) {
      return algebra.choose(
          rename.applyAsInt(test), yes.build(algebra, rename), no.build(algebra, rename));
    }
  }

  /** r ↦ outer(inner(r)) */
  record Composed(Update outer, Update inner) implements Update {
    @Override
    public void forEachSide(IntConsumer action) {
      outer.forEachSide(action);
      inner.forEachSide(action);
    }

    @Override
    public int folds() {
      return outer.folds() | inner.folds();
    }

    @Override
    public <T> T build(FoldAlgebra<T> algebra, IntUnaryOperator rename) {
      return algebra.after(outer.build(algebra, rename), inner.build(algebra, rename));
    }
  }

  /** Any function of one bit r is (r ∧ (f(0) ⊕ f(1))) ⊕ f(0). */
  record OfBit(Cone cone, int wire) implements Update {
    @Override
    public void forEachSide(IntConsumer action) {
      cone.forEachSide(wire, action);
    }

    @Override
    public int folds() {
      return FoldAlgebra.mask(Fold.XOR);
    }

    @Override
    public <T> T build(FoldAlgebra<T> algebra, IntUnaryOperator rename) {
      int zero = cone.copy(wire, Wires.FALSE, rename);
      int one = cone.copy(wire, Wires.TRUE, rename);
      return algebra.choose(
          algebra.circuit().xor(zero, one), algebra.of(Fold.XOR, zero), algebra.constant(zero));
    }
  }
}
