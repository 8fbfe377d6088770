package dev.opsis.mpc.protocol;

import dev.opsis.mpc.ot.Prg;
import dev.opsis.mpc.ot.Transfers;
import java.util.function.Consumer;

/** Sums of arithmetic {@link CrossTerm}s, each from a transfer of its own. */
final class Products {
  private static final Ring RING = Ring.ARITHMETIC;

  private final RoundBuffer round;
  private final RowPool pool;
  private final Pads pads;
  private final Prg filler;
  private final byte[] choices = new byte[Pads.ROWS];

  Products(RoundBuffer round, Transfers transfers, RowPool pool, Prg filler) {
    this.filler = filler;
    this.round = round;
    this.pool = pool;
    this.pads = new Pads(transfers);
  }

  /**
   * Adds to each of the {@code sums} its 16 or 32 cross terms in each direction: bit j of one
   * party's {@code choosers} times the other's offer j.
   */
  void add(int[] sums, int[] choosers, int[] offers, Consumer<long[]> then) {
    Batch batch = new Batch(sums, offers);
    for (int at = 0; at < offers.length; at += Pads.ROWS) {
      batch.mask(at, Math.min(Pads.ROWS, offers.length - at));
    }
    batch.choose(choosers);
    round.pass(batch.message, theirs -> then.accept(batch.finish(theirs)));
  }

  /** The message is each u, then each e as a bit. */
  private final class Batch {
    private final int[] sums;
    private final int[] offers;
    private final int terms;
    private final int[] zero;
    private final int[] chosen;
    private final int[] random;
    private final int[] message;

    Batch(int[] sums, int[] offers) {
      this.sums = sums;
      this.offers = offers;
      terms = offers.length / sums.length;
      zero = new int[offers.length];
      chosen = new int[offers.length];
      random = new int[Shares.wordsFor(offers.length)];
      message = new int[offers.length + random.length];
    }

    void mask(int first, int count) {
      pool.take(count, pads.sentRows, pads.receivedRows, choices);
      pads.hash(count);
      for (int row = 0; row < count; row++) {
        int i = first + row;
        int word = row * Pads.WORDS_PER_ROW;
        zero[i] = pads.zero(word);
        chosen[i] = pads.chosen(word);
        random[i >>> 5] |= choices[row] << i;
        message[i] = CrossTerm.offer(RING, offers[i], zero[i], pads.one(word));
      }
    }

    void choose(int[] choosers) {
      System.arraycopy(random, 0, message, offers.length, random.length);
      if (offers.length % Integer.SIZE != 0) {
        message[message.length - 1] |= filler.ints(1)[0] << offers.length;
      }
      for (int sum = 0, i = 0; sum < sums.length; sum++, i += terms) {
        message[offers.length + (i >>> 5)] ^= (choosers[sum] & -1 >>> -terms) << i;
      }
    }

    long[] finish(int[] theirs) {
      for (int sum = 0, i = 0; sum < sums.length; sum++) {
        int r = random[i >>> 5];
        int ownE = message[offers.length + (i >>> 5)];
        int theirE = theirs[offers.length + (i >>> 5)];
        int total = sums[sum];
        for (int end = i + terms; i < end; i++) {
          total += CrossTerm.offererShare(RING, offers[i], zero[i], theirE >>> i & 1);
          total += CrossTerm.chooserShare(RING, r >>> i & 1, chosen[i], theirs[i], ownE >>> i & 1);
        }
        sums[sum] = total;
      }
      return Shares.inLowLanes(sums);
    }
  }
}
