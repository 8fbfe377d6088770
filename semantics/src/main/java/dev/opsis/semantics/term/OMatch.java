package dev.opsis.semantics.term;

/** {@code ~match} on an oblivious sum, with the type of its result. Both arms run. */
public record OMatch(Term scrutinee, Term type, Scope onLeft, Scope onRight, long traits)
    implements Term {
  public OMatch {
    traits =
        Traits.of(
            Traits.of(scrutinee.traits(), type.traits()),
            Traits.of(onLeft.traits(), onRight.traits()));
  }

  public OMatch(Term scrutinee, Term type, Scope onLeft, Scope onRight) {
    this(scrutinee, type, onLeft, onRight, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new OMatch(
        f.apply(scrutinee, depth),
        f.apply(type, depth),
        onLeft.map(f, depth),
        onRight.map(f, depth));
  }

  @Override
  public Form form() {
    return Form.OMATCH;
  }
}
