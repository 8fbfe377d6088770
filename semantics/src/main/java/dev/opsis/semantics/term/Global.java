package dev.opsis.semantics.term;

/** The name of a {@code fn}. */
public record Global(String name) implements Term {
  @Override
  public Form form() {
    return Form.GLOBAL;
  }
}
