package dev.opsis.semantics.term;

/** An oblivious pair {@code ~(left, right)}. */
public record OPair(Term left, Term right, long traits) implements Term {
  public OPair {
    traits = Traits.ofBoth(Traits.OBLIVIOUS_VALUE, left.traits(), right.traits());
  }

  public OPair(Term left, Term right) {
    this(left, right, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new OPair(f.apply(left, depth), f.apply(right, depth));
  }

  @Override
  public Form form() {
    return Form.OPAIR;
  }
}
