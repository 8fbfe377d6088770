package dev.opsis.runtime;

/** The run needs more recursion, memory or range than there is. */
public final class LimitException extends RunException {
  public LimitException(String message) {
    super(message, null);
  }
}
