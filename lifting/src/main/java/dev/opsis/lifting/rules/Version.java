package dev.opsis.lifting.rules;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Term;

/**
 * An entry f : θ ▷ ḟ of the lifting context, with its definition {@code target} and the term that
 * this was lifted from: the body of f, or just its name.
 */
public record Version(String name, Goal goal, Term source, Term target) {
  public Definition.Fn definition(int line) {
    return new Definition.Fn(name, goal.policy(), target, false, line);
  }
}
