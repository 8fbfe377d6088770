package dev.opsis.semantics.term;

/** A public boolean. */
public record BoolLit(boolean value) implements Term {
  @Override
  public long traits() {
    return Traits.VALUE;
  }

  @Override
  public Form form() {
    return Form.BOOL_LIT;
  }
}
