package dev.opsis.typing.elab;

import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;

/** An elaborated expression and its type. The term has {@link At} marks and the type has none. */
record TypedTerm(Term term, Term type) {

  /** The term in a form that may go into a type. */
  Term bare() {
    return Terms.unmarked(term);
  }
}
