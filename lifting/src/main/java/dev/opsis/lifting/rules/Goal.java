package dev.opsis.lifting.rules;

import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;

/** A function and the specification type θ that it is wanted at. */
public record Goal(String function, Term policy) {
  @Override
  public String toString() {
    return function + " : " + Printer.plain(policy);
  }
}
