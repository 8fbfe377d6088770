package dev.opsis.mpc.net;

/** This party's own hosts file, keys, address or cryptography cannot be used. */
public final class SetupException extends RuntimeException {
  public SetupException(String message) {
    super(message);
  }
}
