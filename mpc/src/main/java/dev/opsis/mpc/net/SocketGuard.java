package dev.opsis.mpc.net;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Applies a socket's timeout to the waits that the socket itself does not time: a write, and a TLS
 * read that must answer a KeyUpdate while a write is blocked. It ends them by closing the socket.
 */
final class SocketGuard {
  private static final Duration TICK = Duration.ofMillis(250);

  private final AtomicLong progress = new AtomicLong();
  private volatile boolean waiting;
  private volatile boolean expired;

  /** Guards a socket until it is closed. One without a timeout may wait for ever. */
  void watch(Socket socket) throws IOException {
    if (socket.getSoTimeout() > 0) {
      Tasks.daemon("socket guard", () -> guard(socket));
    }
  }

  /** The timeout is read at each tick, since the socket's owner may change it. */
  private void guard(Socket socket) {
    long stuckMillis = 0;
    try {
      while (!expired) {
        long before = progress.get();
        Uninterruptibles.sleepUninterruptibly(TICK);
        stuckMillis = waiting && progress.get() == before ? stuckMillis + TICK.toMillis() : 0;
        int timeout = socket.getSoTimeout();
        expired = timeout > 0 && stuckMillis > timeout + TICK.toMillis();
      }
      abort(socket);
    } catch (SocketException closed) {
      // Nothing waits on a closed socket.
    }
  }

  /** Closes at once. With any other linger, closing a TLS socket waits for its blocked writer. */
  static void abort(Socket socket) {
    try (socket) {
      socket.setSoLinger(true, 0);
    } catch (IOException e) {
      // The wait that this ends is the failure to report.
    }
  }

  /** Marks the start or the end of a call that may wait for the peer. */
  void setWaiting(boolean waiting) {
    progress.incrementAndGet();
    this.waiting = waiting;
  }

  /** Some bytes were read or written. */
  void advance() {
    progress.incrementAndGet();
  }

  long progress() {
    return progress.get();
  }

  boolean hasExpired() {
    return expired;
  }
}
