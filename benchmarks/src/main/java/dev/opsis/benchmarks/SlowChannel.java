package dev.opsis.benchmarks;

import dev.opsis.mpc.backend.Link;
import dev.opsis.mpc.net.MessageChannel;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A link with latency and limited bandwidth. A message waits for those before it to be sent, and
 * carries the time at which it may be read. Both ends must be in one process, for one clock.
 */
final class SlowChannel implements MessageChannel {
  private final MessageChannel inner;
  private final Link link;
  private final BooleanSupplier isSlow;
  private long idleFrom = System.nanoTime();

  SlowChannel(MessageChannel inner, Link link, BooleanSupplier isSlow) {
    this.inner = inner;
    this.link = link;
    this.isSlow = isSlow;
  }

  @Override
  public String peer() {
    return inner.peer();
  }

  @Override
  public void send(byte[] message) {
    long now = System.nanoTime();
    long due = isSlow.getAsBoolean() ? arrival(now, Integer.BYTES + message.length) : now;
    inner.send(ByteBuffer.allocate(Long.BYTES + message.length).putLong(due).put(message).array());
  }

  /** When the last byte of a message that is given to the link now comes out at the other end. */
  long arrival(long now, int bytes) {
    idleFrom = now + Math.max(0, idleFrom - now) + Math.round(bytes * 1e9 / link.bytesPerSecond());
    return idleFrom + Math.round(link.roundTrip() * 1e9 / 2);
  }

  @Override
  public byte[] receive(int limit) {
    byte[] stamped = inner.receive(Long.BYTES + limit);
    long due = ByteBuffer.wrap(stamped).getLong();
    while (due - System.nanoTime() > 0) {
      LockSupport.parkNanos(due - System.nanoTime());
    }
    return Arrays.copyOfRange(stamped, Long.BYTES, stamped.length);
  }

  @Override
  public void close() {
    inner.close();
  }
}
