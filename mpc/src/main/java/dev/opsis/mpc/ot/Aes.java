package dev.opsis.mpc.ot;

import dev.opsis.mpc.net.SetupException;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.Security;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** AES-128 from a provider that has passed {@link KnownAnswers}. */
public final class Aes {
  static final int BLOCK = 16;

  /** The last provider that passed. */
  private static volatile @Nullable Provider trusted;

  private Aes() {}

  /**
   * Checks the cryptography that the protocols rest on. They check it too, before their first key.
   *
   * @throws SetupException if it is missing or gives a wrong answer
   */
  public static void requireTrusted() {
    provider();
  }

  static AesPermutation permutation() {
    return new AesPermutation(provider());
  }

  /** The key stream for a seed of 32 bytes: the key, and then the first counter. */
  static AesStream stream(byte[] seed) {
    return new AesStream(provider(), seed);
  }

  @SuppressWarnings("ReferenceEquality") // A provider's equals compares all its services.
  private static Provider provider() {
    Provider provider = find();
    if (provider != trusted) {
      KnownAnswers.check(provider);
      trusted = provider;
    }
    return provider;
  }

  /**
   * The JDK's own comes first: it uses the processor's instructions, and a search loads all
   * providers.
   */
  private static Provider find() {
    Provider builtIn = Security.getProvider("SunJCE");
    try {
      return builtIn != null ? builtIn : Cipher.getInstance("AES/CTR/NoPadding").getProvider();
    } catch (GeneralSecurityException e) {
      throw new SetupException("this Java has no AES in counter mode, so it cannot keep a secret");
    }
  }

  static SecretKeySpec key(byte[] bytes) {
    return new SecretKeySpec(bytes, 0, BLOCK, "AES");
  }

  static SetupException untrusted(Provider provider, String reason) {
    return new SetupException(
        "the AES of Java's security provider "
            + provider.getName()
            + " cannot be trusted: "
            + reason);
  }
}
