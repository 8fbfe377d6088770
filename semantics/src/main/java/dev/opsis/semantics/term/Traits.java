package dev.opsis.semantics.term;

/** Packs what substitution and evaluation ask of every term into one {@code int}. */
final class Traits {
  static final int VALUE = 1;
  static final int FREE = 2;
  private static final int REACH_SHIFT = 2;

  private Traits() {}

  static int bound(int index) {
    return (index + 1) << REACH_SHIFT;
  }

  /** The traits of a non-value with one subterm. */
  static int of(int only) {
    return only & ~VALUE;
  }

  /** The traits of a non-value with two subterms. */
  static int of(int a, int b) {
    return (Math.max(a, b) & ~(VALUE | FREE)) | ((a | b) & FREE);
  }

  static int valueIf(boolean isValue, int traits) {
    return isValue ? traits | VALUE : traits;
  }

  /** The traits of a scope, seen from outside its binder. */
  static int outside(int body) {
    return reach(body) == 0 ? body : body - bound(0);
  }

  static boolean isValue(int traits) {
    return (traits & VALUE) != 0;
  }

  static boolean hasFree(int traits) {
    return (traits & FREE) != 0;
  }

  static int reach(int traits) {
    return traits >>> REACH_SHIFT;
  }
}
