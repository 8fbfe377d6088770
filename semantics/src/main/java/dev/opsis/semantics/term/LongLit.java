package dev.opsis.semantics.term;

/** A public 64-bit integer. */
public record LongLit(long value) implements Term {
  @Override
  public long traits() {
    return Traits.VALUE;
  }

  @Override
  public Form form() {
    return Form.LONG_LIT;
  }
}
