package dev.opsis.semantics.term;

/** A public natural number. */
public record UIntLit(long value) implements Term {
  @Override
  public long traits() {
    return Traits.VALUE;
  }

  @Override
  public Form form() {
    return Form.UINT_LIT;
  }
}
