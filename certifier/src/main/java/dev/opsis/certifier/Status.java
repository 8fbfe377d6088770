package dev.opsis.certifier;

import java.util.Locale;

/** How far an obligation was met. */
public enum Status {
  /** It holds for every private value and all padding, within the stated bound. */
  PROVED,
  /** No case that met the premise and terminated was a counterexample. */
  TESTED,
  /** The library leaves a relation unstated, and the one in its place makes this true. */
  BY_DEFINITION,
  /** There is a counterexample, confirmed on the reference interpreter. */
  FAILED,
  /** Too few cases met the premise or terminated, or a small case has no outcome. */
  INCONCLUSIVE;

  /** The word in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it keeps a file from being certified. */
  public boolean isOpen() {
    return this == FAILED || this == INCONCLUSIVE;
  }
}
