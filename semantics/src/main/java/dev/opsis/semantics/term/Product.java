package dev.opsis.semantics.term;

/** The public pair type {@code left * right}, never an oblivious type. */
public record Product(Term left, Term right, long traits) implements Term {
  public Product {
    traits = Traits.of(left.traits(), right.traits());
  }

  public Product(Term left, Term right) {
    this(left, right, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Product(f.apply(left, depth), f.apply(right, depth));
  }

  @Override
  public Form form() {
    return Form.PRODUCT;
  }
}
