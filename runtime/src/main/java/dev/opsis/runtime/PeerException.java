package dev.opsis.runtime;

/** Another party, or the connection to it, failed. */
public final class PeerException extends RunException {
  public PeerException(String message) {
    super(message, null);
  }

  public PeerException(String message, Throwable cause) {
    super(message, cause);
  }
}
