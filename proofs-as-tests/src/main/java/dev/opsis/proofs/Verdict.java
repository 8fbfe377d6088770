package dev.opsis.proofs;

/** What a case shows when it is no counterexample. */
public enum Verdict {
  /** It meets the premise and the conclusion. */
  HELD,
  /** It does not meet the premise. */
  DISCARDED,
  /** A run did not end within its fuel. */
  OUT_OF_FUEL
}
