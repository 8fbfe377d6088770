package dev.opsis.runtime;

/** The run needs more recursion, memory or range than there is. */
public sealed class LimitException extends RunException permits WrapException {
  public LimitException(String message) {
    super(message, null);
  }
}
