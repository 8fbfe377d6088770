package dev.opsis.mpc.protocol;

import static dev.opsis.mpc.protocol.Shares.low;

import dev.opsis.mpc.ot.Prg;
import dev.opsis.mpc.ot.Transfers;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Bit-by-vector triples. A selector takes one transfer in each direction when it is first used.
 * Hashing those two rows again gives new pads for every word that it selects, in any later round.
 */
final class Selections {
  private final RoundBuffer round;
  private final RowPool pool;
  private final Pads pads;
  private final Prg filler;

  /** For each name, 1 more than its place in the arrays below, or 0. */
  private int[] places = new int[0];

  private long[] sentRows = new long[0];
  private long[] receivedRows = new long[0];
  private byte[] random = new byte[0];

  /** The e of {@link CrossTerm} that this party sent, and the one that it received. */
  private byte[] ownE = new byte[0];

  private byte[] theirE = new byte[0];
  private int size;

  Selections(RoundBuffer round, Transfers transfers, RowPool pool, Prg filler) {
    this.round = round;
    this.pool = pool;
    this.pads = new Pads(transfers);
    this.filler = filler;
  }

  /** Drops the selectors of the last circuit, since the next one reuses their names. */
  void forget() {
    places = new int[0];
    size = 0;
  }

  void select(Ring ring, int[] names, long[] bits, long[] words, Consumer<long[]> then) {
    Batch batch = new Batch(ring, enrol(names, bits), bits, words);
    for (int at = 0; at < names.length; ) {
      at = batch.mask(at);
    }
    round.pass(batch.message, theirs -> then.accept(batch.finish(theirs)));
  }

  /** The place of each selector. New ones get their transfers, and send their e. */
  private int[] enrol(int[] names, long[] bits) {
    int first = size;
    reserve(size + names.length);
    int[] found = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      if (names[i] >= places.length) {
        places = Arrays.copyOf(places, 2 * names[i] + 1);
      }
      if (places[names[i]] == 0) {
        ownE[size] = (byte) bits[i];
        places[names[i]] = ++size;
      }
      found[i] = places[names[i]] - 1;
    }
    if (size > first) {
      announce(first, size - first);
    }
    return found;
  }

  private void announce(int first, int count) {
    pool.take(count, sentRows, receivedRows, random, first);
    int[] message = filler.ints(Shares.wordsFor(count));
    for (int i = 0; i < count; i++) {
      ownE[first + i] ^= random[first + i];
      message[i >>> 5] = (message[i >>> 5] & ~(1 << i)) | ownE[first + i] << i;
    }
    round.pass(
        message,
        theirs -> {
          for (int i = 0; i < count; i++) {
            theirE[first + i] = (byte) (theirs[i >>> 5] >>> i & 1);
          }
        });
  }

  private void reserve(int count) {
    if (count > random.length) {
      sentRows = Arrays.copyOf(sentRows, 4 * count);
      receivedRows = Arrays.copyOf(receivedRows, 4 * count);
      random = Arrays.copyOf(random, 2 * count);
      ownE = Arrays.copyOf(ownE, 2 * count);
      theirE = Arrays.copyOf(theirE, 2 * count);
    }
  }

  /** c·w is c0·w0 + c1·(1 - 2·c0)·w0, and the same with the parties swapped. */
  private final class Batch {
    private final Ring ring;
    private final int[] selectors;
    private final long[] bits;
    private final long[] words;

    /** First the number of each word's pad, then the pad m0 itself. */
    private final int[] zero;

    private final int[] chosen;
    private final int[] message;

    Batch(Ring ring, int[] selectors, long[] bits, long[] words) {
      this.ring = ring;
      this.selectors = selectors;
      this.bits = bits;
      this.words = words;
      zero = new int[words.length];
      chosen = new int[words.length];
      message = new int[words.length];
    }

    /** Masks as many words from {@code first} on as one batch of pads covers; returns the next. */
    int mask(int first) {
      int rows = 0;
      int end = first;
      while (end < words.length && rows < Pads.ROWS) {
        int selector = selectors[end];
        loadRow(selector, rows);
        int pad = rows++ * Pads.WORDS_PER_ROW;
        do {
          zero[end++] = pad++;
        } while (end < words.length && selectors[end] == selector && pad % Pads.WORDS_PER_ROW != 0);
      }
      pads.hash(rows);
      for (int i = first; i < end; i++) {
        int pad = zero[i];
        zero[i] = pads.zero(pad);
        chosen[i] = pads.chosen(pad);
        message[i] = CrossTerm.offer(ring, offered(i), zero[i], pads.one(pad));
      }
      return end;
    }

    long[] finish(int[] theirs) {
      long[] shares = new long[words.length];
      for (int i = 0; i < shares.length; i++) {
        int s = selectors[i];
        int local = low(words[i]) & -low(bits[i]);
        int asOfferer = CrossTerm.offererShare(ring, offered(i), zero[i], theirE[s]);
        int asChooser = CrossTerm.chooserShare(ring, random[s], chosen[i], theirs[i], ownE[s]);
        shares[i] = Shares.of(ring.add(local, ring.add(asOfferer, asChooser)), 0);
      }
      return shares;
    }

    private int offered(int i) {
      return ring.negateIf(low(bits[i]), low(words[i]));
    }

    private void loadRow(int selector, int row) {
      pads.sentRows[2 * row] = sentRows[2 * selector];
      pads.sentRows[2 * row + 1] = sentRows[2 * selector + 1];
      pads.receivedRows[2 * row] = receivedRows[2 * selector];
      pads.receivedRows[2 * row + 1] = receivedRows[2 * selector + 1];
    }
  }
}
