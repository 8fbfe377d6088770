package dev.opsis.syntax.tree;

/** What opens a tuple: {@code (}, {@code ~(} or {@code #(}. */
public enum Bracket {
  PUBLIC,
  OBLIVIOUS,
  PSI
}
