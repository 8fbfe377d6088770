package dev.opsis.typing;

/** The kernel rejects a core term. The message starts with the rule that failed. */
public final class IllTypedException extends RuntimeException {
  private final boolean onViews;

  /** A premise of {@code rule}, such as "T-Mux", does not hold. */
  public IllTypedException(String rule, String reason) {
    this(rule, reason, false);
  }

  IllTypedException(String rule, String reason, boolean onViews) {
    super(rule + ": " + reason);
    this.onViews = onViews;
  }

  /** Whether two types differ, and one of them is computed from public values. */
  boolean isOnViews() {
    return onViews;
  }
}
