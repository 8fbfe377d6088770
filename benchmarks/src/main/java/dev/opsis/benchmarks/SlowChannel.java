package dev.opsis.benchmarks;

import dev.opsis.mpc.net.MessageChannel;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * A link with latency and no limit on bandwidth. Both ends must be in one process, for one clock.
 */
record SlowChannel(MessageChannel inner, LongSupplier oneWayNanos) implements MessageChannel {
  @Override
  public String peer() {
    return inner.peer();
  }

  @Override
  public void send(byte[] message) {
    long due = System.nanoTime() + oneWayNanos.getAsLong();
    inner.send(ByteBuffer.allocate(Long.BYTES + message.length).putLong(due).put(message).array());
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
