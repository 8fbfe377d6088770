package dev.opsis.lifting.rules;

import dev.opsis.lifting.rules.Placeholder.Atom;
import dev.opsis.semantics.term.Constructor;
import java.util.List;

/** What the type variables must satisfy. Each macro has one, which says that it resolves. */
public sealed interface Constraint {
  /** X = X' */
  record Equal(Placeholder left, Placeholder right) implements Constraint {}

  /** X = η */
  record Public(Placeholder type) implements Constraint {}

  /** %↑(X, X') */
  record Coerce(Placeholder from, Placeholder to, Anf.Use use, Site site) implements Constraint {}

  /** %ite(X0, X) */
  record Ite(Atom condition, Placeholder result, Site site) implements Constraint {}

  /** %C(Xi, X) */
  record Intro(Constructor constructor, Placeholder argument, Atom result, Site site)
      implements Constraint {}

  /** %match(X0, X1 ... Xn, X') */
  record Elim(Atom scrutinee, List<Placeholder> fields, Placeholder result, Site site)
      implements Constraint {}

  /** A built-in operator: its result is secret exactly when its operands are. */
  record Operator(Atom operand, Atom result, Site site) implements Constraint {}

  /** %x(X) */
  record Call(String function, Placeholder type, Site site) implements Constraint {}
}
