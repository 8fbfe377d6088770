package dev.opsis.semantics.term;

/** {@code let x = value in body}, at the level of terms or of types. */
public record Let(Term value, Scope body, long traits) implements Term {
  public Let {
    traits = Traits.of(value.traits(), body.traits());
  }

  public Let(Term value, Scope body) {
    this(value, body, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Let(f.apply(value, depth), body.map(f, depth));
  }

  @Override
  public Form form() {
    return Form.LET;
  }
}
