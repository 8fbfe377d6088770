package dev.opsis.runtime;

/**
 * The result of a {@linkplain PrivateFunction#checked checked} run depends on a number that
 * wrapped.
 */
public final class WrapException extends LimitException {
  public WrapException(String function) {
    super(
        "in a call of "
            + function
            + ", a number passes the range of its type, so there is no result; compute it as a long, or in smaller units");
  }
}
