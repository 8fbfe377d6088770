package dev.opsis.mpc.protocol;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A {@link Protocol}'s arithmetic modulo 2^64, on batches of {@link LongShares}. Each operation
 * takes as many rounds as its 32-bit namesake.
 */
public interface LongArithmetic {
  /** Shares plain words. Their owner passes them, and every other party passes 0 in their place. */
  void share(long[] words, Consumer<long[]> then);

  void multiply(long[] x, long[] y, Consumer<long[]> then);

  /** Each word times a bit, which has one Boolean share. */
  void select(long[] bits, long[] words, Consumer<long[]> then);

  /** Turns Boolean shares into arithmetic ones. */
  void toArithmetic(long[] x, Consumer<long[]> then);

  /** Turns arithmetic shares into Boolean shares of two summands, for an adder to finish. */
  void split(long[] x, BiConsumer<long[], long[]> then);
}
