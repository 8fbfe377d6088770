package dev.opsis.typing;

/** The kernel rejects a core term. The message starts with the rule that failed. */
public final class IllTypedException extends RuntimeException {
  public IllTypedException(String rule, String reason) {
    super(rule + ": " + reason);
  }
}
