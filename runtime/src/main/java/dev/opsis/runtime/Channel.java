package dev.opsis.runtime;

import dev.opsis.mpc.net.StreamChannel;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;

/**
 * An ordered stream of messages to and from one peer, for use by one thread. Every failure is a
 * {@link PeerException} that names the peer.
 */
public interface Channel extends AutoCloseable {
  /**
   * A channel over a connected socket, plain or TLS. The socket's timeout bounds each wait.
   *
   * @param peer what messages call the other end, such as {@code party 1 (host:port)}
   */
  static Channel over(Socket socket, String peer) {
    return Channels.open(() -> StreamChannel.over(socket, peer));
  }

  /** A channel over any two streams. It is slower than one over a socket. */
  static Channel over(InputStream in, OutputStream out, String peer) {
    return Channels.open(() -> StreamChannel.over(in, out, peer));
  }

  /** The name of the other end. */
  String peer();

  /**
   * Sends a message, which the caller must not change afterwards. However long it is, this does not
   * wait for the peer unless an earlier message is still unread.
   */
  void send(byte[] message);

  /** Waits for the next message. One longer than {@code limit} is refused before it is read. */
  byte[] receive(int limit);

  /** Delivers what has been sent, unless the channel has failed, then closes the connection. */
  @Override
  void close();
}
