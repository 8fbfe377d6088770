package dev.opsis.semantics.term;

/**
 * Packs what substitution and evaluation ask of every term into one {@code long}: which sort of
 * value it is, how far its bound variables reach, and its newest free variable.
 */
final class Traits {
  /** A value v. */
  static final long VALUE = 0b01;

  /** An oblivious value v̂. It has the bit of {@link #VALUE}, since every v̂ is a v. */
  static final long OBLIVIOUS_VALUE = 0b11;

  /** An oblivious type value ω. */
  static final long TYPE_VALUE = 0b10;

  private static final long SORT = 0b11;
  private static final int REACH_SHIFT = 2;
  private static final int NEWEST_SHIFT = 23;
  private static final long NEWEST = -1L << NEWEST_SHIFT;
  private static final long REACH = ~NEWEST & ~SORT;

  private Traits() {}

  static long bound(int index) {
    return (index + 1L) << REACH_SHIFT;
  }

  static long free(long id) {
    return (id + 1) << NEWEST_SHIFT;
  }

  /** The traits of a non-value with one subterm. */
  static long of(long only) {
    return only & ~SORT;
  }

  /** The traits of a non-value with two subterms. */
  static long of(long a, long b) {
    return (Math.max(a, b) & NEWEST) | Math.max((int) (a & REACH), (int) (b & REACH));
  }

  static long valueIf(boolean isValue, long traits) {
    return isValue ? traits | VALUE : traits;
  }

  /** The traits of a constructor application, which is a v when its argument is. */
  static long ofWrapped(long only) {
    return of(only) | (only & VALUE);
  }

  /** The traits of a public pair or a Ψ-pair, which is a v when both parts are. */
  static long ofPair(long a, long b) {
    return of(a, b) | (a & b & VALUE);
  }

  /** The traits of a term that is a value of the given sort when both parts are. */
  static long ofBoth(long sort, long a, long b) {
    return is(sort, a) && is(sort, b) ? of(a, b) | sort : of(a, b);
  }

  /** The traits of a scope, seen from outside its binder. */
  static long outside(long body) {
    return reach(body) == 0 ? body : body - bound(0);
  }

  static boolean isAnyValue(long traits) {
    return (traits & SORT) != 0;
  }

  static boolean isExpressionValue(long traits) {
    return (traits & VALUE) != 0;
  }

  /** Whether the sort is exactly this one. */
  static boolean is(long sort, long traits) {
    return (traits & SORT) == sort;
  }

  /** Whether the variable with this id, or a newer one, occurs. */
  static boolean hasFreeFrom(long traits, long id) {
    return traits >= free(id);
  }

  static int reach(long traits) {
    return (int) (traits & REACH) >>> REACH_SHIFT;
  }
}
