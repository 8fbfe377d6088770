package dev.opsis.mpc.sharing;

/** Turns 32 words into 32 slices, each with one bit of every word, in both lanes at once. */
public final class Slices {
  private Slices() {}

  /** Transposes 32 shares in place. It is its own inverse. */
  public static void transpose(long[] block) {
    long mask = 0x0000FFFF_0000FFFFL;
    for (int span = 16; span > 0; span >>= 1, mask ^= mask << span) {
      for (int i = 0; i < Integer.SIZE; i = (i + span + 1) & ~span) {
        long moved = ((block[i] >>> span) ^ block[i + span]) & mask;
        block[i] ^= moved << span;
        block[i + span] ^= moved;
      }
    }
  }
}
