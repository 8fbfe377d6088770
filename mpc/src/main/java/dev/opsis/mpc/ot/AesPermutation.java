package dev.opsis.mpc.ot;

import java.security.GeneralSecurityException;
import java.security.Provider;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;

/**
 * AES decryption of each block by itself. It needs a {@link #rekey} before its first use.
 *
 * <p>The JDK decrypts several blocks at once in CBC mode, three times as fast as it runs ECB. That
 * mode XORs each result with the input before it, which is undone here.
 */
final class AesPermutation {
  private static final IvParameterSpec ZERO = new IvParameterSpec(new byte[Aes.BLOCK]);

  private final Provider provider;
  private final Cipher cipher;
  private final Scratch in = new Scratch();
  private final Scratch out = new Scratch();

  /** The inputs, one block later. The first block stays 0. */
  private final long[] chained = new long[Scratch.BYTES / Long.BYTES + 2];

  AesPermutation(Provider provider) {
    this.provider = provider;
    try {
      cipher = Cipher.getInstance("AES/CBC/NoPadding", provider);
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
  }

  void rekey(byte[] key) {
    try {
      cipher.init(Cipher.DECRYPT_MODE, Aes.key(key), ZERO);
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
  }

  /** Permutes blocks of two longs, up to {@link Scratch#BYTES}. The arrays may be the same. */
  void permute(long[] from, long[] to, int longs) {
    in.longs.put(0, from, 0, longs);
    System.arraycopy(from, 0, chained, 2, longs);
    try {
      // Unlike update, this holds nothing back, and starts the next call from ZERO again.
      if (cipher.doFinal(in.bytes, 0, longs * Long.BYTES, out.bytes, 0) != longs * Long.BYTES) {
        throw Aes.untrusted(provider, "it did not decrypt every block");
      }
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
    out.longs.get(0, to, 0, longs);
    CrHash.xorInto(to, chained, longs);
  }
}
