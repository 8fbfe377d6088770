package dev.opsis.mpc.ot;

import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** A pseudorandom stream: AES-128 in counter mode from a random counter. */
public final class Prg {
  /** The length of a seed: a key and a counter. */
  public static final int SEED = 2 * Aes.BLOCK;

  private static final int INTS = Scratch.BYTES / Integer.BYTES;

  private final AesStream aes;
  private @Nullable Scratch buffer;
  private int used = INTS;

  public Prg(byte[] seed) {
    aes = Aes.stream(seed);
  }

  /** A new secret seed. */
  public static byte[] seed(SecureRandom random) {
    byte[] seed = new byte[SEED];
    random.nextBytes(seed);
    return seed;
  }

  /** The next {@code count} words. */
  public int[] ints(int count) {
    if (buffer == null) {
      buffer = new Scratch();
    }
    int[] out = new int[count];
    for (int done = 0; done < count; ) {
      if (used == INTS) {
        aes.next(buffer.bytes, Scratch.BYTES);
        used = 0;
      }
      int piece = Math.min(count - done, INTS - used);
      buffer.ints.get(used, out, done, piece);
      used += piece;
      done += piece;
    }
    return out;
  }

  /** The next {@code count} bytes, at most 16 KiB. */
  byte[] bytes(int count) {
    byte[] out = new byte[count];
    aes.next(out, count);
    return out;
  }

  /** The next {@code count} longs, through a buffer that many streams share. */
  void fill(long[] out, int count, Scratch scratch) {
    aes.next(scratch.bytes, count * Long.BYTES);
    scratch.longs.get(0, out, 0, count);
  }
}
