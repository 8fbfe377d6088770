package dev.opsis.semantics.term;

/** The Ψ-type {@code #~T}: a view packed with an oblivious value of that view. */
public record Psi(String oadt) implements Term {
  @Override
  public Form form() {
    return Form.PSI;
  }
}
