package dev.opsis.typing;

import dev.opsis.semantics.term.Term;

/** The kinds: a diamond with {@link #ANY} at the bottom and {@link #MIXED} at the top. */
public enum Kind {
  /** *A: both public and oblivious, as {@code unit} is. */
  ANY,
  /** *P: an observer sees the whole value. */
  PUBLIC,
  /** *O: an observer sees only the type. */
  OBLIVIOUS,
  /** *M: any type, such as functions, Ψ-types, and pairs or sums with a secret in them. */
  MIXED;

  /**
   * The least kind of a type that is known to be well-formed, by the unchanged rules of {@link
   * Kinding}. Ask {@link Kernel#kindOf} to check a type, or to use rules that you have replaced.
   *
   * @throws IllTypedException when the term does not have the form of a type
   */
  public static Kind of(Term type) {
    return WellFormedKinding.INSTANCE.kind(type);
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
