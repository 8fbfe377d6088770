package dev.opsis.mpc.ot;

/**
 * The tweakable circular correlation robust hash H(x, i) = π(π(x) ⊕ i) ⊕ π(x) of Guo, Katz, Wang
 * and Yu, with AES as π. Garbler and evaluator each have one, and hash equal numbers of tweaks.
 *
 * <p>No tweak is used twice. As in {@link CrHash}, the public key of π changes after at most {@link
 * #TWEAKS_PER_KEY}, so that a guess at Δ cannot be tried against a whole circuit at once.
 */
public final class GateHash {
  /** The most blocks in one call. */
  public static final int BATCH = Scratch.BYTES / Aes.BLOCK;

  private static final int TWEAKS_PER_KEY = 1024;

  private final Prg keys;
  private final AesPermutation permutation = Aes.permutation();
  private final long[] permuted = new long[2 * BATCH];
  private int underKey = TWEAKS_PER_KEY;
  private long tweak;

  /** A hash whose keys come from a stream that both parties have. */
  public GateHash(Prg common) {
    keys = new Prg(common.bytes(Prg.SEED));
  }

  /**
   * Hashes blocks of two longs in place, under the next {@code tweaks} tweaks.
   *
   * @param sides 1, or 2 for both labels of each wire; the second ones follow all the first
   */
  public void hash(long[] blocks, int tweaks, int sides) {
    if (underKey + tweaks > TWEAKS_PER_KEY) {
      permutation.rekey(keys.bytes(Aes.BLOCK));
      underKey = 0;
    }
    underKey += tweaks;
    int longs = 2 * tweaks * sides;
    permutation.permute(blocks, permuted, longs);
    for (int at = 0; at < longs; at += 2 * tweaks) {
      for (int i = 0; i < tweaks; i++) {
        blocks[at + 2 * i] = permuted[at + 2 * i] ^ (tweak + i);
        blocks[at + 2 * i + 1] = permuted[at + 2 * i + 1];
      }
    }
    tweak += tweaks;
    permutation.permute(blocks, blocks, longs);
    CrHash.xorInto(blocks, permuted, longs);
  }
}
