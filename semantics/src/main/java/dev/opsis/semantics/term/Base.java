package dev.opsis.semantics.term;

/** The types without parts. */
public enum Base implements Term {
  UNIT("unit"),
  BOOL("bool"),
  INT("int"),
  UINT("uint"),
  OBOOL("~bool"),
  OINT("~int"),
  /** The opaque result type of a {@code #match} instance. */
  ALPHA("'a"),
  /** The motive of an {@code if} or a {@code match} that computes a type. */
  STAR("*O");

  private final String symbol;

  Base(String symbol) {
    this.symbol = symbol;
  }

  /** The spelling in source. */
  public String symbol() {
    return symbol;
  }

  /** Whether this is {@code ~bool} or {@code ~int}. */
  public boolean isSecret() {
    return this == OBOOL || this == OINT;
  }

  @Override
  public long traits() {
    return this == UNIT || isSecret() ? Traits.TYPE_VALUE : 0;
  }

  @Override
  public Form form() {
    return Form.BASE;
  }
}
