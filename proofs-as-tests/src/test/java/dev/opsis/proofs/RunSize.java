package dev.opsis.proofs;

import dev.opsis.proofs.theorems.Theorems;
import java.security.SecureRandom;

/** The seed and the size of a run. The {@code soak} profile sets both. */
final class RunSize {
  /** How many cases all the theorems have between them. */
  static final int CASES = Integer.getInteger("opsis.cases", 14_000);

  static final long SEED = seed(System.getProperty("opsis.seed", "1"));

  private RunSize() {}

  static int tries(Theorem<?> theorem) {
    int shares = Theorems.ALL.stream().mapToInt(Theorem::share).sum();
    return (int) Math.ceil((double) CASES * theorem.share() / shares);
  }

  private static long seed(String text) {
    return text.equals("fresh")
        ? new SecureRandom().nextInt(Integer.MAX_VALUE)
        : Long.parseLong(text);
  }
}
