package dev.opsis.mpc.protocol;

import static dev.opsis.mpc.protocol.Shares.low;

import dev.opsis.circuit.Ints;
import dev.opsis.mpc.ot.Prg;
import dev.opsis.mpc.ot.Transfers;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Bit-by-vector triples. A selector takes one transfer in each direction when it is first used.
 * Hashing those two rows again gives new pads for every word that it selects, in any later round.
 */
final class Selections {
  private static final int OWN_E = 1;
  private static final int THEIR_E = 2;
  private static final int LONGS = 4;

  private final RoundBuffer round;
  private final RowPool pool;
  private final Pads pads;
  private final Prg filler;

  private final SelectorPlaces places = new SelectorPlaces();

  /** By place: the row that this party sent, and then the one that it received. */
  private long[] rows = new long[0];

  /** By place: the random choice, and each party's e of {@link CrossTerm}. */
  private byte[] flags = new byte[0];

  private final byte[] choices = new byte[Pads.ROWS];

  Selections(RoundBuffer round, Transfers transfers, RowPool pool, Prg filler) {
    this.round = round;
    this.pool = pool;
    this.pads = new Pads(transfers);
    this.filler = filler;
  }

  /** Drops the selectors of the last circuit, since the next one reuses their names. */
  void forget() {
    places.clear();
  }

  void forget(int first, int count) {
    places.remove(first, count);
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
    Ints fresh = new Ints();
    int[] found = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      found[i] = i > 0 && names[i] == names[i - 1] ? found[i - 1] : places.find(names[i]);
      if (found[i] < 0) {
        found[i] = places.add(names[i]);
        fresh.add(i);
      }
    }
    if (places.limit() > flags.length) {
      flags = Arrays.copyOf(flags, places.limit() + places.limit() / 2);
      rows = Arrays.copyOf(rows, Math.multiplyExact(LONGS, flags.length));
    }
    if (fresh.size() > 0) {
      announce(fresh, found, bits);
    }
    return found;
  }

  /** Takes a transfer for the selector of each {@code fresh} word. */
  private void announce(Ints fresh, int[] found, long[] bits) {
    int[] message = filler.ints(Shares.wordsFor(fresh.size()));
    for (int i = 0; i < fresh.size(); i++) {
      int row = i % Pads.ROWS;
      if (row == 0) {
        pool.take(Math.min(Pads.ROWS, fresh.size() - i), pads.sentRows, pads.receivedRows, choices);
      }
      int place = found[fresh.get(i)];
      rows[LONGS * place] = pads.sentRows[2 * row];
      rows[LONGS * place + 1] = pads.sentRows[2 * row + 1];
      rows[LONGS * place + 2] = pads.receivedRows[2 * row];
      rows[LONGS * place + 3] = pads.receivedRows[2 * row + 1];
      int e = low(bits[fresh.get(i)]) ^ choices[row];
      flags[place] = (byte) (choices[row] | e << OWN_E);
      message[i >>> 5] = (message[i >>> 5] & ~(1 << i)) | e << i;
    }
    round.pass(
        message,
        theirs -> {
          for (int i = 0; i < fresh.size(); i++) {
            flags[found[fresh.get(i)]] |= (byte) ((theirs[i >>> 5] >>> i & 1) << THEIR_E);
          }
        });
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
      int loaded = 0;
      int end = first;
      while (end < words.length && loaded < Pads.ROWS) {
        int selector = selectors[end];
        loadRow(selector, loaded);
        int pad = loaded++ * Pads.WORDS_PER_ROW;
        do {
          zero[end++] = pad++;
        } while (end < words.length && selectors[end] == selector && pad % Pads.WORDS_PER_ROW != 0);
      }
      pads.hash(loaded);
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
        int flag = flags[selectors[i]];
        int local = low(words[i]) & -low(bits[i]);
        int asOfferer = CrossTerm.offererShare(ring, offered(i), zero[i], flag >> THEIR_E & 1);
        int asChooser =
            CrossTerm.chooserShare(ring, flag & 1, chosen[i], theirs[i], flag >> OWN_E & 1);
        shares[i] = Shares.of(ring.add(local, ring.add(asOfferer, asChooser)), 0);
      }
      return shares;
    }

    private int offered(int i) {
      return ring.negateIf(low(bits[i]), low(words[i]));
    }

    private void loadRow(int selector, int row) {
      pads.sentRows[2 * row] = rows[LONGS * selector];
      pads.sentRows[2 * row + 1] = rows[LONGS * selector + 1];
      pads.receivedRows[2 * row] = rows[LONGS * selector + 2];
      pads.receivedRows[2 * row + 1] = rows[LONGS * selector + 3];
    }
  }
}
