package dev.opsis.semantics.term;

/** The value {@code ()}, both public and oblivious. */
public enum Unit implements Term {
  VALUE;

  @Override
  public int traits() {
    return Traits.VALUE;
  }
}
