package dev.opsis.runtime;

import org.jspecify.annotations.Nullable;

/** A run that did not produce a result. The message names the cause and is fit to show a user. */
public abstract sealed class RunException extends RuntimeException
    permits InputException, LimitException, PeerException, FalseCastException {
  RunException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
