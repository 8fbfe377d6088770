package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;

/**
 * A family of functions of one carried value that is closed under composition.
 *
 * @param <T> the wires that say which function it is
 */
sealed interface FoldAlgebra<T>
    permits FoldAlgebra.Links, FoldAlgebra.Lines, FoldAlgebra.Clamps, Moves {
  int LINEAR = mask(Fold.ADD) | mask(Fold.MUL);
  int ORDER = mask(Fold.MIN) | mask(Fold.MAX);

  /** Beside the operators in a set, this says that its sums may wrap. */
  int WRAPS = 1 << Fold.values().length;

  Circuit circuit();

  T identity();

  T constant(int value);

  /** r ↦ fold(r, operand) */
  T of(Fold fold, int operand);

  /** r ↦ test ? yes(r) : no(r) */
  T choose(int test, T yes, T no);

  /** r ↦ outer(inner(r)) */
  T after(T outer, T inner);

  int apply(T function, int r);

  /** The bit of an operator in a set of them. */
  @SuppressWarnings("EnumOrdinal") // The set never leaves the process.
  static int mask(Fold fold) {
    return 1 << fold.ordinal();
  }

  /** Whether a family has all these operators. */
  static boolean exists(int folds) {
    return (folds & ORDER) == 0 || (folds & mask(Fold.MUL)) == 0;
  }

  /** Sums distribute over minima and maxima only on {@code small} words, where they do not wrap. */
  static int marked(int folds, boolean small) {
    return !small && (folds & ORDER) != 0 && (folds & LINEAR) != 0 ? folds | WRAPS : folds;
  }

  /** The smallest family with these operators, for which one {@link #exists}. */
  static FoldAlgebra<?> with(int folds, Circuit circuit, Width width) {
    if (Integer.bitCount(folds) <= 1) {
      return new Links(circuit, width);
    } else if ((folds & ORDER) == 0) {
      return new Lines(circuit, width);
    }
    if ((folds & WRAPS) != 0) {
      return new Moves(circuit);
    }
    long limit = Ranges.limit(width);
    return folds == ORDER
        ? new Clamps(circuit, width, width.least(), width.greatest())
        : new Clamps(circuit, width, -limit, limit);
  }

  /** Roughly the rounds of one composition. */
  static int rounds(int folds) {
    if ((folds & ORDER) == 0) {
      return 2;
    }
    return Integer.bitCount(folds) == 1 ? 8 : folds == ORDER ? 10 : 16;
  }

  /** The functions of one operator. */
  record Links(Circuit circuit, Width width) implements FoldAlgebra<ChainLink> {
    @Override
    public ChainLink identity() {
      return new ChainLink(Wires.TRUE, Fold.NONE, circuit.constant(width, 0));
    }

    @Override
    public ChainLink constant(int value) {
      return new ChainLink(Wires.FALSE, Fold.NONE, value);
    }

    @Override
    public ChainLink of(Fold fold, int operand) {
      return new ChainLink(Wires.TRUE, fold, operand);
    }

    @Override
    public ChainLink choose(int test, ChainLink yes, ChainLink no) {
      if (yes.fold().or(no.fold()) == Fold.NONE && Math.max(yes.keep(), no.keep()) > Wires.FALSE) {
        // The operand of a function that always keeps r is never read.
        int operand =
            yes.keep() == Wires.TRUE
                ? no.operand()
                : no.keep() == Wires.TRUE
                    ? yes.operand()
                    : circuit.mux(test, yes.operand(), no.operand());
        return new ChainLink(circuit.muxBit(test, yes.keep(), no.keep()), Fold.NONE, operand);
      }
      return ChainLink.choose(circuit, test, yes, no);
    }

    @Override
    public ChainLink after(ChainLink outer, ChainLink inner) {
      return outer.after(circuit, inner);
    }

    @Override
    public int apply(ChainLink link, int r) {
      return link.apply(circuit, r);
    }
  }

  /** r ↦ scale·r + offset, which composes exactly although words wrap. */
  record Line(int scale, int offset) {}

  record Lines(Circuit circuit, Width width) implements FoldAlgebra<Line> {
    @Override
    public Line identity() {
      return of(Fold.ADD, circuit.constant(width, 0));
    }

    @Override
    public Line constant(int value) {
      return new Line(circuit.constant(width, 0), value);
    }

    @Override
    public Line of(Fold fold, int operand) {
      return fold == Fold.ADD
          ? new Line(circuit.constant(width, 1), operand)
          : new Line(operand, circuit.constant(width, 0));
    }

    @Override
    public Line choose(int test, Line yes, Line no) {
      return new Line(
          circuit.mux(test, yes.scale(), no.scale()), circuit.mux(test, yes.offset(), no.offset()));
    }

    @Override
    public Line after(Line outer, Line inner) {
      return new Line(circuit.multiply(outer.scale(), inner.scale()), apply(outer, inner.offset()));
    }

    @Override
    public int apply(Line line, int r) {
      return circuit.add(circuit.multiply(line.scale(), r), line.offset());
    }
  }

  /** r ↦ r + shift, brought into the range from {@code low} to {@code high}, which is not empty. */
  record Clamp(int shift, int low, int high) {}

  /** No carried value is below {@code least} or above {@code greatest}. */
  record Clamps(Circuit circuit, Width width, long least, long greatest)
      implements FoldAlgebra<Clamp> {
    @Override
    public Clamp identity() {
      return of(Fold.ADD, circuit.constant(width, 0));
    }

    @Override
    public Clamp constant(int value) {
      return new Clamp(circuit.constant(width, 0), value, value);
    }

    @Override
    public Clamp of(Fold fold, int operand) {
      return new Clamp(
          fold == Fold.ADD ? operand : circuit.constant(width, 0),
          fold == Fold.MAX ? operand : circuit.constant(width, least),
          fold == Fold.MIN ? operand : circuit.constant(width, greatest));
    }

    @Override
    public Clamp choose(int test, Clamp yes, Clamp no) {
      return new Clamp(
          circuit.mux(test, yes.shift(), no.shift()),
          circuit.mux(test, yes.low(), no.low()),
          circuit.mux(test, yes.high(), no.high()));
    }

    @Override
    public Clamp after(Clamp outer, Clamp inner) {
      return new Clamp(
          circuit.add(outer.shift(), inner.shift()),
          apply(outer, inner.low()),
          apply(outer, inner.high()));
    }

    @Override
    public int apply(Clamp clamp, int r) {
      int moved = circuit.add(r, clamp.shift());
      int capped = Fold.MIN.apply(circuit, moved, clamp.high());
      return circuit.mux(circuit.lessOrEqual(moved, clamp.low()), clamp.low(), capped);
    }
  }
}
