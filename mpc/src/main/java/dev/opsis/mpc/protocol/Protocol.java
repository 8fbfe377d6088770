package dev.opsis.mpc.protocol;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * One party of a protocol. All parties make the same calls in the same order, on {@link Shares}.
 *
 * <p>An operation works on a whole batch. It adds to the message of the current round and gives its
 * result to {@code then}, during the {@link #exchange} that ends its last round.
 */
public interface Protocol {
  Costs costs();

  /** This party's share of a public word, in either ring. */
  long constant(int value);

  /** Shares words. Their owner passes them, and every other party passes 0 in their place. */
  void share(Ring ring, int[] words, Consumer<long[]> then);

  /** Starts on a new circuit. */
  void prepare(Demand demand);

  /** The bitwise AND of Boolean shares. */
  void and(long[] x, long[] y, Consumer<long[]> then);

  /**
   * The ANDs of {@code x} with {@code y}, and then those of {@code more} with as many of {@code y}.
   * A protocol may pay less for an operand that is used twice.
   */
  default void and(long[] x, long[] y, long[] more, Consumer<long[]> then) {
    and(Longs.concat(x, more), Longs.concat(y, Arrays.copyOf(y, more.length)), then);
  }

  /** The product of arithmetic shares. */
  void multiply(long[] x, long[] y, Consumer<long[]> then);

  /** Each word times its bit. */
  void select(Ring ring, Selectors selectors, long[] words, Consumer<long[]> then);

  /** Says that {@code count} names, from {@code first} on, will select nothing more. */
  default void forgetSelectors(int first, int count) {}

  /** Turns Boolean shares into arithmetic ones. */
  void toArithmetic(long[] x, Consumer<long[]> then);

  /** Turns arithmetic shares into Boolean shares of two summands, for an adder to finish. */
  void split(long[] x, BiConsumer<long[], long[]> then);

  /** The arithmetic operations on 64-bit words. */
  LongArithmetic longs();

  /** Ends a round: one message out and one in, unless no operation is waiting. */
  void exchange();

  /**
   * Opens words to some parties, in one round.
   *
   * @param booleans how many of the shares, from the first, are Boolean; the rest are arithmetic
   * @param longs how many 64-bit words end the batch, as {@link LongShares}
   * @return the words, or nothing for a party that is not among the {@code recipients}
   */
  Optional<int[]> open(long[] shares, int booleans, int longs, Set<Integer> recipients);
}
