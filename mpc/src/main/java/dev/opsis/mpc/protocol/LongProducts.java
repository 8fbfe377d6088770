package dev.opsis.mpc.protocol;

import dev.opsis.mpc.ot.Prg;
import dev.opsis.mpc.ot.Transfers;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;

/** Sums of {@link CrossTerm}s modulo 2^64, each from a transfer of its own. */
final class LongProducts {
  /** The word that this party offers in one term of a sum. */
  @FunctionalInterface
  interface Offers {
    long of(int sum, int term);
  }

  private final RoundBuffer round;
  private final RowPool pool;
  private final Pads pads;
  private final Prg filler;
  private final byte[] choices = new byte[Pads.ROWS];

  LongProducts(RoundBuffer round, Transfers transfers, RowPool pool, Prg filler) {
    this.round = round;
    this.pool = pool;
    this.pads = new Pads(transfers);
    this.filler = filler;
  }

  /**
   * Adds to each local term its cross terms in each direction: bit j of one party's chooser times
   * the other's offer j. The message is each u as two halves, then each e as a bit.
   */
  void add(
      int sums,
      int terms,
      IntToLongFunction local,
      IntToLongFunction choosers,
      Offers offers,
      Consumer<long[]> then) {
    int count = Math.multiplyExact(sums, terms);
    int firstE = Math.multiplyExact(2, count);
    int[] message = new int[Math.addExact(firstE, Shares.wordsFor(count))];
    int[] random = new int[Shares.wordsFor(count)];
    long[] zero = new long[count];
    long[] chosen = new long[count];
    for (int first = 0; first < count; first += Pads.ROWS) {
      int rows = Math.min(Pads.ROWS, count - first);
      pool.take(rows, pads.sentRows, pads.receivedRows, choices);
      pads.hash(rows);
      for (int row = 0, i = first; row < rows; row++, i++) {
        zero[i] = pads.longZero(row);
        chosen[i] = pads.longChosen(row);
        long u = offers.of(i / terms, i % terms) + zero[i] - pads.longOne(row);
        int choice = (int) (choosers.applyAsLong(i / terms) >>> i % terms) & 1;
        message[2 * i] = Shares.low(u);
        message[2 * i + 1] = Shares.high(u);
        message[firstE + (i >>> 5)] |= (choice ^ choices[row]) << i;
        random[i >>> 5] |= choices[row] << i;
      }
    }
    if (count % Integer.SIZE != 0) {
      message[message.length - 1] |= filler.ints(1)[0] << count;
    }
    round.pass(
        message,
        theirs -> {
          long[] totals = new long[sums];
          for (int sum = 0, i = 0; sum < sums; sum++) {
            totals[sum] = local.applyAsLong(sum);
            for (int term = 0; term < terms; term++, i++) {
              long theirE = bit(theirs, firstE, i);
              long ownE = bit(message, firstE, i);
              totals[sum] += theirE * offers.of(sum, term) - (1 - 2 * theirE) * zero[i];
              totals[sum] +=
                  (1 - 2 * ownE) * (chosen[i] + bit(random, 0, i) * LongShares.whole(theirs, i));
            }
          }
          then.accept(LongShares.inLowLanes(totals));
        });
  }

  private static long bit(int[] packed, int first, int index) {
    return (packed[first + (index >>> 5)] >>> index) & 1L;
  }
}
