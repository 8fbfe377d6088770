package dev.opsis.checks.release;

import java.util.Locale;

/** A restriction on the users of a declaration. A later release may lift one, but not add one. */
enum Trait {
  /** Only subclasses can use it. */
  PROTECTED,
  /** Users cannot extend or override it: it is final or sealed, or has no constructor for them. */
  CLOSED,
  /** Users cannot assign to this field. */
  FINAL,
  /** Users cannot instantiate this class. */
  ABSTRACT,
  /** Users must supply it: implement the method, or give the option or the parameter. */
  REQUIRED;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
