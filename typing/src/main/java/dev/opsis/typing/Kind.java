package dev.opsis.typing;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;

/** The kinds: a diamond with {@link #ANY} at the bottom and {@link #MIXED} at the top. */
public enum Kind {
  /** Both public and oblivious, as {@code unit} is. */
  ANY,
  /** An observer sees the whole value. */
  PUBLIC,
  /** An observer sees only the type. */
  OBLIVIOUS,
  /** Any type: functions, Ψ-types, and pairs or sums with a secret in them. */
  MIXED;

  /** The least kind of a type that is known to be well-formed. */
  public static Kind of(Term type) {
    if (type instanceof Base base) {
      return switch (base) {
        case UNIT -> ANY;
        case BOOL, INT, UINT -> PUBLIC;
        case OBOOL, OINT -> OBLIVIOUS;
        case ALPHA, STAR -> MIXED;
      };
    } else if (type instanceof Product product) {
      return PUBLIC.join(of(product.left())).join(of(product.right()));
    } else if (type instanceof Sum sum) {
      return PUBLIC.join(of(sum.left())).join(of(sum.right()));
    } else if (type instanceof Pi || type instanceof Psi) {
      return MIXED;
    }
    return type instanceof DataType ? PUBLIC : OBLIVIOUS;
  }

  /** The order ⊑ of K-Sub. */
  public boolean fits(Kind other) {
    return this == other || this == ANY || other == MIXED;
  }

  /** The least kind that both fit. */
  public Kind join(Kind other) {
    if (fits(other)) {
      return other;
    }
    return other.fits(this) ? this : MIXED;
  }
}
