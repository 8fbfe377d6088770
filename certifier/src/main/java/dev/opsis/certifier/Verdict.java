package dev.opsis.certifier;

import java.util.Locale;

/** The judgment on a whole file. */
public enum Verdict {
  /** No obligation failed or is inconclusive. */
  CERTIFIED,
  /** An obligation failed. */
  REFUTED,
  /** No obligation failed, but one could not be settled. */
  INCONCLUSIVE;

  /** The word in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
