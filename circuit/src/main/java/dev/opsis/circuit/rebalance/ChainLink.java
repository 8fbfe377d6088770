package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;

/**
 * The function r ↦ keep ? fold(r, operand) : operand, as wires. Two links compose into a third
 * without knowing r, which is what lets a chain be computed as a tree.
 */
record ChainLink(int keep, Fold fold, int operand) {
  static final ChainLink NOT = new ChainLink(Wires.TRUE, Fold.XOR, Wires.TRUE);

  int apply(Circuit c, int r) {
    return c.mux(keep, fold.apply(c, r, operand), operand);
  }

  /** r ↦ this(inner(r)) */
  ChainLink after(Circuit c, ChainLink inner) {
    int both = c.and(keep, inner.keep);
    if (fold == Fold.NONE || inner.fold != Fold.NONE) {
      return new ChainLink(both, inner.fold, apply(c, inner.operand));
    }
    int replaced = c.and(keep, Wires.not(inner.keep));
    return new ChainLink(
        both, fold, c.mux(replaced, fold.apply(c, inner.operand, operand), operand));
  }

  /** r ↦ selector ? a(r) : b(r) */
  static ChainLink choose(Circuit c, int selector, ChainLink a, ChainLink b) {
    Fold fold = a.fold.or(b.fold);
    return new ChainLink(
        c.muxBit(selector, a.keep, b.keep),
        fold,
        c.mux(selector, a.operandFor(c, fold), b.operandFor(c, fold)));
  }

  private int operandFor(Circuit c, Fold wanted) {
    return fold == wanted ? operand : c.mux(keep, wanted.identity(c, operand), operand);
  }
}
