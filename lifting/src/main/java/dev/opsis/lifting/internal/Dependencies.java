package dev.opsis.lifting.internal;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which functions a function reaches. */
final class Dependencies {
  private Dependencies() {}

  /** The function and all that it mentions, however indirectly, without entering {@code closed}. */
  static Set<String> of(Program program, String function, Set<String> closed) {
    Set<String> reached = new LinkedHashSet<>(List.of(function));
    Deque<String> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      String next = pending.pop();
      Optional<Definition.Fn> fn = program.findFunction(next);
      if (fn.isPresent() && !closed.contains(next)) {
        Terms.forEach(
            fn.get().body(),
            term -> {
              if (term instanceof Global global && reached.add(global.name())) {
                pending.add(global.name());
              }
            });
      }
    }
    return reached;
  }
}
