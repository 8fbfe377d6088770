package dev.opsis.mpc.net;

/**
 * An ordered stream of messages to and from one peer, for use by one thread. Every failure is a
 * {@link PeerFailure} that names the peer.
 */
public interface MessageChannel extends AutoCloseable {
  /** What error messages call the other end. */
  String peer();

  /**
   * Sends a message, which the caller must not change afterwards. This waits for the peer only if
   * an earlier message is still unread.
   */
  void send(byte[] message);

  /** Waits for the next message. One longer than {@code limit} is refused before it is read. */
  byte[] receive(int limit);

  /** Delivers what has been sent, unless the channel has failed, then closes the connection. */
  @Override
  void close();
}
