package dev.opsis.proofs;

import java.security.SecureRandom;

/**
 * The seed and the size of a run, from the properties {@code opsis.seed} and {@code opsis.scale}.
 */
public final class RunSize {
  /** How many times its usual tries each property gets. */
  public static final int SCALE = Integer.getInteger("opsis.scale", 1);

  public static final long SEED = seed(System.getProperty("opsis.seed", "1"));

  private RunSize() {}

  private static long seed(String text) {
    return text.equals("fresh")
        ? new SecureRandom().nextInt(Integer.MAX_VALUE)
        : Long.parseLong(text);
  }
}
