package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Shares;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * One party's shares, numbered in the order in which they are computed, so that a batch writes
 * neighbours. They are kept in pages, and a page is used again once nothing will read it. Memory
 * therefore follows the live values, and not the gates.
 *
 * <p>A reference is twice the number of a share, plus 1 for its negation. 0 refers to none.
 */
final class ShareStore {
  static final int PAGE_BITS = 10;
  static final int PAGE = 1 << PAGE_BITS;
  private static final long[] ABSENT = {};

  private final long trueBit;

  /** For each of the {@link Slots}, the reference to its share. */
  private int[] references = {2, 0};

  /** A 64-bit word has its upper half in {@link #high}, which other circuits do not need. */
  private long[][] low = {new long[PAGE]};

  private long[][] high = {ABSENT};
  private boolean hasLongs;
  private final Deque<long[]> spare = new ArrayDeque<>();
  private final BitSet released = new BitSet();

  /** Share 0 is no share, and share 1 is that of the constant false. */
  private int size = 2;

  ShareStore(long trueBit) {
    this.trueBit = trueBit;
  }

  /**
   * A store for a plan that will not run. Each input has shares of its own, as costs depend on
   * that.
   */
  static ShareStore withBlankInputs(Circuit circuit) {
    ShareStore store = new ShareStore(0);
    store.cover(circuit);
    int next = store.size;
    for (int gate = 0; gate < circuit.size(); gate++) {
      Op op = circuit.op(gate);
      if (op == Op.INPUT_BIT || op == Op.INPUT_WORD) {
        store.name(Wires.of(gate), Slots.BOOLEAN, next++);
      }
      if (op == Op.INPUT_WORD) {
        store.name(Wires.of(gate), Slots.ARITHMETIC, next++);
      }
    }
    store.number(next - store.size);
    return store;
  }

  static int page(int reference) {
    return reference >>> (PAGE_BITS + 1);
  }

  /** Makes room for every gate, and returns the references, for the caller to add to. */
  int[] cover(Circuit circuit) {
    hasLongs = circuit.hasLongs();
    int slots = Wires.of(circuit.size());
    if (slots > references.length) {
      // The reveal of a small result then finds room, however large the circuit.
      references = Arrays.copyOf(references, slots + Wires.of(circuit.size() / 64));
    }
    return references;
  }

  /** The rings in which the gate has a share. */
  int rings(int gate) {
    int slot = Wires.of(gate);
    if (slot >= references.length || (references[slot] | references[slot + 1]) == 0) {
      return 0;
    }
    return (has(slot) ? Slots.BOOLEAN : 0) | (has(slot + 1) ? Slots.ARITHMETIC : 0);
  }

  int reference(int wire, int ring) {
    return references[Slots.of(wire, ring)] ^ Wires.negation(wire);
  }

  /** Says which share an input has in a ring. */
  void name(int wire, int ring, int number) {
    references[Slots.of(wire, ring)] = 2 * number;
  }

  /** Gives a wire the shares of another. */
  void alias(int wire, int source) {
    int negation = Wires.negation(wire ^ source);
    references[Slots.of(wire, Slots.BOOLEAN)] =
        references[Slots.of(source, Slots.BOOLEAN)] ^ negation;
    references[Slots.of(wire, Slots.ARITHMETIC)] = references[Slots.of(source, Slots.ARITHMETIC)];
  }

  /** Numbers {@code count} new shares, from the start of a page, and returns the first. */
  int number(int count) {
    int first = (size + PAGE - 1) & -PAGE;
    // A reference to the last must fit too.
    size = Math.multiplyExact(2, first + count) / 2;
    int pages = low.length;
    low = Arrays.copyOf(low, (size >>> PAGE_BITS) + 1);
    high = Arrays.copyOf(high, low.length);
    Arrays.fill(low, pages, low.length, ABSENT);
    Arrays.fill(high, pages, low.length, ABSENT);
    return first;
  }

  /** Finds pages for these shares, which must then be written before they are read. */
  void open(int first, int count) {
    for (int page = first >>> PAGE_BITS; page << PAGE_BITS < first + count; page++) {
      if (low[page].length == 0) {
        low[page] = newPage();
        high[page] = hasLongs ? newPage() : ABSENT;
      }
    }
  }

  void release(int page) {
    spare.push(low[page]);
    if (high[page].length > 0) {
      spare.push(high[page]);
    }
    low[page] = ABSENT;
    high[page] = ABSENT;
    released.set(page);
  }

  /** Ends a job. */
  void dropSpares() {
    spare.clear();
  }

  long get(int reference) {
    return low[page(reference)][reference >>> 1 & (PAGE - 1)] ^ (trueBit & -(reference & 1));
  }

  long getHigh(int reference) {
    return high[page(reference)][reference >>> 1 & (PAGE - 1)];
  }

  void set(int number, long share) {
    low[number >>> PAGE_BITS][number & (PAGE - 1)] = share;
  }

  void set(int number, long lowHalf, long highHalf) {
    set(number, lowHalf);
    high[number >>> PAGE_BITS][number & (PAGE - 1)] = highHalf;
  }

  void setAll(int first, long[] shares) {
    for (int done = 0; done < shares.length; ) {
      int offset = (first + done) & (PAGE - 1);
      int piece = Math.min(PAGE - offset, shares.length - done);
      System.arraycopy(shares, done, low[(first + done) >>> PAGE_BITS], offset, piece);
      done += piece;
    }
  }

  /** Stores bits that are packed 32 to a share. */
  void setBits(int first, int count, long[] packed) {
    for (int i = 0; i < count; i++) {
      set(first + i, Shares.bit(packed, i));
    }
  }

  /** Stores a batch of {@link LongShares}. */
  void setAllLongs(int first, long[] halves) {
    for (int i = 0; 2 * i < halves.length; i++) {
      set(first + i, halves[2 * i], halves[2 * i + 1]);
    }
  }

  private boolean has(int slot) {
    return references[slot] != 0 && !released.get(page(references[slot]));
  }

  private long[] newPage() {
    return spare.isEmpty() ? new long[PAGE] : spare.pop();
  }
}
