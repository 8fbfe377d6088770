package dev.opsis.semantics.term;

/** The value {@code ()}, both public and oblivious. */
public enum Unit implements Term {
  VALUE;

  @Override
  public long traits() {
    return Traits.OBLIVIOUS_VALUE;
  }

  @Override
  public Form form() {
    return Form.UNIT;
  }
}
