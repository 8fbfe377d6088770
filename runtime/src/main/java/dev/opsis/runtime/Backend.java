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
  REP3(3),
  /**
   * Two semi-honest parties, by a garbled circuit: one round however deep it is, for more bytes.
   */
  YAO(2),
  /**
   * {@link #GMW} or {@link #YAO}, by the cost of the circuit on the link, which the two measure.
   */
  AUTO(2);

  private final int parties;

  Backend(int parties) {
    this.parties = parties;
  }

  /** How many parties take part. */
  public int parties() {
    return parties;
  }

  /** What this stands for among so many parties: {@link #AUTO} for three is {@link #REP3}. */
  public Backend among(int parties) {
    return this == AUTO && parties == REP3.parties ? REP3 : this;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
