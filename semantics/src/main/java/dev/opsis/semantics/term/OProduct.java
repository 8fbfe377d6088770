package dev.opsis.semantics.term;

/** The oblivious pair type {@code left ~* right}. */
public record OProduct(Term left, Term right, long traits) implements Term {
  public OProduct {
    traits = Traits.ofBoth(Traits.TYPE_VALUE, left.traits(), right.traits());
  }

  public OProduct(Term left, Term right) {
    this(left, right, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new OProduct(f.apply(left, depth), f.apply(right, depth));
  }

  @Override
  public Form form() {
    return Form.OPRODUCT;
  }
}
