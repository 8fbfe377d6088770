package dev.opsis.mpc.ot;

import org.jspecify.annotations.Nullable;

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

  public long[] column(int index) {
    return columns[index];
  }

  /**
   * The small-field VOLE of one tree: column b is the XOR of the leaves whose number has bit b.
   *
   * @param total if not null, receives the XOR of all the leaves
   */
  void expand(int tree, Prg[] leaves, int words, long @Nullable [] total) {
    if (total != null) {
      leaves[0].fill(total, words, scratch);
    }
    for (int x = 1; x < SeedTrees.LEAVES; x++) {
      // The first leaf of a column is written straight into it.
      boolean first = Integer.bitCount(x) == 1;
      long[] bits =
          first ? columns[tree * SeedTrees.DEPTH + Integer.numberOfTrailingZeros(x)] : leaf;
      leaves[x].fill(bits, words, scratch);
      for (int b = 0; b < SeedTrees.DEPTH && !first; b++) {
        if ((x >> b & 1) == 1) {
          CrHash.xorInto(columns[tree * SeedTrees.DEPTH + b], bits, words);
        }
      }
      if (total != null) {
        CrHash.xorInto(total, bits, words);
      }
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
