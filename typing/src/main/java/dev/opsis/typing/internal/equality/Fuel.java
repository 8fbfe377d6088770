package dev.opsis.typing.internal.equality;

/** The work that one question about types may take, so that the checker never hangs. */
public final class Fuel {
  /** The number of reductions and comparisons in one question. */
  public static final int PER_QUESTION = 200_000;

  private long left = PER_QUESTION;

  /** The fuel ran out before the question was answered. */
  public static final class Exhausted extends RuntimeException {
    private Exhausted() {
      super(null, null, false, false);
    }
  }

  void burn(long amount) {
    left -= amount;
    if (left < 0) {
      throw new Exhausted();
    }
  }
}
