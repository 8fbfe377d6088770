package dev.opsis.proofs;

import java.util.function.Supplier;

/** A case contradicts a theorem. */
public final class Violation extends RuntimeException {
  /** A violation that is reported with this text. */
  public Violation(String evidence) {
    super(evidence, null, false, false);
  }

  /** Throws unless the claim holds. */
  public static void unless(boolean claim, Supplier<String> evidence) {
    if (!claim) {
      throw new Violation(evidence.get());
    }
  }
}
