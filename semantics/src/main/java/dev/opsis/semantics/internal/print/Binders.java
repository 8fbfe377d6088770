package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives each binder a name that captures no other. */
final class Binders {
  private final Set<String> taken = new HashSet<>();

  /**
   * Keeps binders from taking the name of a global, a built-in or a free variable of {@code term}.
   */
  void reserve(Term term) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Global global) {
        taken.add(global.name());
      } else if (next instanceof Free free) {
        taken.add(free.name());
      } else if (next instanceof Unary builtIn) {
        taken.add(builtIn.op().symbol());
      }
      pending.addAll(Terms.subterms(next));
    }
  }

  Free bind(Scope scope) {
    if (scope.isConstant()) {
      return Free.fresh("_");
    }
    String stem = scope.name().equals("_") ? "x" : scope.name();
    String name = stem;
    for (int suffix = 1; !taken.add(name); suffix++) {
      name = stem + suffix;
    }
    return Free.fresh(name);
  }

  void release(String name) {
    taken.remove(name);
  }
}
