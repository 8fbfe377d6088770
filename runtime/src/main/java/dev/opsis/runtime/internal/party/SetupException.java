package dev.opsis.runtime.internal.party;

/** This party's own hosts file, keys or address cannot be used. */
public final class SetupException extends RuntimeException {
  SetupException(String message) {
    super(message);
  }
}
