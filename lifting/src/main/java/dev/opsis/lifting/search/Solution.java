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
  record Derived(EncodedScheme encoded, Assignment sigma, List<Goal> callees) implements Solution {
    public Term resolve(Placeholder type) {
      return encoded.resolve(type, sigma);
    }
  }

  /** By a function that exists: the source itself, or a {@code #lift#}. It may need a coercion. */
  record Given(String name, Term type) implements Solution {}

  /**
   * A stand-in for a function that cannot be lifted, which only the explanation of a refusal uses.
   */
  record Supposed(Gap.Opaque gap) implements Solution {}
}
