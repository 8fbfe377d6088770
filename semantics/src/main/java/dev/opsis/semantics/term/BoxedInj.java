package dev.opsis.semantics.term;

/**
 * The run-time secret {@code [inl<ω> v̂]}. An observer sees its type, but not its side or payload.
 */
public record BoxedInj(Side side, OSum type, Term payload) implements Term {
  @Override
  public long traits() {
    return Traits.OBLIVIOUS_VALUE;
  }

  @Override
  public Form form() {
    return Form.BOXED_INJ;
  }
}
