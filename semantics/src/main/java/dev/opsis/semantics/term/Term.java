package dev.opsis.semantics.term;

/**
 * An expression or a type; the calculus has one syntax for both. Terms are immutable, and {@code
 * equals} is α-equivalence.
 *
 * <p>A compound term has a last component, {@code traits}, that it computes for itself. Build terms
 * with the constructor that leaves it out.
 */
public sealed interface Term
    permits Base,
        DataType,
        Psi,
        Pi,
        Product,
        Sum,
        OProduct,
        OSum,
        OadtApp,
        Bound,
        Free,
        Global,
        Unit,
        BoolLit,
        IntLit,
        LongLit,
        UIntLit,
        BoxedBool,
        BoxedInt,
        BoxedLong,
        BoxedInj,
        Lam,
        App,
        Let,
        If,
        Mux,
        Pair,
        OPair,
        PsiPair,
        Proj,
        Ctor,
        Match,
        Inj,
        Case,
        OInj,
        OMatch,
        Unary,
        Binary,
        Arbitrary,
        Cast,
        At {

  /** Rewrites a subterm that stands under {@code depth} binders. */
  @FunctionalInterface
  interface Mapper {
    /** What takes the place of {@code subterm}. */
    Term apply(Term subterm, int depth);
  }

  /** Which class of term this is, for a {@code switch} that must handle them all. */
  Form form();

  /** Rebuilds this term, which stands under {@code depth} binders, from its mapped subterms. */
  default Term map(Mapper f, int depth) {
    return this;
  }

  /**
   * A packed summary that answers the questions below in constant time. How it is packed may change
   * in any release.
   */
  default long traits() {
    return 0;
  }

  /** Whether evaluation has finished: this is a value v or an oblivious type value ω. */
  default boolean isValue() {
    return Traits.isAnyValue(traits());
  }

  /**
   * Whether this is a value {@code v ::= v̂ | b | n | (v, v) | #(v, v) | λx:τ. e | C v | inl v |
   * inr v}. No type is one.
   */
  default boolean isExpressionValue() {
    return Traits.isExpressionValue(traits());
  }

  /** Whether this is an oblivious value {@code v̂ ::= () | [b] | [n] | ~(v̂, v̂) | [inj<ω> v̂]}. */
  default boolean isObliviousValue() {
    return Traits.is(Traits.OBLIVIOUS_VALUE, traits());
  }

  /**
   * Whether this is an oblivious type value {@code ω ::= unit | ~bool | ~int | ~long | ω ~* ω | ω
   * ~+ ω}.
   */
  default boolean isTypeValue() {
    return Traits.is(Traits.TYPE_VALUE, traits());
  }

  /** Whether a {@link Free} variable occurs. */
  default boolean hasFree() {
    return Traits.hasFreeFrom(traits(), 0);
  }

  /** How many enclosing binders the term reaches out to; 0 when it is locally closed. */
  default int reach() {
    return Traits.reach(traits());
  }
}
