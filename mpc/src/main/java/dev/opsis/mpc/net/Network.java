package dev.opsis.mpc.net;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** One party's channels. Both ends know the length of each protocol message, so it is checked. */
public final class Network {
  private final int id;
  private final Map<Integer, MessageChannel> peers;
  private long bytes;
  private int rounds;
  private final AtomicLong traffic = new AtomicLong();

  public Network(int id, Map<Integer, MessageChannel> peers) {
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

  public MessageChannel channel(int party) {
    return requireNonNull(peers.get(party));
  }

  public void send(int party, byte[] message) {
    bytes += Integer.BYTES + message.length;
    traffic.addAndGet(Integer.BYTES + message.length);
    channel(party).send(message);
  }

  /** Waits for a message of exactly this length. */
  public byte[] receive(int party, int length) {
    rounds++;
    return receiveMore(party, length);
  }

  /** The same for a later message of a stream, which is no new round: its sender did not wait. */
  public byte[] receiveMore(int party, int length) {
    byte[] message = channel(party).receive(length);
    traffic.addAndGet(Integer.BYTES + message.length);
    if (message.length != length) {
      throw new PeerFailure(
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
    for (MessageChannel channel : peers.values()) {
      try {
        channel.close();
      } catch (PeerFailure e) {
        // The failure that led here is the one to report.
      }
    }
  }

  /** The bytes sent so far, with their framing. */
  public long bytes() {
    return bytes;
  }

  /** The bytes sent and received so far. Any thread may ask. */
  public long traffic() {
    return traffic.get();
  }

  /** How often this party has waited for a message. */
  public int rounds() {
    return rounds;
  }
}
