package dev.opsis.mpc.net;

/** Another party, or the connection to it, failed. The message names the party. */
public final class PeerFailure extends RuntimeException {
  public PeerFailure(String message) {
    super(message);
  }

  public PeerFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
