package dev.opsis.semantics.term;

/** A public 32-bit integer. */
public record IntLit(int value) implements Term {
  @Override
  public long traits() {
    return Traits.VALUE;
  }

  @Override
  public Form form() {
    return Form.INT_LIT;
  }
}
