package dev.opsis.runtime.internal.net;

import static java.util.Objects.requireNonNull;

import dev.opsis.runtime.Channel;
import dev.opsis.runtime.PeerException;
import java.util.Map;

/** One party's channels. Both ends know the length of each protocol message, so it is checked. */
public final class Network {
  private final int id;
  private final Map<Integer, Channel> peers;
  private long bytes;
  private int rounds;

  public Network(int id, Map<Integer, Channel> peers) {
    this.id = id;
    this.peers = Map.copyOf(peers);
  }

  public int id() {
    return id;
  }

  public int parties() {
    return peers.size() + 1;
  }

  /** The party after this one in the ring. */
  public int next() {
    return (id + 1) % parties();
  }

  /** The party before this one in the ring. */
  public int previous() {
    return (id + parties() - 1) % parties();
  }

  public Channel channel(int party) {
    return requireNonNull(peers.get(party));
  }

  public void send(int party, byte[] message) {
    bytes += Integer.BYTES + message.length;
    channel(party).send(message);
  }

  /** Waits for a message of exactly this length. */
  public byte[] receive(int party, int length) {
    rounds++;
    byte[] message = channel(party).receive(length);
    if (message.length != length) {
      throw new PeerException(
          "%s sent %d bytes where %d were expected; is it running the same computation?"
              .formatted(channel(party).peer(), message.length, length));
    }
    return message;
  }

  /** One round: sends to the previous party and receives as much from the next. */
  public byte[] pass(byte[] message) {
    send(previous(), message);
    return receive(next(), message.length);
  }

  /** Closes every channel after a failure, so that no peer waits for this party. */
  public void abandon() {
    for (Channel channel : peers.values()) {
      try {
        channel.close();
      } catch (PeerException e) {
        // The failure that led here is the one to report.
      }
    }
  }

  /** The bytes sent so far, with their framing. */
  public long bytes() {
    return bytes;
  }

  /** How often this party has waited for a message. */
  public int rounds() {
    return rounds;
  }
}
