package dev.opsis.typing;

import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Span;

/**
 * One {@code %lift function} in the function {@code owner}: the global {@code name} is to be
 * defined as its private version of type {@code policy}. Until then the program defines that name
 * as itself.
 */
public record LiftGoal(String name, String owner, String function, Term policy, Span span) {}
