package dev.opsis.mpc.protocol;

/**
 * A batch of 64-bit shares holds two {@link Shares} for each word: its low half, then its high
 * half. The Boolean operations therefore serve it as they are. Arithmetic reads a lane across both.
 */
public final class LongShares {
  private LongShares() {}

  /** The low lane of a word, from its two halves. */
  public static long low(long lowHalf, long highHalf) {
    return Shares.of(Shares.low(lowHalf), Shares.low(highHalf));
  }

  /** The high lane of a word, from its two halves. */
  public static long high(long lowHalf, long highHalf) {
    return Shares.of(Shares.high(lowHalf), Shares.high(highHalf));
  }

  public static long low(long[] batch, int word) {
    return low(batch[2 * word], batch[2 * word + 1]);
  }

  public static long high(long[] batch, int word) {
    return high(batch[2 * word], batch[2 * word + 1]);
  }

  /** Stores the two lanes of a word. Regrouping them is the same exchange as reading them. */
  public static void set(long[] batch, int word, long low, long high) {
    batch[2 * word] = low(low, high);
    batch[2 * word + 1] = high(low, high);
  }

  /** Plain words as the 32-bit halves that a message carries. */
  public static int[] halves(long[] words) {
    int[] halves = new int[Math.multiplyExact(2, words.length)];
    for (int i = 0; i < words.length; i++) {
      halves[2 * i] = Shares.low(words[i]);
      halves[2 * i + 1] = Shares.high(words[i]);
    }
    return halves;
  }

  /** A plain word, from the halves of a message. */
  public static long whole(int[] halves, int word) {
    return Shares.of(halves[2 * word], halves[2 * word + 1]);
  }

  /** Shares whose low lanes are these words. */
  static long[] inLowLanes(long[] words) {
    return Shares.inLowLanes(halves(words));
  }
}
