package dev.opsis.semantics.term;

/** A built-in of one operand. */
public record Unary(UnaryOp op, Term operand, long traits) implements Term {
  public Unary {
    traits = Traits.of(operand.traits());
  }

  public Unary(UnaryOp op, Term operand) {
    this(op, operand, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Unary(op, f.apply(operand, depth));
  }

  @Override
  public Form form() {
    return Form.UNARY;
  }
}
