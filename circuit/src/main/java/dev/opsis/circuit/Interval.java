package dev.opsis.circuit;

import com.google.common.math.LongMath;
import java.util.function.LongBinaryOperator;

/** Bounds on a word. A bound that would pass the range of a {@code long} stops at its end. */
record Interval(long least, long greatest) {
  static Interval all(Width width) {
    return new Interval(width.least(), width.greatest());
  }

  Interval union(Interval other) {
    return new Interval(Math.min(least, other.least), Math.max(greatest, other.greatest));
  }

  Interval plus(Interval other) {
    return corners(other, LongMath::saturatedAdd);
  }

  Interval minus(Interval other) {
    return corners(other, LongMath::saturatedSubtract);
  }

  Interval times(Interval other) {
    return corners(other, LongMath::saturatedMultiply);
  }

  /** Holds the quotient by any divisor. */
  Interval quotients() {
    return times(new Interval(-1, 1));
  }

  /** Whether every number in it is a word. A bound that has stopped at an end proves nothing. */
  boolean fits(Width width) {
    return least >= Math.max(width.least(), Long.MIN_VALUE + 1)
        && greatest <= Math.min(width.greatest(), Long.MAX_VALUE - 1);
  }

  private Interval corners(Interval other, LongBinaryOperator op) {
    long a = op.applyAsLong(least, other.least);
    long b = op.applyAsLong(least, other.greatest);
    long c = op.applyAsLong(greatest, other.least);
    long d = op.applyAsLong(greatest, other.greatest);
    return new Interval(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }
}
