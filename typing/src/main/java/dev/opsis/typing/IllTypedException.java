package dev.opsis.typing;

/** The kernel rejects a core term. The message starts with the rule that failed. */
public final class IllTypedException extends RuntimeException {
  /** A premise of {@code rule}, such as "T-Mux", does not hold. */
  public IllTypedException(String rule, String reason) {
    super(rule + ": " + reason);
  }
}
