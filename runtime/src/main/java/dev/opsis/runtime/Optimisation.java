package dev.opsis.runtime;

/** What can be switched off, to measure it. None changes a result. */
public enum Optimisation {
  /** A multiplexer skips padding, and the side of a sum that a known tag rules out. */
  SMART_ARRAYS,
  /** {@code #reshape} between equal views is skipped. */
  RESHAPE_GUARD,
  /** An oblivious type is unfolded and measured once for each view. */
  MEMOISED_SIZES,
  /** Long chains of gates become trees. */
  REBALANCING
}
