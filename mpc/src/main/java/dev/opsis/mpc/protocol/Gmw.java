package dev.opsis.mpc.protocol;

import static dev.opsis.mpc.protocol.Shares.low;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Longs;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.Pairing;
import dev.opsis.mpc.ot.Prg;
import dev.opsis.mpc.ot.Transfers;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Two parties with no dealer, after Goldreich, Micali and Wigderson. A product needs the cross
 * terms between one party's bit and the other's word. Each comes from one random oblivious
 * transfer, in which both parties speak at once, so every operation takes one round.
 */
public class Gmw implements Protocol {
  public static final Costs COSTS = new Costs(1, 1, 0, true, 2048, Tariff.GMW);
  private static final int HALF = Integer.SIZE / 2;

  private final int id;
  private final RoundBuffer round;
  private final Prg common;
  private final Triples triples;
  private final RowPool rows;
  private final Selections selections;
  private final Products products;
  private final Supplier<LongArithmetic> longs;

  /** Agrees on a common stream and runs the base transfers. */
  public Gmw(Network network, SecureRandom random) {
    this(network, random, Pairing.connect(network, random));
  }

  public Gmw(Network network, SecureRandom random, Pairing pairing) {
    id = network.id();
    round = new RoundBuffer(network);
    common = pairing.common();
    Transfers transfers = pairing.transfers();
    triples = new Triples(network, transfers);
    rows = new RowPool(network, transfers);
    // The unused bits of a message are random too, so that all of it looks uniform.
    Prg filler = new Prg(Prg.seed(random));
    selections = new Selections(round, transfers, rows, filler);
    products = new Products(round, transfers, rows, filler);
    longs =
        Suppliers.memoize(
            () -> new GmwLongs(id, common, new LongProducts(round, transfers, rows, filler)));
  }

  @Override
  public LongArithmetic longs() {
    return longs.get();
  }

  @Override
  public Costs costs() {
    return COSTS;
  }

  @Override
  public long constant(int value) {
    return Shares.of(id == 0 ? value : 0, 0);
  }

  /** The other party's share is a mask from the common stream, so nothing needs to be sent. */
  @Override
  public void share(Ring ring, int[] words, Consumer<long[]> then) {
    int[] shares = common.ints(words.length);
    for (int i = 0; i < shares.length; i++) {
      shares[i] = id == 0 ? ring.add(words[i], shares[i]) : ring.subtract(words[i], shares[i]);
    }
    then.accept(Shares.inLowLanes(shares));
  }

  @Override
  public void prepare(Demand demand) {
    triples.expect(demand.andWords());
    rows.expect(transfers(demand));
    selections.forget();
  }

  @Override
  public void and(long[] x, long[] y, Consumer<long[]> then) {
    and(x, y, new long[0], then);
  }

  /** Opens x ⊕ a and y ⊕ b of this party's own shares. Each b serves both uses of its y. */
  @Override
  public void and(long[] x, long[] y, long[] more, Consumer<long[]> then) {
    long[] left = Longs.concat(x, more);
    int count = left.length;
    int[] a = new int[count];
    int[] b = new int[y.length];
    int[] z = new int[count];
    drawTriples(a, b, z);
    int[] message = new int[count + y.length];
    for (int i = 0; i < count; i++) {
      message[i] = low(left[i]) ^ a[i];
    }
    for (int i = 0; i < y.length; i++) {
      message[count + i] = low(y[i]) ^ b[i];
    }
    round.pass(
        message,
        theirs -> {
          for (int i = 0; i < count; i++) {
            int j = i < y.length ? i : i - y.length;
            z[i] ^= (low(left[i]) & (low(y[j]) ^ theirs[count + j])) ^ (b[j] & theirs[i]);
          }
          then.accept(Shares.inLowLanes(z));
        });
  }

  /**
   * Fills in random a and b, and c such that c0 ⊕ c1 = a0·b1 ⊕ a1·b0. Where a and c are longer than
   * b, they go on with b from its start.
   */
  protected void drawTriples(int[] a, int[] b, int[] c) {
    triples.take(a, b, c);
  }

  /** Gilboa's product: each bit of one party's y chooses a shifted copy of the other's x. */
  @Override
  public void multiply(long[] x, long[] y, Consumer<long[]> then) {
    int[] choices = new int[x.length];
    int[] offers = new int[Math.multiplyExact(x.length, Integer.SIZE)];
    int[] local = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      choices[i] = low(y[i]);
      local[i] = low(x[i]) * low(y[i]);
      for (int bit = 0; bit < Integer.SIZE; bit++) {
        offers[i * Integer.SIZE + bit] = low(x[i]) << bit;
      }
    }
    products.add(local, choices, offers, then);
  }

  @Override
  public void select(Ring ring, Selectors selectors, long[] words, Consumer<long[]> then) {
    selections.select(ring, selectors, words, then);
  }

  @Override
  public void forgetSelectors(int first, int count) {
    selections.forget(first, count);
  }

  /** x0 ⊕ x1 is x0 + x1 - 2·(x0 ∧ x1). Each party chooses with one half and offers the other. */
  @Override
  public void toArithmetic(long[] x, Consumer<long[]> then) {
    int chooses = id * HALF;
    int offered = HALF - chooses;
    int[] choices = new int[x.length];
    int[] offers = new int[Math.multiplyExact(x.length, HALF)];
    int[] local = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      local[i] = low(x[i]);
      choices[i] = local[i] >>> chooses;
      for (int bit = 0; bit < HALF; bit++) {
        offers[i * HALF + bit] = -2 * (local[i] & 1 << (offered + bit));
      }
    }
    products.add(local, choices, offers, then);
  }

  /** Each party's own share is a summand, of which the other's Boolean share is 0. */
  @Override
  public void split(long[] x, BiConsumer<long[], long[]> then) {
    long[] zeros = new long[x.length];
    then.accept(id == 0 ? x : zeros, id == 0 ? zeros : x);
  }

  @Override
  public void exchange() {
    round.exchange();
  }

  @Override
  public Optional<int[]> open(long[] shares, int booleans, int longs, Set<Integer> recipients) {
    return round.open(shares, booleans, longs, recipients, Shares::low);
  }

  /** The transfers in each direction, other than those of triples. */
  static long transfers(Demand demand) {
    return demand.selectors()
        + Integer.SIZE * demand.multiplications()
        + HALF * demand.toArithmetic();
  }
}
