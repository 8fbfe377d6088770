package dev.opsis.mpc.party;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.opsis.mpc.net.SetupException;
import dev.opsis.mpc.net.Tasks;
import dev.opsis.mpc.tls.Tls;
import dev.opsis.mpc.tls.TlsStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import javax.net.ssl.SSLException;

/** Accepts connections from the parties with higher numbers, and refuses all others. */
final class Acceptor implements AutoCloseable {
  /** Past this many unproven callers the oldest is dropped, so that idle ones block nobody. */
  private static final int MAX_PENDING = 64;

  private final Endpoint endpoint;
  private final Arrivals arrivals;
  private final ServerSocket server;
  private final Deque<Socket> pending = new ArrayDeque<>();

  private Acceptor(Endpoint endpoint, Arrivals arrivals, ServerSocket server) {
    this.endpoint = endpoint;
    this.arrivals = arrivals;
    this.server = server;
  }

  static Acceptor start(Endpoint endpoint, Arrivals arrivals) {
    Acceptor acceptor = new Acceptor(endpoint, arrivals, bind(endpoint.listen()));
    Tasks.daemon("acceptor", acceptor::acceptAll);
    return acceptor;
  }

  private static ServerSocket bind(Address address) {
    InetSocketAddress local = address.resolve();
    try {
      return new ServerSocket(local.getPort(), 2 * MAX_PENDING, resolved(local));
    } catch (IOException e) {
      throw new SetupException(
          "cannot listen on %s: %s; check --id and the hosts file, or choose another address with --listen"
              .formatted(address, e.getMessage()));
    }
  }

  /**
   * Refuses an unknown name, whose null address would make the server listen on every interface.
   */
  private static InetAddress resolved(InetSocketAddress local) throws IOException {
    if (local.isUnresolved()) {
      throw new IOException("the name is unknown");
    }
    return local.getAddress();
  }

  private void acceptAll() {
    while (!server.isClosed()) {
      try {
        Socket raw = server.accept();
        synchronized (pending) {
          if (pending.size() == MAX_PENDING) {
            Connection.close(pending.removeFirst());
          }
          pending.add(raw);
        }
        Tasks.daemon("caller", () -> screen(raw));
      } catch (IOException e) {
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
      }
    }
  }

  private void screen(Socket raw) {
    try {
      raw.setTcpNoDelay(true);
      raw.setSoTimeout(endpoint.timeoutMillis());
      Connection connection = admit(raw);
      release(raw);
      if (arrivals.connected(connection)) {
        return;
      }
      turnAway(raw, "party " + connection.peer() + " is connected already");
    } catch (Blame e) {
      arrivals.failed(e);
    } catch (IOException e) {
      turnAway(raw, reason(e));
    }
    release(raw);
    Connection.close(raw);
  }

  private Connection admit(Socket raw) throws IOException {
    InputStream in = raw.getInputStream();
    OutputStream out = raw.getOutputStream();
    OptionalInt certified = OptionalInt.empty();
    int first = in.read();
    if (first < 0) {
      throw new EOFException();
    } else if (endpoint.tls().isEmpty() && first == Tls.HANDSHAKE_RECORD) {
      throw new ProtocolException("it uses TLS, and this party has no --keys");
    } else if (endpoint.tls().isPresent() && first == Greeting.FIRST_BYTE) {
      throw new ProtocolException("it does not use TLS, so it may lack --keys");
    } else if (first == Tls.HANDSHAKE_RECORD) {
      Tls tls = endpoint.tls().orElseThrow();
      TlsStreams secure = tls.accept(raw);
      certified = OptionalInt.of(tls.partyOf(secure));
      in = secure.in();
      out = secure.out();
      first = in.read();
    }
    Greeting greeting = Greeting.read(first, in);
    int peer = greeting.from();
    if (endpoint.tls().isPresent() && !certified.equals(OptionalInt.of(peer))) {
      throw new ProtocolException("its certificate is not P" + peer + ".pem");
    }
    // The answer goes out before the checks, so that the caller can report a mismatch too.
    endpoint.greeting(peer).write(out);
    if (peer <= endpoint.self() || peer >= endpoint.hosts().size()) {
      throw new ProtocolException("it says that it is party " + peer + "; the hosts files differ");
    } else if (greeting.to() != endpoint.self()) {
      throw new ProtocolException("it wants party " + greeting.to() + "; the hosts files differ");
    }
    greeting.requireCompatible(endpoint.hosts(), peer);
    return new Connection(peer, raw, in, out);
  }

  private static String reason(IOException failure) {
    if (Tls.isUnpinned(failure)) {
      return "its certificate is none of the .pem files here";
    } else if (failure instanceof SSLException) {
      return "the TLS handshake failed (" + failure.getMessage() + ")";
    }
    return failure instanceof ProtocolException
        ? String.valueOf(failure.getMessage())
        : "it did not finish its greeting";
  }

  private void turnAway(Socket raw, String reason) {
    if (!server.isClosed()) {
      arrivals.refused("turned away " + raw.getInetAddress().getHostAddress() + ": " + reason);
    }
  }

  private void release(Socket raw) {
    synchronized (pending) {
      pending.remove(raw);
    }
  }

  @Override
  public void close() {
    Connection.close(server);
    synchronized (pending) {
      pending.forEach(Connection::close);
    }
  }
}
