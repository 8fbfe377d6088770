package dev.opsis.semantics.term;

/** A public conditional. Its type is the motive at the condition. */
public record If(Term condition, Scope motive, Term onTrue, Term onFalse, long traits)
    implements Term {
  public If {
    traits =
        Traits.of(
            Traits.of(condition.traits(), motive.traits()),
            Traits.of(onTrue.traits(), onFalse.traits()));
  }

  public If(Term condition, Scope motive, Term onTrue, Term onFalse) {
    this(condition, motive, onTrue, onFalse, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new If(
        f.apply(condition, depth),
        motive.map(f, depth),
        f.apply(onTrue, depth),
        f.apply(onFalse, depth));
  }

  @Override
  public Form form() {
    return Form.IF;
  }
}
