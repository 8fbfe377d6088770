package dev.opsis.mpc.ot;

import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.Security;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The JDK's AES-128, without its checked exceptions: every Java platform has these modes. */
final class Aes {
  static final int BLOCK = 16;

  /**
   * Unless a provider is named, each new cipher searches them all, and the first loads them all.
   */
  private static final @Nullable Provider BUILT_IN = Security.getProvider("SunJCE");

  private final Cipher cipher;

  private Aes(String mode) {
    try {
      String name = "AES/" + mode + "/NoPadding";
      cipher = BUILT_IN == null ? Cipher.getInstance(name) : Cipher.getInstance(name, BUILT_IN);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The bare permutation on each block. It needs a {@link #rekey} before its first use. */
  static Aes permutation() {
    return new Aes("ECB");
  }

  /** Counter mode, with the key and then the first counter taken from 32 bytes. */
  static Aes counter(byte[] seed) {
    Aes aes = new Aes("CTR");
    try {
      aes.cipher.init(Cipher.ENCRYPT_MODE, key(seed), new IvParameterSpec(seed, BLOCK, BLOCK));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
    return aes;
  }

  void rekey(byte[] key) {
    try {
      cipher.init(Cipher.ENCRYPT_MODE, key(key));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  void encrypt(byte[] in, byte[] out, int length) {
    try {
      cipher.update(in, 0, length, out, 0);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private static SecretKeySpec key(byte[] bytes) {
    return new SecretKeySpec(bytes, 0, BLOCK, "AES");
  }
}
