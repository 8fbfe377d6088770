package dev.opsis.semantics.term;

/** The run-time secret {@code [b]}. */
public record BoxedBool(boolean value) implements Term {
  @Override
  public long traits() {
    return Traits.OBLIVIOUS_VALUE;
  }

  @Override
  public Form form() {
    return Form.BOXED_BOOL;
  }
}
