package dev.opsis.semantics.term;

/**
 * Packs what substitution and evaluation ask of every term into one {@code long}: whether it is a
 * value, how far its bound variables reach, and its newest free variable.
 */
final class Traits {
  static final long VALUE = 1;
  private static final int REACH_SHIFT = 1;
  private static final int NEWEST_SHIFT = 22;
  private static final long NEWEST = -1L << NEWEST_SHIFT;
  private static final long REACH = ~NEWEST & ~VALUE;

  private Traits() {}

  static long bound(int index) {
    return (index + 1L) << REACH_SHIFT;
  }

  static long free(long id) {
    return (id + 1) << NEWEST_SHIFT;
  }

  /** The traits of a non-value with one subterm. */
  static long of(long only) {
    return only & ~VALUE;
  }

  /** The traits of a non-value with two subterms. */
  static long of(long a, long b) {
    return (Math.max(a, b) & NEWEST) | Math.max((int) (a & REACH), (int) (b & REACH));
  }

  static long valueIf(boolean isValue, long traits) {
    return isValue ? traits | VALUE : traits;
  }

  /** The traits of a scope, seen from outside its binder. */
  static long outside(long body) {
    return reach(body) == 0 ? body : body - bound(0);
  }

  static boolean isValue(long traits) {
    return (traits & VALUE) != 0;
  }

  /** Whether the variable with this id, or a newer one, occurs. */
  static boolean hasFreeFrom(long traits, long id) {
    return traits >= free(id);
  }

  static int reach(long traits) {
    return (int) (traits & REACH) >>> REACH_SHIFT;
  }
}
