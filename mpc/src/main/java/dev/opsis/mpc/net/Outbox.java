package dev.opsis.mpc.net;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Writes messages in order. One that may not fit the connection's buffer is written by a second
 * thread, or two parties that both send a long message would wait for each other for ever.
 */
final class Outbox implements AutoCloseable {
  private static final int PIECE = 1 << 16;
  private static final int DEFAULT_PATIENCE_MILLIS = 60_000;

  private final OutputStream out;
  private final int buffered;
  private final int patienceMillis;
  private final SocketGuard guard;
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Outbox::daemon);
  private Future<?> last = CompletableFuture.completedFuture(null);
  private volatile @Nullable IOException failure;

  /** An outbox for a stream that takes {@code buffered} bytes without waiting for its reader. */
  Outbox(OutputStream out, int buffered, int timeoutMillis, SocketGuard guard) {
    this.guard = guard;
    this.out = out;
    this.buffered = buffered;
    this.patienceMillis = timeoutMillis == 0 ? DEFAULT_PATIENCE_MILLIS : timeoutMillis;
  }

  void send(byte[] message) throws IOException {
    rethrow();
    if (message.length < buffered && last.isDone()) {
      write(message);
    } else {
      last = writer.submit(() -> writeOrRecord(message));
    }
  }

  /** Waits until everything is written, for as long as the peer keeps reading. */
  void drain() throws IOException {
    while (!last.isDone()) {
      long before = guard.progress();
      try {
        last.get(patienceMillis, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (guard.progress() == before) {
          throw new SocketTimeoutException();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      } catch (ExecutionException e) {
        throw new IOException(e.getCause());
      }
    }
    rethrow();
  }

  boolean isWriting() {
    return !last.isDone();
  }

  @Override
  public void close() {
    writer.shutdownNow();
  }

  private void writeOrRecord(byte[] message) {
    try {
      write(message);
    } catch (IOException e) {
      failure = e;
    }
  }

  /** The length travels with the first piece, so that a short message is one packet. */
  private void write(byte[] message) throws IOException {
    int first = Math.min(message.length, PIECE);
    out.write(ByteBuffer.allocate(4 + first).putInt(message.length).put(message, 0, first).array());
    guard.advance();
    for (int at = first; at < message.length; at += PIECE) {
      out.write(message, at, Math.min(PIECE, message.length - at));
      guard.advance();
    }
    out.flush();
  }

  private void rethrow() throws IOException {
    IOException earlier = failure;
    if (earlier != null) {
      throw earlier;
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "opsis-writer");
    thread.setDaemon(true);
    return thread;
  }
}
