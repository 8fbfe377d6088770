package dev.opsis.certifier;

import java.util.Locale;

/** The judgment on a whole file. */
public enum Verdict {
  CERTIFIED,
  REFUTED,
  INCONCLUSIVE;

  /** The word in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
