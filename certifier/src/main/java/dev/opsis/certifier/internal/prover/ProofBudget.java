package dev.opsis.certifier.internal.prover;

/** The work that a proof may take, counted so that it does not depend on the machine. */
final class ProofBudget {
  private final long limit;
  private final int depth;
  private long used;

  /** The question is beyond the budget, or beyond what the prover can express. */
  static final class Undecided extends RuntimeException {
    Undecided() {
      super(null, null, false, false);
    }
  }

  ProofBudget(Prover.Limits limits) {
    this.limit = limits.work();
    this.depth = limits.depth();
  }

  /** How deep a symbolic run may nest. */
  int depth() {
    return depth;
  }

  long used() {
    return used;
  }

  long left() {
    return limit - used;
  }

  void spend(long work) {
    used += work;
    if (used > limit) {
      throw new Undecided();
    }
  }
}
