package dev.opsis.semantics;

import dev.opsis.semantics.term.Term;

/** One reduction: the rule that fired and the term that it gave. */
public record Step(Rule rule, Term term) {}
