package dev.opsis.mpc.ot;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.Provider;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;

/**
 * The key stream of AES in counter mode.
 *
 * <p>{@code Cipher.update} may return fewer bytes than it was given, and {@code doFinal} would
 * start the counter again. So this goes by the lengths that are returned, and keeps any surplus.
 */
final class AesStream {
  /** The input: encrypting zeros gives the key stream itself. It is never an output too. */
  private static final byte[] ZEROS = new byte[Scratch.BYTES];

  /** How many bytes a provider may hold back before it is taken to be broken. */
  private static final int MAX_HELD_BACK = 1 << 16;

  /** Shared, since one for each of the hundreds of streams would be a cache miss for each. */
  private static final ByteBuffer NONE = ByteBuffer.allocate(0);

  private final Provider provider;
  private final Cipher cipher;
  private ByteBuffer surplus = NONE;
  private int heldBack;

  /** The seed is the key and then the first counter. */
  AesStream(Provider provider, byte[] seed) {
    this.provider = provider;
    try {
      cipher = Cipher.getInstance("AES/CTR/NoPadding", provider);
      cipher.init(
          Cipher.ENCRYPT_MODE, Aes.key(seed), new IvParameterSpec(seed, Aes.BLOCK, Aes.BLOCK));
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
  }

  /** Writes the next bytes, at most {@link Scratch#BYTES}, to the start of {@code out}. */
  void next(byte[] out, int length) {
    int done = surplus.hasRemaining() ? 0 : directly(out, length);
    while (done < length) {
      if (!surplus.hasRemaining()) {
        refill(length - done);
      }
      int piece = Math.min(length - done, surplus.remaining());
      surplus.get(out, done, piece);
      done += piece;
    }
  }

  /** Encrypts without a copy, unless that could give too many bytes. Returns how many it gave. */
  private int directly(byte[] out, int length) {
    if (cipher.getOutputSize(length) > length) {
      return 0;
    }
    try {
      return counted(length, cipher.update(ZEROS, 0, length, out, 0));
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
  }

  private void refill(int length) {
    int given = Math.max(length, Aes.BLOCK);
    surplus = ByteBuffer.wrap(requireNonNullElse(cipher.update(ZEROS, 0, given), new byte[0]));
    counted(given, surplus.remaining());
  }

  private int counted(int given, int returned) {
    heldBack += given - returned;
    if (heldBack < 0 || heldBack > MAX_HELD_BACK) {
      throw Aes.untrusted(provider, "its key stream is not as long as its input");
    }
    return returned;
  }
}
