package dev.opsis.proofs;

import dev.opsis.proofs.generators.Generator;

/** A result of the paper as a property of random cases. */
public interface Theorem<C> {
  /** Where its cases come from. */
  Generator<C> cases();

  /** Checks one case. Any exception, and above all a {@link Violation}, is a failure. */
  Verdict check(C subject, Trial trial);

  /** Its part in a run of all the theorems, which is larger the more a case can find. */
  default int share() {
    return 1;
  }

  /** What reports call it. */
  default String name() {
    return getClass().getSimpleName();
  }
}
