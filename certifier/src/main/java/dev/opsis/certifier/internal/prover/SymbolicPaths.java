package dev.opsis.certifier.internal.prover;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The paths of one symbolic run: which one is being followed, and what has happened on any. */
final class SymbolicPaths {
  private final Circuit circuit;
  private final Algebra algebra;
  private final ProofBudget budget;
  private final List<Sym.Guarded> padding = new ArrayList<>();
  private int path = Wires.TRUE;
  private int failure = Wires.FALSE;
  private long splits;

  SymbolicPaths(Circuit circuit, ProofBudget budget, boolean keepsCounts) {
    this.circuit = circuit;
    this.budget = budget;
    this.algebra = new Algebra(circuit, budget, keepsCounts);
  }

  Circuit circuit() {
    return circuit;
  }

  Algebra algebra() {
    return algebra;
  }

  ProofBudget budget() {
    return budget;
  }

  /** Holds for the inputs that take the current path. */
  int path() {
    return path;
  }

  /** Rises when a path splits, fails or takes padding. Without that, a result holds on any path. */
  long events() {
    return splits + padding.size();
  }

  /** Holds for the inputs on which something has failed. */
  int failure() {
    return failure;
  }

  /**
   * The padding in the order in which it was taken. A concrete run takes that whose guard holds.
   */
  List<Sym.Guarded> padding() {
    return padding;
  }

  /** Follows the part of the current path on which {@code guard} holds. */
  Sym under(int guard, Supplier<Sym> run) {
    int outer = path;
    path = circuit.and(outer, guard);
    splits += guard == Wires.TRUE ? 0 : 1;
    try {
      return path == Wires.FALSE ? Sym.none() : run.get();
    } finally {
      path = outer;
    }
  }

  /** Splits the path by the shapes that a value may have, and merges the results. */
  Sym each(Sym value, UnaryOperator<Sym> use) {
    if (!(value instanceof Sym.Union union)) {
      return use.apply(value);
    }
    List<Sym.Guarded> results = new ArrayList<>();
    for (Sym.Guarded alternative : union.alternatives()) {
      budget.spend(1);
      results.add(
          new Sym.Guarded(
              alternative.guard(),
              under(alternative.guard(), () -> use.apply(alternative.value()))));
    }
    return algebra.merge(results);
  }

  /** Like {@link #each(Sym, UnaryOperator)}, where any form but one is stuck. */
  <T extends Sym> Sym each(Sym value, Class<T> form, Function<T, Sym> use) {
    return each(value, one -> form.isInstance(one) ? use.apply(form.cast(one)) : fail());
  }

  /** The current path breaks the law, or is stuck. */
  Sym fail() {
    splits++;
    failure = circuit.or(failure, path);
    return Sym.none();
  }

  /** Notes that {@code value} is taken from the padding when {@code guard} holds. */
  Sym pad(int guard, Sym value) {
    padding.add(new Sym.Guarded(circuit.and(path, guard), value));
    return value;
  }

  /** Any value of an oblivious type value. */
  Sym any(Term omega) {
    budget.spend(1);
    if (omega instanceof OProduct product) {
      return new Sym.Couple(PairKind.OBLIVIOUS, "", any(product.left()), any(product.right()));
    } else if (omega instanceof OSum sum) {
      return new Sym.Tagged(sum, circuit.inputBit(), any(sum.left()), any(sum.right()));
    } else if (omega == Base.OBOOL) {
      return new Sym.Bit(circuit.inputBit(), true);
    }
    return omega == Base.OINT || omega == Base.OLONG
        ? new Sym.Word(circuit.input(width(omega)), true)
        : new Sym.Nothing();
  }

  static Width width(Term number) {
    return ((Base) number).erased() == Base.LONG ? Width.LONG : Width.INT;
  }
}
