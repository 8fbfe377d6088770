package dev.opsis.mpc.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A channel between two threads. */
public final class MemoryChannel implements MessageChannel {
  /** An empty entry marks the end. */
  private final BlockingQueue<Optional<byte[]>> in;

  private final BlockingQueue<Optional<byte[]>> out;
  private final String peer;

  private MemoryChannel(
      BlockingQueue<Optional<byte[]>> in, BlockingQueue<Optional<byte[]>> out, int peer) {
    this.in = in;
    this.out = out;
    this.peer = "party " + peer;
  }

  /** For each party, its channels to all the others. */
  public static List<Map<Integer, MessageChannel>> mesh(int parties) {
    List<Map<Integer, MessageChannel>> mesh = new ArrayList<>();
    for (int party = 0; party < parties; party++) {
      mesh.add(new HashMap<>());
      for (int earlier = 0; earlier < party; earlier++) {
        BlockingQueue<Optional<byte[]>> up = new LinkedBlockingQueue<>();
        BlockingQueue<Optional<byte[]>> down = new LinkedBlockingQueue<>();
        mesh.get(party).put(earlier, new MemoryChannel(up, down, earlier));
        mesh.get(earlier).put(party, new MemoryChannel(down, up, party));
      }
    }
    return mesh;
  }

  @Override
  public String peer() {
    return peer;
  }

  @Override
  public void send(byte[] message) {
    out.add(Optional.of(message));
  }

  @Override
  public byte[] receive(int limit) {
    Optional<byte[]> next;
    try {
      next = in.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PeerFailure("interrupted while waiting for " + peer, e);
    }
    if (next.isEmpty()) {
      in.add(next);
      throw new PeerFailure(peer + " closed the connection");
    } else if (next.get().length > limit) {
      throw new PeerFailure(peer + " sent a message of more than " + limit + " bytes");
    }
    return next.get();
  }

  @Override
  public void close() {
    out.add(Optional.empty());
  }
}
