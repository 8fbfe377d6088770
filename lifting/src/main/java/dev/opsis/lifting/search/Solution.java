package dev.opsis.lifting.search;

import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.Assignment;
import java.util.List;

/** How a goal is met. */
public sealed interface Solution {
  /** The goals that it calls. */
  default List<Goal> callees() {
    return List.of();
  }

  /** By the function's own body, under a type assignment. */
  record Derived(EncodedScheme lowered, Assignment sigma, List<Goal> callees) implements Solution {
    public Term resolve(Placeholder type) {
      return lowered.resolve(type, sigma);
    }
  }

  /** By a function that exists: the source itself, or a {@code #lift#}. It may need a coercion. */
  record Given(String name, Term type) implements Solution {}

  /** Only in an explanation: by supposing that a function which cannot be lifted could be. */
  record Supposed(Gap.Opaque gap) implements Solution {}
}
