package dev.opsis.semantics.term;

/** A variable of an enclosing {@link Scope}, as a de Bruijn index. */
public record Bound(int index) implements Term {
  @Override
  public long traits() {
    return Traits.bound(index);
  }

  @Override
  public Form form() {
    return Form.BOUND;
  }
}
