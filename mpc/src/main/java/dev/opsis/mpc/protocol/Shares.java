package dev.opsis.mpc.protocol;

/**
 * One party's share of a 32-bit word is a {@code long} with two lanes. {@code rep3} fills both and
 * the others only the low one, so local work is the same code for all. A bit is bit 0 of each lane.
 */
public final class Shares {
  /** Bit 0 of both lanes. Multiplying a 32-bit pattern by it repeats the pattern in both. */
  public static final long BIT = 0x1_0000_0001L;

  private Shares() {}

  public static long of(int low, int high) {
    return Integer.toUnsignedLong(low) | (long) high << Integer.SIZE;
  }

  public static int low(long share) {
    return (int) share;
  }

  public static int high(long share) {
    return (int) (share >>> Integer.SIZE);
  }

  public static long add(long a, long b) {
    return of(low(a) + low(b), high(a) + high(b));
  }

  public static long subtract(long a, long b) {
    return of(low(a) - low(b), high(a) - high(b));
  }

  public static long scale(long a, int factor) {
    return of(low(a) * factor, high(a) * factor);
  }

  /** The bit in every position of a word. */
  public static long spread(long bit) {
    return bit * 0xFFFFFFFFL;
  }

  /** Packs bits 32 to a word. */
  public static long[] pack(long[] bits) {
    long[] words = new long[wordsFor(bits.length)];
    for (int i = 0; i < bits.length; i++) {
      words[i >>> 5] |= bits[i] << (i & 31);
    }
    return words;
  }

  /** Bit {@code index} of packed words. */
  public static long bit(long[] words, int index) {
    return words[index >>> 5] >>> (index & 31) & BIT;
  }

  public static int wordsFor(int bits) {
    return (bits + Integer.SIZE - 1) / Integer.SIZE;
  }

  /** Shares whose low lanes are these words. */
  static long[] inLowLanes(int[] words) {
    long[] shares = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      shares[i] = Integer.toUnsignedLong(words[i]);
    }
    return shares;
  }
}
