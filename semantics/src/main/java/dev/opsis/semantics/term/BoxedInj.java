package dev.opsis.semantics.term;

/** The run-time secret {@code [inl<ω> v]}. Its type is a type value and is public. */
public record BoxedInj(Side side, OSum type, Term payload) implements Term {
  @Override
  public long traits() {
    return Traits.VALUE;
  }

  @Override
  public Form form() {
    return Form.BOXED_INJ;
  }
}
