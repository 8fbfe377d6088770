package dev.opsis.benchmarks;

import dev.opsis.mpc.net.MessageChannel;

/**
 * Channels that are real until {@link #start}, and then answer with the last message sent on any.
 */
final class Echo {
  private boolean started;
  private byte[] last = new byte[0];

  void start() {
    started = true;
  }

  MessageChannel over(MessageChannel real) {
    return new MessageChannel() {
      @Override
      public String peer() {
        return real.peer();
      }

      @Override
      public void send(byte[] message) {
        last = message;
        if (!started) {
          real.send(message);
        }
      }

      @Override
      public byte[] receive(int limit) {
        return started ? last : real.receive(limit);
      }

      @Override
      public void close() {
        real.close();
      }
    };
  }
}
