package dev.opsis.syntax.internal;

/** What opens a tuple: {@code (}, {@code ~(} or {@code #(}. */
public enum Bracket {
  PUBLIC,
  OBLIVIOUS,
  PSI
}
