package dev.opsis.mpc.party;

import dev.opsis.mpc.net.Tasks;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The frames to and from one peer. Each direction has a thread, so a fault is noticed while this
 * party is computing or waiting for somebody else.
 */
final class PeerLink {

  /** A peer that is this many frames ahead is made to wait, so it cannot fill the memory. */
  private static final int MAX_UNREAD = 512;

  private final Endpoint endpoint;
  private final Connection connection;
  private final SessionStatus status;
  private final FrameWriter writer;
  private final Deque<Frame> incoming = new ArrayDeque<>();
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong arrivals = new AtomicLong();
  private final AtomicLong beats = new AtomicLong();
  private volatile boolean awaited;
  private volatile boolean sending;
  private volatile boolean leaving;
  private volatile boolean readAll;
  private volatile boolean wroteAll;

  PeerLink(Endpoint endpoint, Connection connection, SessionStatus status) {
    this.endpoint = endpoint;
    this.connection = connection;
    this.status = status;
    writer = new FrameWriter(connection.out());
  }

  void start() {
    Tasks.daemon("reader", this::readFrames);
    Tasks.daemon("writer", this::writeFrames);
  }

  void send(Frame frame) {
    bytes.addAndGet(frame.payload().length);
    sending = true;
    writer.send(frame);
    sending = false;
  }

  /** The payload so far, in both directions. */
  long bytes() {
    return bytes.get();
  }

  /** Whether this party cannot go on until the peer sends or reads something. */
  boolean isAwaited() {
    return awaited || sending;
  }

  /** A count that grows whenever a payload is sent, arrives or is taken. */
  long traffic() {
    return bytes.get() + arrivals.get();
  }

  /** How often the peer has said that it is at work. */
  long beats() {
    return beats.get();
  }

  /** Tells the peer, with each beat from now on, whether this party is only waiting. */
  void setWaiting(boolean waiting) {
    writer.setWaiting(waiting);
  }

  Blame stalled(String detail) {
    return Fault.STALLED.by(endpoint.hosts(), connection.peer(), ": " + detail);
  }

  /** The payload of the next frame, which must be of this kind. */
  byte[] receive(Frame.Kind kind) {
    synchronized (status) {
      awaited = true;
      status.await(() -> !incoming.isEmpty() || readAll);
      awaited = false;
      if (incoming.isEmpty()) {
        throw malformed();
      }
      if (incoming.size() == MAX_UNREAD) {
        status.notifyAll();
      }
      Frame frame = incoming.remove();
      if (frame.kind() != kind) {
        throw malformed();
      }
      bytes.addAndGet(frame.payload().length);
      return frame.payload();
    }
  }

  String peerName() {
    return endpoint.hosts().name(connection.peer());
  }

  Blame malformed() {
    return Fault.MALFORMED.by(endpoint.hosts(), connection.peer(), "");
  }

  /** Sends {@code last} in place of any data that has not gone yet. */
  void leave(Frame last) {
    writer.dropData();
    send(last);
    status.update(() -> leaving = true);
  }

  /**
   * Whether both directions have ended. Closing earlier makes TCP reset, which can lose our last
   * frame.
   */
  boolean isQuiet() {
    return readAll && wroteAll;
  }

  void close() {
    Connection.close(connection.socket());
  }

  void readFrames() {
    Hosts hosts = endpoint.hosts();
    try {

      DataInputStream in = new DataInputStream(new BufferedInputStream(connection.in(), 1 << 14));
      Frame frame;
      do {
        frame = Frame.read(in, arrivals::incrementAndGet);
        deliver(frame);
      } while (!frame.kind().isLast());
    } catch (SocketTimeoutException e) {
      status.fail(stalled("nothing came for " + endpoint.timeout().toSeconds() + " s"));
    } catch (ProtocolException e) {
      status.fail(malformed());
    } catch (IOException e) {
      status.fail(Fault.DISCONNECTED.by(hosts, connection.peer(), ""));
    } finally {
      status.update(() -> readAll = true);
    }
  }

  private void deliver(Frame frame) {
    if (frame.kind() == Frame.Kind.ABORT) {
      status.fail(reported(frame.payload()[0], frame.payload()[1]));
    } else if (frame.kind() == Frame.Kind.BEAT) {
      beats.incrementAndGet();
    } else if (frame.kind() != Frame.Kind.WAITING) {
      synchronized (status) {
        status.awaitQuietly(() -> leaving || incoming.size() < MAX_UNREAD, Long.MAX_VALUE);
        if (!leaving) {
          status.update(() -> incoming.add(frame));
        }
      }
    }
  }

  private Blame reported(int code, int culprit) {
    Hosts hosts = endpoint.hosts();
    Optional<Fault> fault = Fault.of(code);
    if (fault.isEmpty() || culprit < 0 || culprit >= hosts.size()) {
      return malformed();
    }
    return fault
        .get()
        .by(hosts, culprit, culprit == connection.peer() ? "" : ", says " + peerName());
  }

  private void writeFrames() {
    try {
      writer.run();
    } finally {
      status.update(() -> wroteAll = true);
    }
  }
}
