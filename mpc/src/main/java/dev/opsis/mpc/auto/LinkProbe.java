package dev.opsis.mpc.auto;

import dev.opsis.mpc.backend.Link;
import dev.opsis.mpc.net.Network;
import java.nio.ByteBuffer;
import java.util.function.LongSupplier;

/**
 * Measures the link between two parties. They exchange each reading and both take the larger, so
 * they take the same steps and end with the same figures.
 */
record LinkProbe(Network network, LongSupplier nanoClock) {
  private static final int PINGS = 3;
  private static final int FIRST_BURST = 1 << 16;
  private static final int LAST_BURST = 1 << 22;

  /** A burst that is sent in less time than this says more about the scheduler than the link. */
  private static final long SHORTEST_NANOS = 2_000_000;

  /** Bursts grow, which also opens TCP's window, until one takes a round trip to send. */
  Link measure() {
    network.pass(new byte[0]);
    long least = Long.MAX_VALUE;
    for (int i = 0; i < PINGS; i++) {
      least = Math.min(least, time(0));
    }
    long roundTrip = agree(least);
    for (int burst = FIRST_BURST; ; burst *= 4) {
      long sending = agree(time(burst) - roundTrip);
      // The first burst also pays for loading classes and growing buffers.
      boolean enough = sending >= Math.max(roundTrip, SHORTEST_NANOS) && burst > FIRST_BURST;
      if (enough || burst == LAST_BURST) {
        return new Link(roundTrip / 1e9, burst * 1e9 / sending);
      }
    }
  }

  /** The time until the peer has answered a message, while it sends as much itself. */
  private long time(int bytes) {
    long start = nanoClock.getAsLong();
    network.pass(new byte[bytes]);
    network.pass(new byte[0]);
    return nanoClock.getAsLong() - start;
  }

  private long agree(long own) {
    byte[] theirs = network.pass(ByteBuffer.allocate(Long.BYTES).putLong(own).array());
    return Math.max(1, Math.max(own, ByteBuffer.wrap(theirs).getLong()));
  }
}
