package dev.opsis.runtime;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.mpc.net.SetupException;
import java.util.function.Supplier;

/**
 * Adapts between {@link Channel}, which is public API, and the channels of the mpc module, which
 * cannot depend on this one. Each side sees its own kind of exception.
 */
final class Channels {
  private Channels() {}

  static Channel open(Supplier<MessageChannel> opening) {
    return new ForCaller(translating(opening));
  }

  static Network network(Seat seat) {
    return new Network(seat.id(), Maps.transformValues(seat.peers(), Channels::forProtocol));
  }

  /** Runs work of the mpc module, and turns what it throws into a {@link RunException}. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (PeerFailure e) {
      throw translate(e);
    } catch (SetupException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private static PeerException translate(PeerFailure failure) {
    return new PeerException(
        String.valueOf(failure.getMessage()), requireNonNullElse(failure.getCause(), failure));
  }

  private static MessageChannel forProtocol(Channel channel) {
    return channel instanceof ForCaller adapter ? adapter.inner() : new ForProtocol(channel);
  }

  private record ForCaller(MessageChannel inner) implements Channel {
    @Override
    public String peer() {
      return inner.peer();
    }

    @Override
    public void send(byte[] message) {
      run(() -> inner.send(message));
    }

    @Override
    public byte[] receive(int limit) {
      return translating(() -> inner.receive(limit));
    }

    @Override
    public void close() {
      run(inner::close);
    }

    private static void run(Runnable action) {
      try {
        action.run();
      } catch (PeerFailure e) {
        throw translate(e);
      }
    }
  }

  /** A caller's own channel. Its {@link PeerException}s pass through the protocol unchanged. */
  private record ForProtocol(Channel inner) implements MessageChannel {
    @Override
    public String peer() {
      return inner.peer();
    }

    @Override
    public void send(byte[] message) {
      inner.send(message);
    }

    @Override
    public byte[] receive(int limit) {
      return inner.receive(limit);
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
