package dev.opsis.runtime;

/** The program is at fault: it ran a {@code ::} between two types that differ. */
public final class FalseCastException extends RunException {
  public FalseCastException(String function, int line) {
    super("the cast on line " + line + " of " + function + " is between types that differ", null);
  }
}
