package dev.opsis.semantics.term;

/** The three kinds of pair: {@code (a, b)}, {@code ~(a, b)} and {@code #(k, v)}. */
public enum PairKind {
  PUBLIC("("),
  OBLIVIOUS("~("),
  PSI("#(");

  private final String opener;

  PairKind(String opener) {
    this.opener = opener;
  }

  /** The token that starts such a pair. */
  public String opener() {
    return opener;
  }
}
