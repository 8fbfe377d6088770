package dev.opsis.mpc.protocol;

import static dev.opsis.mpc.protocol.LongShares.low;

import dev.opsis.mpc.ot.Prg;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** {@link Gmw} modulo 2^64. Every product is a sum of cross terms, each from its own transfer. */
final class GmwLongs implements LongArithmetic {
  private final int id;
  private final Prg common;
  private final LongProducts products;

  GmwLongs(int id, Prg common, LongProducts products) {
    this.id = id;
    this.common = common;
    this.products = products;
  }

  @Override
  public void share(long[] words, Consumer<long[]> then) {
    int[] masks = common.ints(Math.multiplyExact(2, words.length));
    long[] shares = new long[words.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = words[i] + (1 - 2 * id) * LongShares.whole(masks, i);
    }
    then.accept(LongShares.inLowLanes(shares));
  }

  @Override
  public void multiply(long[] x, long[] y, Consumer<long[]> then) {
    products.add(
        x.length / 2,
        Long.SIZE,
        i -> low(x, i) * low(y, i),
        i -> low(y, i),
        (i, bit) -> low(x, i) << bit,
        then);
  }

  /** c·w is c0·w0 + c1·(1 - 2·c0)·w0, and the same with the parties swapped. */
  @Override
  public void select(long[] bits, long[] words, Consumer<long[]> then) {
    products.add(
        bits.length,
        1,
        i -> bits[i] * low(words, i),
        i -> bits[i],
        (i, bit) -> (1 - 2 * bits[i]) * low(words, i),
        then);
  }

  /** x0 ⊕ x1 is x0 + x1 - 2·(x0 ∧ x1). Each party chooses with one half and offers the other. */
  @Override
  public void toArithmetic(long[] x, Consumer<long[]> then) {
    int chooses = id * Integer.SIZE;
    int offered = Integer.SIZE - chooses;
    products.add(
        x.length / 2,
        Integer.SIZE,
        i -> low(x, i),
        i -> low(x, i) >>> chooses,
        (i, bit) -> -2 * (low(x, i) & 1L << (offered + bit)),
        then);
  }

  @Override
  public void split(long[] x, BiConsumer<long[], long[]> then) {
    long[] zeros = new long[x.length];
    then.accept(id == 0 ? x : zeros, id == 0 ? zeros : x);
  }
}
