package dev.opsis.staging.eval;

/** A well-typed term has no circuit. The message names the cause and is fit to show a user. */
public abstract sealed class StagingFailure extends RuntimeException {
  private StagingFailure(String message) {
    super(message);
  }

  /** A recursion does not end or is too deep, a {@code uint} overflows, or a value is too large. */
  public static final class Limit extends StagingFailure {
    public Limit(String message) {
      super(message);
    }
  }

  /** A {@code ::} ran between two types that differ. */
  public static final class FalseCast extends StagingFailure {
    private final String function;
    private final int line;

    FalseCast(String function, int line) {
      super("the cast on line " + line + " of " + function + " is between types that differ");
      this.function = function;
      this.line = line;
    }

    public String function() {
      return function;
    }

    public int line() {
      return line;
    }
  }
}
