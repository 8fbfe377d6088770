package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;

/**
 * The function r ↦ keep ? fold(r, operand) : operand, as wires. Two links compose into a third
 * without knowing r, which is what lets a chain be computed as a tree.
 */
record Link(int keep, Fold fold, int operand) {
  static final Link NOT = new Link(Wires.TRUE, Fold.XOR, Wires.TRUE);

  int apply(Circuit c, int r) {
    return c.mux(keep, fold.apply(c, r, operand), operand);
  }

  /** r ↦ this(inner(r)) */
  Link after(Circuit c, Link inner) {
    int both = c.and(keep, inner.keep);
    if (fold == Fold.NONE || inner.fold != Fold.NONE) {
      return new Link(both, inner.fold, apply(c, inner.operand));
    }
    int replaced = c.and(keep, Wires.not(inner.keep));
    return new Link(both, fold, c.mux(replaced, fold.apply(c, inner.operand, operand), operand));
  }

  /** r ↦ selector ? a(r) : b(r) */
  static Link choose(Circuit c, int selector, Link a, Link b) {
    Fold fold = a.fold.or(b.fold);
    return new Link(
        c.muxBit(selector, a.keep, b.keep),
        fold,
        c.mux(selector, a.operandFor(c, fold), b.operandFor(c, fold)));
  }

  private int operandFor(Circuit c, Fold wanted) {
    return fold == wanted ? operand : c.mux(keep, wanted.identity(c), operand);
  }
}
