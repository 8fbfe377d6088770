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
  STAR("*O"),
  LONG("long"),
  OLONG("~long");

  private final String symbol;

  Base(String symbol) {
    this.symbol = symbol;
  }

  /** The spelling in source. */
  public String symbol() {
    return symbol;
  }

  /** Whether this is {@code ~bool}, {@code ~int} or {@code ~long}. */
  public boolean isSecret() {
    return this == OBOOL || this == OINT || this == OLONG;
  }

  /** Whether this is {@code int} or {@code long}, whose arithmetic wraps. */
  public boolean wraps() {
    return this == INT || this == LONG;
  }

  /** The public type that a secret one hides. Any other type is itself. */
  public Base erased() {
    return isSecret() ? UnaryOp.retraction(this).orElseThrow().result() : this;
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
