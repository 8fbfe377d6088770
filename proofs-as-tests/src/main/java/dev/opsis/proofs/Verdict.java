package dev.opsis.proofs;

/** What a case shows when it is no counterexample. */
public enum Verdict {
  HELD,
  /** It does not meet the premise. */
  DISCARDED,
  OUT_OF_FUEL
}
