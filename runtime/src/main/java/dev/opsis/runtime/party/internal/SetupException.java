package dev.opsis.runtime.party.internal;

/** This party's own hosts file, keys or address cannot be used. */
public final class SetupException extends RuntimeException {
  SetupException(String message) {
    super(message);
  }
}
