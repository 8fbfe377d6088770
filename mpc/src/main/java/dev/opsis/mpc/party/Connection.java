package dev.opsis.mpc.party;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;

/**
 * An open connection to a party that has shown who it is.
 *
 * @param socket the TCP socket; closing it ends every read and write at once
 * @param in what the party sends, after any decryption
 */
record Connection(int peer, Socket socket, InputStream in, OutputStream out) {

  static void close(Closeable socket) {
    try {
      socket.close();
    } catch (IOException ignored) {
      // It is being discarded, and there is nobody left to tell.
    }
  }
}
