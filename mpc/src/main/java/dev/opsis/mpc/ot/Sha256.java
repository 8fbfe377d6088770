package dev.opsis.mpc.ot;

import dev.opsis.mpc.net.SetupException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** SHA-256 for one thread. Setup makes thousands of hashes, too many for a new digest each. */
final class Sha256 {
  private final MessageDigest digest;

  Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new SetupException("this Java has no SHA-256, so it cannot keep a secret");
    }
  }

  /** The hash of the parts, one after another. */
  byte[] hash(byte[]... parts) {
    for (byte[] part : parts) {
      digest.update(part);
    }
    return digest.digest();
  }

  /** One of several independent seeds that a seed stands for. */
  byte[] derive(byte[] seed, int number) {
    return hash(seed, new byte[] {(byte) number});
  }
}
