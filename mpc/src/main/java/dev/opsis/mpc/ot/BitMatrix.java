package dev.opsis.mpc.ot;

/**
 * 128 columns of bits, one for each base transfer, that turn into one 128-bit row for each extended
 * transfer. In a matrix that is w words long, bit i of word j belongs to row i·w + j.
 */
public final class BitMatrix {
  /** The length of a column in words: long enough to vectorise, and the whole fits the cache. */
  public static final int WORDS = 256;

  private final long[][] columns = new long[BaseOt.COUNT][WORDS];
  private final long[] leaf = new long[WORDS];
  private final Scratch scratch = new Scratch();

  /**
   * The small-field VOLE of one tree of four leaves: each of its two columns is the XOR of the
   * leaves whose number has that bit.
   *
   * @param leaves leaves 1, 2 and 3
   */
  void expand(int tree, Prg[] leaves, int words) {
    long[] low = columns[SeedTrees.DEPTH * tree];
    long[] high = columns[SeedTrees.DEPTH * tree + 1];
    long[] both = leaf;
    leaves[0].fill(low, words, scratch);
    leaves[1].fill(high, words, scratch);
    leaves[2].fill(both, words, scratch);
    for (int j = 0; j < words; j++) {
      low[j] ^= both[j];
      high[j] ^= both[j];
    }
  }

  /** The XOR of all four leaves of the tree that was expanded last. */
  void total(int tree, Prg firstLeaf, int words, long[] total) {
    long[] low = columns[SeedTrees.DEPTH * tree];
    long[] high = columns[SeedTrees.DEPTH * tree + 1];
    long[] both = leaf;
    firstLeaf.fill(total, words, scratch);
    for (int j = 0; j < words; j++) {
      total[j] ^= low[j] ^ high[j] ^ both[j];
    }
  }

  /**
   * XORs a correction into each column of a tree whose bit is set. It masks and does not branch, so
   * that the time does not depend on Δ.
   */
  void correct(int tree, long[] correction, long bits, int words) {
    long[] low = columns[SeedTrees.DEPTH * tree];
    long[] high = columns[SeedTrees.DEPTH * tree + 1];
    long lowMask = -(bits & 1);
    long highMask = -(bits >>> 1 & 1);
    for (int j = 0; j < words; j++) {
      low[j] ^= correction[j] & lowMask;
      high[j] ^= correction[j] & highMask;
    }
  }

  /**
   * Writes the 64·words rows as two longs each, from row {@code first} on. It overwrites the
   * columns.
   */
  public void transpose(int words, long[] rows, int first) {
    long mask = 0xFFFFFFFFL;
    for (int span = 32; span > 0; span >>= 1, mask ^= mask << span) {
      for (int column = 0; column < columns.length; column++) {
        if ((column & span) == 0) {
          swapBlocks(columns[column], columns[column + span], span, mask, words);
        }
      }
    }
    for (int i = 0; i < Long.SIZE; i++) {
      interleave(columns[i], columns[Long.SIZE + i], words, rows, 2 * (first + i * words));
    }
  }

  /** One step of a 64 by 64 transpose, on every word at once. */
  private static void swapBlocks(long[] a, long[] b, int span, long mask, int words) {
    for (int j = 0; j < words; j++) {
      long x = a[j];
      long y = b[j];
      long moved = ((x >>> span) ^ y) & mask;
      a[j] = x ^ (moved << span);
      b[j] = y ^ moved;
    }
  }

  private static void interleave(long[] low, long[] high, int words, long[] rows, int at) {
    for (int j = 0; j < words; j++) {
      rows[at + 2 * j] = low[j];
      rows[at + 2 * j + 1] = high[j];
    }
  }
}
