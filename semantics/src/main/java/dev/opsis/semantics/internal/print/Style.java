package dev.opsis.semantics.internal.print;

/** The ways to write a term, one for each method of the printer. */
public enum Style {
  PLAIN,
  OBSERVED,
  SOURCE,
  VALUE
}
