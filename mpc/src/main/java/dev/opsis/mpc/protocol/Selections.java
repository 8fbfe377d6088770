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

  void select(Ring ring, Selectors selectors, long[] words, Consumer<long[]> then) {
    Batch batch = new Batch(ring, selectors, enrol(selectors), words);
    batch.mask();
    round.pass(batch.message, theirs -> then.accept(batch.finish(theirs)));
  }

  /** The place of the selector of each run. New ones get their transfers, and send their e. */
  private int[] enrol(Selectors selectors) {
    Ints fresh = new Ints();
    int[] found = new int[selectors.runs()];
    for (int i = 0; i < found.length; i++) {
      found[i] = places.find(selectors.name(i));
      if (found[i] < 0) {
        found[i] = places.add(selectors.name(i));
        fresh.add(i);
      }
    }
    if (places.limit() > flags.length) {
      flags = Arrays.copyOf(flags, places.limit() + places.limit() / 2);
      rows = Arrays.copyOf(rows, Math.multiplyExact(LONGS, flags.length));
    }
    if (fresh.size() > 0) {
      announce(fresh, found, selectors);
    }
    return found;
  }

  /** Takes a transfer for the selector of each {@code fresh} run. */
  private void announce(Ints fresh, int[] found, Selectors selectors) {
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
      int e = low(selectors.bit(fresh.get(i))) ^ choices[row];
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
    private final Selectors selectors;
    private final int[] placeOfRun;
    private final long[] words;

    /** For each word: the pad m0, the pad that this party chose, and its offer. */
    private final int[] zero;

    private final int[] chosen;
    private final int[] message;

    Batch(Ring ring, Selectors selectors, int[] placeOfRun, long[] words) {
      this.ring = ring;
      this.selectors = selectors;
      this.placeOfRun = placeOfRun;
      this.words = words;
      zero = new int[words.length];
      chosen = new int[words.length];
      message = new int[words.length];
    }

    void mask() {
      for (int run = 0, word = 0; word < words.length; ) {
        int covered = hashRows(run, word);
        for (int row = 0; word < covered; ) {
          int end = Math.min(selectors.end(run), covered);
          mask(low(selectors.bit(run)), word, end, row * Pads.WORDS_PER_ROW);
          row += rowsFor(end - word);
          word = end;
          run += end == selectors.end(run) ? 1 : 0;
        }
      }
    }

    long[] finish(int[] theirs) {
      long[] shares = new long[words.length];
      for (int run = 0; run < placeOfRun.length; run++) {
        finish(run, theirs, shares);
      }
      return shares;
    }

    /** Makes one batch of pads, from this word of this run on. Returns the first that has none. */
    private int hashRows(int firstRun, int firstWord) {
      int word = firstWord;
      int loaded = 0;
      for (int run = firstRun; word < words.length && loaded < Pads.ROWS; run++) {
        int count = Math.min(selectors.end(run) - word, (Pads.ROWS - loaded) * Pads.WORDS_PER_ROW);
        for (int end = loaded + rowsFor(count); loaded < end; loaded++) {
          loadRow(placeOfRun[run], loaded);
        }
        word += count;
      }
      pads.hash(loaded);
      return word;
    }

    private void mask(int bit, int first, int end, int firstPad) {
      for (int i = first, pad = firstPad; i < end; i++, pad++) {
        zero[i] = pads.zero(pad);
        chosen[i] = pads.chosen(pad);
        int offered = ring.negateIf(bit, low(words[i]));
        message[i] = CrossTerm.offer(ring, offered, zero[i], pads.one(pad));
      }
    }

    private void finish(int run, int[] theirs, long[] shares) {
      int bit = low(selectors.bit(run));
      int flag = flags[placeOfRun[run]];
      int choice = flag & 1;
      int ownE = flag >> OWN_E & 1;
      int theirE = flag >> THEIR_E & 1;
      for (int i = selectors.start(run), end = selectors.end(run); i < end; i++) {
        int word = low(words[i]);
        int asOfferer = CrossTerm.offererShare(ring, ring.negateIf(bit, word), zero[i], theirE);
        int asChooser = CrossTerm.chooserShare(ring, choice, chosen[i], theirs[i], ownE);
        shares[i] = Shares.of(ring.add(word & -bit, ring.add(asOfferer, asChooser)), 0);
      }
    }

    private void loadRow(int place, int row) {
      pads.sentRows[2 * row] = rows[LONGS * place];
      pads.sentRows[2 * row + 1] = rows[LONGS * place + 1];
      pads.receivedRows[2 * row] = rows[LONGS * place + 2];
      pads.receivedRows[2 * row + 1] = rows[LONGS * place + 3];
    }
  }

  private static int rowsFor(int words) {
    return (words + Pads.WORDS_PER_ROW - 1) / Pads.WORDS_PER_ROW;
  }
}
