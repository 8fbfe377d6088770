package dev.opsis.mpc.ot;

/**
 * The correlation-robust hash H(x) = π(x) ⊕ x of Guo, Katz, Wang and Yu, with AES as π, applied to
 * the rows of one direction of transfers. Sender and receiver each have one, and make the same
 * calls.
 *
 * <p>Each input is XORed with a running count, so a row that is hashed twice gives two independent
 * pads. The public key of π changes after at most {@link #BATCH} rows: with one fixed key, a guess
 * at Δ could be tried against every transfer of the run at once.
 */
public final class CrHash {
  /** The most rows in one call, and under one key. */
  public static final int BATCH = Scratch.BYTES / Aes.BLOCK;

  private final Prg keys;
  private final AesPermutation permutation = Aes.permutation();
  private final long[] blocks = new long[2 * BATCH];
  private int underKey = BATCH;
  private long hashed;

  CrHash(byte[] publicSeed) {
    keys = new Prg(publicSeed);
  }

  /** Takes the next {@code count} rows, of two longs each, from row {@code first} on. */
  void load(long[] rows, int first, int count) {
    if (underKey + count > BATCH) {
      permutation.rekey(keys.bytes(Aes.BLOCK));
      underKey = 0;
    }
    underKey += count;
    System.arraycopy(rows, 2 * first, blocks, 0, 2 * count);
    for (int i = 0; i < count; i++) {
      blocks[2 * i] ^= hashed + i;
    }
    hashed += count;
  }

  /** XORs the loaded rows with a correlation, given once for each row. */
  void shift(long[] delta, int count) {
    xorInto(blocks, delta, 2 * count);
  }

  /** Hashes the loaded rows into two longs each. */
  void hash(long[] pads, int count) {
    permutation.permute(blocks, pads, 2 * count);
    xorInto(pads, blocks, 2 * count);
  }

  static void xorInto(long[] target, long[] source, int count) {
    for (int i = 0; i < count; i++) {
      target[i] ^= source[i];
    }
  }
}
