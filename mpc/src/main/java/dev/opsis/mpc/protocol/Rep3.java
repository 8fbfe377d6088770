package dev.opsis.mpc.protocol;

import static dev.opsis.mpc.protocol.Shares.high;
import static dev.opsis.mpc.protocol.Shares.low;

import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.Prg;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Replicated sharing among three parties, after Araki, Furukawa, Lindell, Nof and Ohara. A word is
 * x0 + x1 + x2, and party i holds xi in its low lane and the next part in its high lane.
 *
 * <p>Conversions use that party 0 knows x0 + x1, and that x2 by itself is a sharing already.
 */
public class Rep3 implements Protocol {
  public static final Costs COSTS = new Costs(2, 2, 1, false, 16_384, Tariff.REP3);

  private final int id;
  private final RoundBuffer round;
  private final Prg own;
  private final Prg next;

  /** Agrees on keys: each party shares one with each neighbour. */
  public Rep3(Network network, SecureRandom random) {
    byte[] seed = Prg.seed(random);
    id = network.id();
    round = new RoundBuffer(network);
    own = new Prg(seed);
    next = new Prg(network.pass(seed));
  }

  @Override
  public LongArithmetic longs() {
    return new Rep3Longs(id, this, round, own, next);
  }

  @Override
  public Costs costs() {
    return COSTS;
  }

  @Override
  public long constant(int value) {
    return Shares.of(id == 0 ? value : 0, id == 2 ? value : 0);
  }

  /** Replicates one summand from each party. Every 32-bit message goes through here. */
  @Override
  public void share(Ring ring, int[] words, Consumer<long[]> then) {
    int[] masked = zeroShares(ring, words.length);
    for (int i = 0; i < masked.length; i++) {
      masked[i] = ring.add(masked[i], words[i]);
    }
    round.pass(masked, received -> then.accept(join(masked, received)));
  }

  /** Masks that cancel over the three parties. The previous party lacks the second key. */
  protected int[] zeroShares(Ring ring, int count) {
    int[] masks = own.ints(count);
    int[] others = next.ints(count);
    for (int i = 0; i < count; i++) {
      masks[i] = ring.subtract(masks[i], others[i]);
    }
    return masks;
  }

  @Override
  public void prepare(Demand demand) {}

  @Override
  public void and(long[] x, long[] y, Consumer<long[]> then) {
    int[] parts = new int[x.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = andPart(x[i], y[i]);
    }
    share(Ring.BOOLEAN, parts, then);
  }

  @Override
  public void multiply(long[] x, long[] y, Consumer<long[]> then) {
    int[] parts = new int[x.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = productPart(x[i], y[i]);
    }
    share(Ring.ARITHMETIC, parts, then);
  }

  @Override
  public void select(Ring ring, Selectors selectors, long[] words, Consumer<long[]> then) {
    if (ring == Ring.ARITHMETIC) {
      selectArithmetic(selectors.byWord(), words, then);
      return;
    }
    int[] parts = new int[words.length];
    for (int run = 0; run < selectors.runs(); run++) {
      long spread = Shares.spread(selectors.bit(run));
      for (int i = selectors.start(run), end = selectors.end(run); i < end; i++) {
        parts[i] = andPart(spread, words[i]);
      }
    }
    share(Ring.BOOLEAN, parts, then);
  }

  /** With t = c0 ⊕ c1 and e = c2·w, the product c·w is e + t·(w - 2e). */
  private void selectArithmetic(long[] bits, long[] words, Consumer<long[]> then) {
    int count = bits.length;
    int[] first = new int[2 * count];
    for (int i = 0; i < count; i++) {
      first[i] = firstTwo(Ring.BOOLEAN, bits[i]);
      first[count + i] = productPart(third(bits[i]), words[i]);
    }
    share(
        Ring.ARITHMETIC,
        first,
        shared -> {
          int[] parts = new int[count];
          for (int i = 0; i < count; i++) {
            long e = shared[count + i];
            parts[i] = low(e) + productPart(shared[i], Shares.subtract(words[i], Shares.add(e, e)));
          }
          share(Ring.ARITHMETIC, parts, then);
        });
  }

  /** With t = x0 ⊕ x1, bit j of the word is tj + x2j - 2·tj·x2j. */
  @Override
  public void toArithmetic(long[] x, Consumer<long[]> then) {
    int[] bits = new int[Math.multiplyExact(x.length, Integer.SIZE)];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = firstTwo(Ring.BOOLEAN, x[i >>> 5]) >>> (i & 31) & 1;
    }
    share(
        Ring.ARITHMETIC,
        bits,
        t -> {
          int[] parts = new int[x.length];
          for (int i = 0; i < t.length; i++) {
            long other = third(Shares.bit(x, i));
            parts[i >>> 5] += (low(t[i]) + low(other) - 2 * productPart(t[i], other)) << (i & 31);
          }
          share(Ring.ARITHMETIC, parts, then);
        });
  }

  @Override
  public void split(long[] x, BiConsumer<long[], long[]> then) {
    int[] sums = new int[x.length];
    long[] thirds = new long[x.length];
    for (int i = 0; i < x.length; i++) {
      sums[i] = firstTwo(Ring.ARITHMETIC, x[i]);
      thirds[i] = third(x[i]);
    }
    share(Ring.BOOLEAN, sums, shared -> then.accept(shared, thirds));
  }

  @Override
  public void exchange() {
    round.exchange();
  }

  @Override
  public Optional<int[]> open(long[] shares, int booleans, int longs, Set<Integer> recipients) {
    return round.open(shares, booleans, longs, recipients, Shares::high);
  }

  /** x0 + x1 for party 0, and 0 for the others. */
  int firstTwo(Ring ring, long share) {
    return id == 0 ? ring.add(low(share), high(share)) : 0;
  }

  /** A sharing of x2 alone, in either ring. */
  long third(long share) {
    return Shares.of(id == 2 ? low(share) : 0, id == 1 ? high(share) : 0);
  }

  /** This party's three of the nine terms of a product. */
  private static int productPart(long x, long y) {
    return low(x) * (low(y) + high(y)) + high(x) * low(y);
  }

  private static int andPart(long x, long y) {
    return (low(x) & (low(y) ^ high(y))) ^ (high(x) & low(y));
  }

  static long[] join(int[] lows, int[] highs) {
    long[] shares = new long[lows.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Shares.of(lows[i], highs[i]);
    }
    return shares;
  }
}
