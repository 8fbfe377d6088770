package dev.opsis.runtime;

import java.util.Locale;

/** What computes a function. */
public enum Backend {
  /** The reference interpreter, in the clear. */
  INTERPRETER(1),
  /** The circuit, in the clear. */
  PLAIN(1),
  /** Two semi-honest parties, with no dealer. */
  GMW(2),
  /** Three parties, of which at most one is semi-honest and the others honest. */
  REP3(3);

  private final int parties;

  Backend(int parties) {
    this.parties = parties;
  }

  /** How many parties take part. */
  public int parties() {
    return parties;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
