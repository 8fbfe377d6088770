package dev.opsis.semantics.term;

/** The public sum type {@code left + right}. */
public record Sum(Term left, Term right, long traits) implements Term {
  public Sum {
    traits = Traits.of(left.traits(), right.traits());
  }

  public Sum(Term left, Term right) {
    this(left, right, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Sum(f.apply(left, depth), f.apply(right, depth));
  }

  @Override
  public Form form() {
    return Form.SUM;
  }
}
