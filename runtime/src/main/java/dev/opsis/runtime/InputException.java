package dev.opsis.runtime;

/** The call is wrong: an unknown function, a missing view, or a value that does not fit. */
public final class InputException extends RunException {
  public InputException(String message) {
    super(message, null);
  }
}
