package dev.opsis.mpc.ot;

import static com.google.common.base.Preconditions.checkArgument;

import java.security.GeneralSecurityException;
import java.security.Provider;
import javax.crypto.Cipher;

/** AES on each block by itself. It needs a {@link #rekey} before its first use. */
final class AesPermutation {
  private final Provider provider;
  private final Cipher cipher;

  AesPermutation(Provider provider) {
    this.provider = provider;
    try {
      cipher = Cipher.getInstance("AES/ECB/NoPadding", provider);
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
  }

  void rekey(byte[] key) {
    try {
      cipher.init(Cipher.ENCRYPT_MODE, Aes.key(key));
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
  }

  /** Encrypts whole blocks into another array. {@code update} would be free to hold some back. */
  void encrypt(byte[] in, byte[] out, int length) {
    checkArgument(in != out);
    try {
      if (cipher.doFinal(in, 0, length, out, 0) != length) {
        throw Aes.untrusted(provider, "it did not encrypt every block");
      }
    } catch (GeneralSecurityException e) {
      throw Aes.untrusted(provider, e.toString());
    }
  }
}
