package dev.opsis.mpc.tls;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLHandshakeException;

/**
 * The two directions of a TLS connection, for one reader and any number of writers.
 *
 * <p>A reader must sometimes write: TLS 1.3 answers a KeyUpdate with another. On an {@code
 * SSLSocket} that answer waits for a blocked writer, so two parties that both send much stop
 * reading and deadlock. Here the reader only queues the answer, and the next write sends it.
 */
public final class TlsStreams {
  /** A peer that asks for this many bytes of answers and reads none is not following TLS. */
  private static final int MAX_QUEUED = 1 << 24;

  private final SSLEngine engine;
  private final InputStream socketIn;
  private final OutputStream socketOut;

  /** The reader's: records that have arrived, and plain text that has not been read. */
  private final ByteBuffer arrived;

  private final ByteBuffer unread;

  /** Guards {@link #queued}. It is never held during a wait for the peer. */
  private final Object encrypting = new Object();

  /**
   * Guards {@link #inFlight} and the order of writes. The reader takes it only in the handshake.
   */
  private final Object sending = new Object();

  private ByteBuffer queued = ByteBuffer.allocate(0);
  private ByteBuffer inFlight = ByteBuffer.allocate(0);

  private TlsStreams(SSLEngine engine, Socket socket, byte[] consumed) throws IOException {
    this.engine = engine;
    socketIn = socket.getInputStream();
    socketOut = socket.getOutputStream();
    arrived =
        ByteBuffer.allocate(4 * engine.getSession().getPacketBufferSize()).put(consumed).flip();
    unread = ByteBuffer.allocate(2 * engine.getSession().getApplicationBufferSize()).flip();
  }

  /** Runs the handshake on a socket from which {@code consumed} has been read. */
  static TlsStreams open(SSLEngine engine, Socket socket, byte[] consumed) throws IOException {
    TlsStreams streams = new TlsStreams(engine, socket, consumed);
    try {
      streams.handshake();
    } catch (SSLException e) {
      streams.sendAlert(e);
      throw e;
    }
    return streams;
  }

  /** The plain text from the peer. The socket's timeout bounds each wait. */
  public InputStream in() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return fill() ? unread.get() & 0xFF : -1;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
          return -1;
        }
        int count = Math.min(length, unread.remaining());
        unread.get(bytes, offset, count);
        return count;
      }
    };
  }

  /** The plain text to the peer. It has no buffer. */
  public OutputStream out() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        encrypt(ByteBuffer.wrap(bytes, offset, length));
        sendQueued();
      }
    };
  }

  X509Certificate peerCertificate() throws IOException {
    return (X509Certificate) engine.getSession().getPeerCertificates()[0];
  }

  private void handshake() throws IOException {
    engine.beginHandshake();
    while (true) {
      queueAnswers();
      sendQueued();
      if (engine.getHandshakeStatus() == HandshakeStatus.NOT_HANDSHAKING) {
        return;
      } else if (!decrypt()) {
        throw new SSLHandshakeException("the other end hung up");
      }
    }
  }

  private void sendAlert(SSLException failure) {
    try {
      queueAnswers();
      sendQueued();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  /** Waits for plain text; false at the end of the stream. */
  private boolean fill() throws IOException {
    while (!unread.hasRemaining()) {
      if (!decrypt()) {
        return false;
      }
      queueAnswers();
    }
    return true;
  }

  /** Takes in one record, or more of its bytes; false at the end of the stream. */
  private boolean decrypt() throws IOException {
    SSLEngineResult result;
    try {
      result = engine.unwrap(arrived, unread.compact());
    } finally {
      unread.flip();
    }
    return switch (result.getStatus()) {
      case OK -> true;
      case CLOSED -> false;
      case BUFFER_UNDERFLOW -> receive();
      case BUFFER_OVERFLOW -> throw new SSLException("a record is too long");
    };
  }

  private boolean receive() throws IOException {
    arrived.compact().flip();
    int count =
        socketIn.read(arrived.array(), arrived.limit(), arrived.capacity() - arrived.limit());
    arrived.limit(arrived.limit() + Math.max(0, count));
    return count > 0;
  }

  /** Does all that the engine wants before it will read again. */
  private void queueAnswers() throws IOException {
    while (true) {
      HandshakeStatus status = engine.getHandshakeStatus();
      if (status == HandshakeStatus.NEED_TASK) {
        for (Runnable task; (task = engine.getDelegatedTask()) != null; ) {
          task.run();
        }
      } else if (status == HandshakeStatus.NEED_WRAP && !engine.isOutboundDone()) {
        encrypt(ByteBuffer.allocate(0));
      } else {
        return;
      }
    }
  }

  private void encrypt(ByteBuffer text) throws IOException {
    int record = engine.getSession().getPacketBufferSize();
    synchronized (encrypting) {
      if (queued.position() > MAX_QUEUED) {
        throw new ProtocolException("the other end asks for new keys and does not read them");
      }
      do {
        if (queued.remaining() < record) {
          queued = ByteBuffer.allocate(2 * queued.capacity() + record).put(queued.flip());
        }
        SSLEngineResult result = engine.wrap(text, queued);
        if (result.getStatus() != SSLEngineResult.Status.OK && text.hasRemaining()) {
          throw new SSLException("the connection is closed");
        }
      } while (text.hasRemaining());
    }
  }

  private void sendQueued() throws IOException {
    synchronized (sending) {
      synchronized (encrypting) {
        ByteBuffer empty = inFlight.clear();
        inFlight = queued;
        queued = empty;
      }
      socketOut.write(inFlight.array(), 0, inFlight.position());
    }
  }
}
