package dev.opsis.lifting.rules;

import dev.opsis.semantics.term.Term;

/** A lifted term with macros and type variables still in it. */
@FunctionalInterface
public interface Template {
  /** Gives the type variables their values and elaborates the macros. */
  Term instantiate(Instantiation sigma);
}
