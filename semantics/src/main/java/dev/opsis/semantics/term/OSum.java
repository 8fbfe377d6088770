package dev.opsis.semantics.term;

/** The oblivious sum type {@code left ~+ right}. */
public record OSum(Term left, Term right, long traits) implements Term {
  public OSum {
    traits = Traits.ofBoth(Traits.TYPE_VALUE, left.traits(), right.traits());
  }

  public OSum(Term left, Term right) {
    this(left, right, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new OSum(f.apply(left, depth), f.apply(right, depth));
  }

  @Override
  public Form form() {
    return Form.OSUM;
  }
}
