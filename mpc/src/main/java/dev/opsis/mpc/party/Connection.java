package dev.opsis.mpc.party;

import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;

/**
 * An open connection to a party that has shown who it is.
 *
 * @param raw the TCP socket, whose close never waits for a blocked writer as a TLS socket's does
 * @param socket the one to read and write
 */
record Connection(int peer, Socket raw, Socket socket) {

  static void close(Closeable socket) {
    try {
      socket.close();
    } catch (IOException ignored) {
      // It is being discarded, and there is nobody left to tell.
    }
  }
}
