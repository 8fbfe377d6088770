package dev.opsis.mpc.protocol;

import static dev.opsis.mpc.protocol.LongShares.high;
import static dev.opsis.mpc.protocol.LongShares.low;

import dev.opsis.mpc.ot.Prg;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** {@link Rep3} modulo 2^64, by the same equations. */
final class Rep3Longs implements LongArithmetic {
  private final int id;
  private final Rep3 words;
  private final RoundBuffer round;
  private final Prg own;
  private final Prg next;

  Rep3Longs(int id, Rep3 words, RoundBuffer round, Prg own, Prg next) {
    this.id = id;
    this.words = words;
    this.round = round;
    this.own = own;
    this.next = next;
  }

  /** Replicates one summand from each party, under masks that cancel over the three. */
  @Override
  public void share(long[] summands, Consumer<long[]> then) {
    int[] masks = own.ints(Math.multiplyExact(2, summands.length));
    int[] others = next.ints(masks.length);
    long[] masked = new long[summands.length];
    for (int i = 0; i < masked.length; i++) {
      masked[i] = summands[i] + LongShares.whole(masks, i) - LongShares.whole(others, i);
    }
    int[] message = LongShares.halves(masked);
    round.pass(message, received -> then.accept(Rep3.join(message, received)));
  }

  @Override
  public void multiply(long[] x, long[] y, Consumer<long[]> then) {
    long[] parts = new long[x.length / 2];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = productPart(low(x, i), high(x, i), low(y, i), high(y, i));
    }
    share(parts, then);
  }

  /** With t = c0 ⊕ c1 and e = c2·w, the product c·w is e + t·(w - 2e). */
  @Override
  public void select(long[] bits, long[] w, Consumer<long[]> then) {
    int count = bits.length;
    long[] first = new long[2 * count];
    for (int i = 0; i < count; i++) {
      long third = words.third(bits[i]);
      first[i] = words.firstTwo(Ring.BOOLEAN, bits[i]);
      first[count + i] = productPart(Shares.low(third), Shares.high(third), low(w, i), high(w, i));
    }
    share(
        first,
        shared -> {
          long[] parts = new long[count];
          for (int i = 0, e = count; i < count; i++, e++) {
            long restLow = low(w, i) - 2 * low(shared, e);
            long restHigh = high(w, i) - 2 * high(shared, e);
            parts[i] =
                low(shared, e) + productPart(low(shared, i), high(shared, i), restLow, restHigh);
          }
          share(parts, then);
        });
  }

  /** With t = x0 ⊕ x1, bit j of the word is tj + x2j - 2·tj·x2j. */
  @Override
  public void toArithmetic(long[] x, Consumer<long[]> then) {
    long[] bits = new long[Math.multiplyExact(x.length, Integer.SIZE)];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = words.firstTwo(Ring.BOOLEAN, Shares.bit(x, i));
    }
    share(
        bits,
        t -> {
          long[] parts = new long[x.length / 2];
          for (int i = 0; i < bits.length; i++) {
            long third = words.third(Shares.bit(x, i));
            long product =
                productPart(low(t, i), high(t, i), Shares.low(third), Shares.high(third));
            parts[i / Long.SIZE] += (low(t, i) + Shares.low(third) - 2 * product) << i % Long.SIZE;
          }
          share(parts, then);
        });
  }

  @Override
  public void split(long[] x, BiConsumer<long[], long[]> then) {
    long[] sums = new long[x.length / 2];
    long[] thirds = new long[x.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = id == 0 ? low(x, i) + high(x, i) : 0;
      thirds[2 * i] = words.third(x[2 * i]);
      thirds[2 * i + 1] = words.third(x[2 * i + 1]);
    }
    words.share(Ring.BOOLEAN, LongShares.halves(sums), shared -> then.accept(shared, thirds));
  }

  /** This party's three of the nine terms of a product. */
  private static long productPart(long xLow, long xHigh, long yLow, long yHigh) {
    return xLow * (yLow + yHigh) + xHigh * yLow;
  }
}
