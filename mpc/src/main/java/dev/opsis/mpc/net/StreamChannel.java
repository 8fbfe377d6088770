package dev.opsis.mpc.net;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import javax.net.ssl.SSLSocket;

/** Messages over byte streams, each after its length as four big-endian bytes. */
public final class StreamChannel implements MessageChannel {
  private final DataInputStream in;
  private final Outbox outbox;
  private final Closeable connection;
  private final String peer;
  private final boolean spins;
  private final Spinner spinner = new Spinner();
  private final SocketGuard guard;
  private boolean failed;

  private StreamChannel(
      InputStream in,
      Outbox outbox,
      Closeable connection,
      String peer,
      boolean spins,
      SocketGuard guard) {
    this.guard = guard;
    this.in = new DataInputStream(new BufferedInputStream(in, 1 << 16));
    this.outbox = outbox;
    this.connection = connection;
    this.peer = peer;
    this.spins = spins;
  }

  /** A channel over a connected socket, plain or TLS. The socket's timeout bounds each wait. */
  public static MessageChannel over(Socket socket, String peer) {
    try {
      socket.setTcpNoDelay(true);
      SocketGuard guard = new SocketGuard();
      guard.watch(socket);
      Outbox outbox =
          new Outbox(
              socket.getOutputStream(),
              socket.getSendBufferSize() / 4,
              socket.getSoTimeout(),
              guard);
      // A TLS stream cannot tell that bytes have arrived until it is read.
      boolean spins = !(socket instanceof SSLSocket);
      Closeable closing =
          () -> {
            if (outbox.isWriting()) {
              SocketGuard.abort(socket);
            } else {
              socket.close();
            }
          };
      return new StreamChannel(socket.getInputStream(), outbox, closing, peer, spins, guard);
    } catch (IOException e) {
      throw new PeerFailure("cannot use the connection to " + peer + ": " + e.getMessage(), e);
    }
  }

  /** A channel over any two streams. */
  public static MessageChannel over(InputStream in, OutputStream out, String peer) {
    Closeable both =
        () -> {
          try (in) {
            out.close();
          }
        };
    SocketGuard guard = new SocketGuard();
    return new StreamChannel(in, new Outbox(out, 0, 0, guard), both, peer, false, guard);
  }

  @Override
  public String peer() {
    return peer;
  }

  @Override
  public void send(byte[] message) {
    guard.setWaiting(true);
    try {
      outbox.send(message);
    } catch (IOException e) {
      throw failure(e);
    } finally {
      guard.setWaiting(false);
    }
  }

  @Override
  public byte[] receive(int limit) {
    guard.setWaiting(true);
    try {
      if (spins) {
        spinner.await(in);
      }
      int length = in.readInt();
      if (length < 0 || length > limit) {
        failed = true;
        throw new PeerFailure(
            "%s sent a message of %s bytes where at most %d were expected"
                .formatted(peer, Integer.toUnsignedString(length), limit));
      }
      byte[] message = new byte[length];
      for (int at = 0; at < length; guard.advance()) {
        int count = in.read(message, at, length - at);
        if (count < 0) {
          throw new EOFException();
        }
        at += count;
      }
      return message;
    } catch (IOException e) {
      throw failure(e);
    } finally {
      guard.setWaiting(false);
    }
  }

  @Override
  public void close() {
    guard.setWaiting(true);
    try (connection;
        outbox) {
      if (!failed) {
        outbox.drain();
      }
    } catch (IOException e) {
      if (!failed) {
        throw failure(e);
      }
    }
  }

  private PeerFailure failure(IOException e) {
    failed = true;
    if (e instanceof SocketTimeoutException || guard.hasExpired()) {
      return new PeerFailure(peer + " did not answer in time", e);
    } else if (e instanceof EOFException) {
      return new PeerFailure(peer + " closed the connection", e);
    }
    return new PeerFailure("lost the connection to " + peer + ": " + e.getMessage(), e);
  }
}
