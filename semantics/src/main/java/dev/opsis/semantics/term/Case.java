package dev.opsis.semantics.term;

/** A match on a public sum. Its type is the motive at the scrutinee. */
public record Case(Term scrutinee, Scope motive, Scope onLeft, Scope onRight, long traits)
    implements Term {
  public Case {
    traits =
        Traits.of(
            Traits.of(scrutinee.traits(), motive.traits()),
            Traits.of(onLeft.traits(), onRight.traits()));
  }

  public Case(Term scrutinee, Scope motive, Scope onLeft, Scope onRight) {
    this(scrutinee, motive, onLeft, onRight, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Case(
        f.apply(scrutinee, depth),
        motive.map(f, depth),
        onLeft.map(f, depth),
        onRight.map(f, depth));
  }

  @Override
  public Form form() {
    return Form.CASE;
  }
}
