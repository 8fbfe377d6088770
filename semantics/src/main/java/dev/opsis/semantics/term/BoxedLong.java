package dev.opsis.semantics.term;

/** The run-time secret {@code [n]} of type {@code ~long}. */
public record BoxedLong(long value) implements Term {
  @Override
  public long traits() {
    return Traits.OBLIVIOUS_VALUE;
  }

  @Override
  public Form form() {
    return Form.BOXED_LONG;
  }
}
