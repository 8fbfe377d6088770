package dev.opsis.mpc.party;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.opsis.mpc.net.Tasks;
import dev.opsis.mpc.tls.Tls;
import dev.opsis.mpc.tls.TlsStreams;
import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;

/** Calls one party with a lower number until it answers. */
final class Dialer implements AutoCloseable {
  private static final int CONNECT_MILLIS = 5000;

  /** A party that is not up yet is called again after a pause that grows to this. */
  private static final int LONGEST_PAUSE_MILLIS = 50;

  private static final Duration AFTER_A_FAILURE = Duration.ofMillis(500);

  private final Endpoint endpoint;
  private final int peer;
  private final Arrivals arrivals;
  private volatile boolean closed;

  private Dialer(Endpoint endpoint, int peer, Arrivals arrivals) {
    this.endpoint = endpoint;
    this.peer = peer;
    this.arrivals = arrivals;
  }

  static Dialer start(Endpoint endpoint, int peer, Arrivals arrivals) {
    Dialer dialer = new Dialer(endpoint, peer, arrivals);
    Tasks.daemon("dialer", dialer::dial);
    return dialer;
  }

  private void dial() {
    for (long attempt = 0; !closed; attempt++) {
      Socket raw = new Socket();
      Duration pause = AFTER_A_FAILURE;
      try {
        if (arrivals.connected(call(raw))) {
          return;
        }
      } catch (ConnectException e) {
        pause = Duration.ofMillis(Math.min(LONGEST_PAUSE_MILLIS, 4 + attempt / 8));
      } catch (IOException e) {
        arrivals.refused("cannot reach " + endpoint.hosts().name(peer) + ": " + reason(e));
      } catch (Blame e) {
        arrivals.failed(e);
        closed = true;
      }
      Connection.close(raw);
      Uninterruptibles.sleepUninterruptibly(pause);
    }
  }

  private Connection call(Socket raw) throws IOException {
    raw.connect(endpoint.hosts().addresses().get(peer).resolve(), CONNECT_MILLIS);
    raw.setTcpNoDelay(true);
    raw.setSoTimeout(endpoint.timeoutMillis());
    Connection connection =
        endpoint.tls().isPresent()
            ? secure(endpoint.tls().get(), raw)
            : new Connection(peer, raw, raw.getInputStream(), raw.getOutputStream());
    endpoint.greeting(peer).write(connection.out());
    int first = connection.in().read();
    if (first < 0) {
      throw new EOFException();
    }
    Greeting answer = Greeting.read(first, connection.in());
    if (answer.from() != peer) {
      throw new ProtocolException("party " + answer.from() + " answers; the hosts files differ");
    }
    answer.requireCompatible(endpoint.hosts(), peer);
    return connection;
  }

  private Connection secure(Tls tls, Socket raw) throws IOException {
    try {
      TlsStreams streams = tls.connect(raw, peer);
      return new Connection(peer, raw, streams.in(), streams.out());
    } catch (IOException e) {
      if (Tls.isUnpinned(e)) {
        throw new Blame(
            peer,
            Fault.MISSING,
            "%s showed a certificate that is not the P%s.pem here; get that file from them again"
                .formatted(endpoint.hosts().name(peer), peer));
      }
      throw e;
    }
  }

  private String reason(IOException failure) {
    if (failure instanceof UnknownHostException) {
      return "the name is unknown";
    } else if (failure instanceof ProtocolException || failure instanceof NoRouteToHostException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof SocketTimeoutException) {
      return "it does not answer; a firewall may be in the way";
    }
    return endpoint.tls().isPresent()
        ? "it hung up; it needs --keys, with this party's certificate P" + endpoint.self() + ".pem"
        : "it hung up; if it uses --keys, this party must too";
  }

  @Override
  public void close() {
    closed = true;
  }
}
