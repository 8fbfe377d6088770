package dev.opsis.mpc;

import java.security.SecureRandom;
import java.util.Random;

/** Repeatable keys for tests. */
public final class SeededRandom extends SecureRandom {
  private final Random source;

  private SeededRandom(long seed) {
    source = new Random(seed);
  }

  public static SecureRandom of(long seed) {
    return new SeededRandom(seed);
  }

  @Override
  public void nextBytes(byte[] bytes) {
    source.nextBytes(bytes);
  }
}
