package dev.opsis.certifier.internal.prover;

/** The work that a proof may take, counted so that it does not depend on the machine. */
final class ProofBudget {
  private final long limit;
  private long used;

  /** The question is beyond the budget, or beyond what the prover can express. */
  static final class Undecided extends RuntimeException {
    Undecided() {
      super(null, null, false, false);
    }
  }

  ProofBudget(long limit) {
    this.limit = limit;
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
