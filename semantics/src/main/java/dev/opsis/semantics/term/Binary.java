package dev.opsis.semantics.term;

/** An operator on two operands of {@code type}; it is the oblivious twin when that type is. */
public record Binary(BinaryOp op, Term type, Term left, Term right, long traits) implements Term {
  public Binary {
    traits = Traits.of(Traits.of(type.traits(), left.traits()), right.traits());
  }

  public Binary(BinaryOp op, Term type, Term left, Term right) {
    this(op, type, left, right, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Binary(op, f.apply(type, depth), f.apply(left, depth), f.apply(right, depth));
  }

  @Override
  public Form form() {
    return Form.BINARY;
  }
}
